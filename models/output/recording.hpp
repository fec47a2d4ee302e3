// Keeps a run's moments on the disk, for the files that libraries write at its end.
#pragma once

#include "models/output/moment.hpp"
#include "models/output/record_format.hpp"
#include "models/output/stream_file.hpp"

namespace heatfront::output {

/// A database cannot be cut back to a checkpoint and checked against it, but this plain file can.
class Recording {
 public:
  /// The number of intervals that have ended, for each frequency.
  using Counts = std::array<std::uint64_t, kFrequencies.size()>;

  Recording(const std::filesystem::path& path, std::span<const Column> columns)
      : format_({traits_of(columns)}, ColumnsByFrequency(columns).present()), file_(path) {}

  void add(const Moment& moment);

  /// Gives all moments so far to `sink`.
  void replay(const MomentSink& sink);

  /// Writes out what it holds back, and returns the path of the file.
  std::filesystem::path flushed();

  StreamFile& file() { return file_; }
  Counts& counts() { return counts_; }

 private:
  RecordFormat format_;
  Sheet sheet_;
  StreamFile file_;
  Counts counts_{};
};

}  // namespace heatfront::output
