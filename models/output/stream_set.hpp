// Internal. The files that grow day by day, as all ranks write them, and their part of a snapshot.
#pragma once

#include <deque>

#include "models/output/line_format.hpp"
#include "models/output/own_columns.hpp"
#include "models/output/shared_file.hpp"
#include "models/output/streams.hpp"

namespace heatfront::output {

/// Checkpoints store these numbers. The files are written in this order.
enum class StreamKind : std::uint8_t { kRecording, kCsv, kMeterCsv, kEso, kMtr };
inline constexpr std::array kStreamKinds{StreamKind::kRecording, StreamKind::kCsv, StreamKind::kMeterCsv,
                                         StreamKind::kEso, StreamKind::kMtr};

/// How many columns of the whole each kind of file would have.
class Census {
 public:
  /// Collective.
  Census(const OwnColumns& columns, sync::Transport& transport);

  [[nodiscard]] const ColumnCounts& counts(StreamKind kind) const {
    return counts_.at(static_cast<std::size_t>(kind));
  }
  [[nodiscard]] FrequencySet frequencies(StreamKind kind) const;

 private:
  std::array<ColumnCounts, kStreamKinds.size()> counts_{};
};

struct Stream {
  Stream(StreamKind its_kind, const std::filesystem::path& path, int writers, sync::Transport& transport)
      : kind(its_kind), file(path, writers, transport) {}

  [[nodiscard]] std::unique_ptr<LineFormat> format(const Slab& slab, const Census& census,
                                                   const Setting& setting) const;

  StreamKind kind;
  SharedFile file;
  std::uint64_t own_records = 0;  ///< Those of the ranks add up to the file's.
};

/// All calls are collective.
class StreamSet {
 public:
  StreamSet(const std::filesystem::path& folder, const FileNames& names, Streams::Choice choice, int writers,
            sync::Transport& transport);

  [[nodiscard]] Streams::Choice choice() const { return choice_; }
  [[nodiscard]] std::deque<Stream>& streams() { return streams_; }
  /// Null if none is made.
  [[nodiscard]] SharedFile* recording() { return choice_.recording ? &streams_.front().file : nullptr; }

  /// Empties the files and gives them their headers, unless they have begun. A writer holds so many headings
  /// at most.
  void begin(const OwnColumns& columns, Position most_at_once);

  /// All that has been written, the same on every rank.
  std::string marks();
  /// Goes on from the marks of the files in the folder `earlier`, which may be this one.
  void resume(const std::filesystem::path& earlier, std::string_view marks);
  /// The same from a checkpoint of formats 1 to 3, once `restore_earlier_files` has put them in place.
  void adopt(const Streams::Saved& saved);

  void put_on_disk();

  /// Gives the files their names. The recording stays only if a checkpoint needs it.
  void finish();

 private:
  void add_header(Stream& stream, const OwnColumns& columns, Position most_at_once);

  Streams::Choice choice_;
  int writers_;
  sync::Transport& transport_;
  std::deque<Stream> streams_;
  bool has_begun_ = false;
};

/// For one rank. Checks the files of a checkpoint of formats 1 to 3, whose digests only a reading in order
/// can.
void restore_earlier_files(const std::filesystem::path& folder, const FileNames& names,
                           const std::filesystem::path& earlier, const Streams::Saved& saved);

}  // namespace heatfront::output
