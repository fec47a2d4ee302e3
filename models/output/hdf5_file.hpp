// The entry of the module that holds all use of HDF5, whose libraries take long to load.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <stdexcept>
#include <string>
#include <vector>

namespace heatfront::output {

/// Every failure throws std::runtime_error with the cause.
class Hdf5File {
 public:
  struct Table {
    std::string path;  ///< Missing groups are made.
    bool holds_integers = false;
    std::size_t rows = 0;
    std::size_t chunk_rows = 0;
    std::vector<std::string> keys;  ///< One for each column.
    std::vector<std::pair<std::string, std::string>> attributes;
  };

  virtual ~Hdf5File() = default;

  virtual void describe(const std::string& attribute, const std::string& text) = 0;
  /// Returns the table's number.
  virtual std::size_t add(const Table& table) = 0;
  virtual void write(std::size_t table, std::size_t first_row, std::span<const float> whole_rows) = 0;
  virtual void close() = 0;

  /// Where a table's values lie, for those who write them without the library once the file is closed. A
  /// chunk is whole rows of 4-byte values in little-endian order, and chunks are listed across and then down.
  struct Chunks {
    std::size_t columns = 0;
    std::vector<std::uint64_t> offsets = {};
  };
  virtual Chunks chunks_of(std::size_t /*table*/) { throw std::logic_error("this HDF5 file has no chunks"); }
};

}  // namespace heatfront::output

/// The caller owns the result.
extern "C" heatfront::output::Hdf5File* heatfront_create_hdf5(const char* path);
