// Internal. A rank's turn at the files: it formats the rows that it is dealt, and writes them once their
// offsets are known.
#pragma once

#include "models/output/own_rows.hpp"
#include "models/output/stream_set.hpp"

namespace heatfront::output {

/// Nothing here is collective. A rank that is no writer has one too, which only follows the files' sizes.
class SlabWriter {
 public:
  /// The streams and the setting must outlive it.
  SlabWriter(const Dealing& dealing, int rank, const OwnRows::Parcels& introductions,
             std::deque<Stream>& streams, const Census& census, const Setting& setting);

  /// A batch goes through these calls in their order. `format` and `write` may be left to another thread, and
  /// the next batch may be begun before `write`.
  void begin_batch(std::span<const Stamp> stamps, std::size_t batch);
  void format(const OwnRows::Parcels& parcels);
  /// The ranks add these words up.
  void append_lengths(std::vector<std::uint64_t>& words) const;
  void place(const std::uint64_t* words);
  void write();

 private:
  struct Outlet {
    Stream& stream;
    std::unique_ptr<LineFormat> format;
    Sheet sheet;
    std::size_t first_line = 0;
    std::size_t table_words = 0;
    std::vector<Sheet::Piece> pieces = {};
  };

  std::vector<ColumnTraits> meet(const OwnRows::Parcels& introductions, Dealing::Range columns);

  Dealing dealing_;
  std::size_t rank_;
  bool is_writer_;
  std::vector<ColumnsByFrequency> senders_;  ///< Their columns, in the order of their parcels.
  std::vector<Outlet> outlets_;
  std::optional<Cells> cells_;
  std::vector<double> values_;
  std::vector<Extremes> extremes_;
  std::vector<Stamp> own_stamps_;
  bool has_own_lines_ = false;  ///< Of this batch. After a fault, the sheets may hold those of another.
};

}  // namespace heatfront::output
