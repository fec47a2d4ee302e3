// Internal. Keeps a folder for one run, against other threads, processes and hosts.
#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <string>

namespace heatfront::runtime {

/// The system's lock on the folder's file `.lock`, which it releases however the holder ends. The file goes
/// with the lock; one that a kill has left means nothing.
class FolderLock {
 public:
  /// The parts of one run share a lock, so a process may hold a folder once for each use.
  enum class Use : std::uint8_t {
    kCommand,
    kResults,
    kCheckpoints,
    kTidying,  ///< Brief. It shares only a lock that its own thread took.
    kBatch,    ///< It shares with tidying alone, and needs a file system that has locks.
  };

  /// Makes the folder if it is missing. Throws std::runtime_error if it is in use or cannot be written.
  FolderLock(const std::filesystem::path& folder, Use use);
  ~FolderLock();
  FolderLock(const FolderLock&) = delete;
  FolderLock& operator=(const FolderLock&) = delete;

  /// Empty unless the file system has no locks, so that nothing is held.
  [[nodiscard]] const std::string& warning() const;

  /// Lets this thread tidy the folder, in place of the one that took the lock.
  void pass_to_this_thread();

  /// For a folder that is only read, and may be missing. Throws if a run is writing to it.
  static void require_unused(const std::filesystem::path& folder);

 private:
  class Held;

  std::shared_ptr<Held> held_;
  Use use_;
};

}  // namespace heatfront::runtime
