// Internal. The files of checkpoints in a folder, and how one takes another's place. Nothing here is
// collective.
#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <string>
#include <string_view>

namespace heatfront::sync {

inline constexpr const char* kLatestCheckpoint = "checkpoint.bin";
inline constexpr const char* kPreviousCheckpoint = "checkpoint-previous.bin";
inline constexpr const char* kUnfinishedCheckpoint = "checkpoint.part";

/// A name for a folder of shards that no other checkpoint has.
std::string new_shard_folder_name();

/// A file that is on the disk once it is finished, and is removed if it never is.
class DurableFile {
 public:
  explicit DurableFile(std::filesystem::path path);
  ~DurableFile();
  DurableFile(const DurableFile&) = delete;
  DurableFile& operator=(const DurableFile&) = delete;

  void append(std::string_view bytes);
  void finish();

 private:
  [[noreturn]] void fail() const;

  std::filesystem::path path_;
  int descriptor_;
  bool is_finished_ = false;
};

/// Makes new names outlast a power cut, on file systems that allow it.
void flush_folder(const std::filesystem::path& folder);

/// Makes the unfinished checkpoint the latest, in one step. The latest becomes the previous, unless
/// `read_latest_sound` has found it damaged, and shards that belong to neither are removed.
void commit_checkpoint(const std::filesystem::path& folder);

/// Calls `read` with the latest checkpoint's file, and with the previous one's if that throws a
/// std::runtime_error. Returns a warning in that case, and throws if both do.
std::string read_latest_sound(const std::filesystem::path& folder,
                              const std::function<void(const std::filesystem::path&)>& read);

}  // namespace heatfront::sync
