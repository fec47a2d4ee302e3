// Internal. The recording's layout: for each moment its stamp, and then its row as intervals.hpp describes
// it.
#pragma once

#include <filesystem>

#include "models/output/line_format.hpp"
#include "models/output/raw_file.hpp"

namespace heatfront::output {

class RecordFormat final : public LineFormat {
 public:
  /// `frequencies` are those of all columns.
  RecordFormat(const Slab& slab, FrequencySet frequencies)
      : columns_(by_frequency(slab.columns)), frequencies_(frequencies) {}

  [[nodiscard]] std::size_t line_count(const Stamp& stamp) const override;
  std::int64_t put(const Moment& moment, const Cells& /*cells*/, Sheet& sheet) const override {
    put(moment, sheet);
    return 0;
  }
  void put(const Moment& moment, Sheet& sheet) const;

  [[nodiscard]] const ColumnsByFrequency& columns() const { return columns_; }

 private:
  ColumnsByFrequency columns_;
  FrequencySet frequencies_;
};

ColumnCounts counts_of(const ColumnsByFrequency& columns);

/// Goes through a stretch of a recording. It throws if the file is shorter.
class RecordReader {
 public:
  RecordReader(const std::filesystem::path& path, const ColumnCounts& columns, std::uint64_t from,
               std::uint64_t to);

  [[nodiscard]] std::uint64_t offset() const { return next_; }

  /// Moves on to the next moment, if there is one.
  std::optional<Stamp> next();
  /// Of that moment.
  const char* row() { return fetch(row_, next_ - row_); }

 private:
  const char* fetch(std::uint64_t offset, std::size_t bytes);

  std::filesystem::path path_;
  RawFile file_;
  RowLengths lengths_;
  std::uint64_t row_ = 0;
  std::uint64_t next_;
  std::uint64_t end_;
  std::vector<char> held_;
  std::uint64_t held_from_ = 0;
  std::size_t least_read_;
};

/// Gives the moments of a stretch to `take`, for as long as it returns true.
void replay_records(const std::filesystem::path& path, const ColumnsByFrequency& columns, std::uint64_t from,
                    std::uint64_t to, const std::function<bool(const Moment&)>& take);

}  // namespace heatfront::output
