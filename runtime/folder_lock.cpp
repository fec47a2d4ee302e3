#include "runtime/folder_lock.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <chrono>
#include <map>
#include <mutex>
#include <set>
#include <stdexcept>
#include <system_error>
#include <thread>

namespace heatfront::runtime {

namespace fs = std::filesystem;

class LockFile {
 public:
  explicit LockFile(int number) : number_(number) {}
  ~LockFile() {
    if (number_ >= 0) close(number_);
  }
  LockFile(const LockFile&) = delete;
  LockFile& operator=(const LockFile&) = delete;

  [[nodiscard]] int number() const { return number_; }

  /// False once the file has been removed or replaced.
  [[nodiscard]] bool is_at(const fs::path& path) const {
    struct stat opened {};
    struct stat named {};
    return fstat(number_, &opened) == 0 && stat(path.c_str(), &named) == 0 && opened.st_ino == named.st_ino;
  }

 private:
  int number_;
};

namespace {

constexpr const char* kLockName = ".lock";

/// A batch locks the whole file and a run its first byte, so that a refusal can say which is there.
struct flock lock_range(bool is_batch) {
  struct flock range {};
  range.l_type = F_WRLCK;
  range.l_len = is_batch ? 0 : 1;
  return range;
}

[[noreturn]] void refuse_folder(const fs::path& folder, bool holds_batch) {
  throw std::runtime_error(std::string("another ") + (holds_batch ? "batch" : "run") + " is using " +
                           folder.string() + "; wait for it to end, or use another folder");
}

/// A process that has just been killed may take a moment to let go. One that ends in order removes the
/// file: it was at work when we came, and its results must not be replaced.
void outwait_killed_holder(const LockFile& file, const fs::path& folder) {
  constexpr int kLooks = 80;
  struct flock holder = lock_range(true);
  if (fcntl(file.number(), F_OFD_GETLK, &holder) != 0 || holder.l_type == F_UNLCK) return;
  for (int look = 0; look < kLooks; ++look) {
    std::this_thread::sleep_for(std::chrono::milliseconds(25));
    struct flock now = lock_range(true);
    const bool is_free = fcntl(file.number(), F_OFD_GETLK, &now) == 0 && now.l_type == F_UNLCK;
    if (!file.is_at(folder / kLockName)) break;
    if (is_free) return;
  }
  refuse_folder(folder, holder.l_len == 0);
}

std::unique_ptr<LockFile> open_lock_file(const fs::path& folder) {
  const fs::path path = folder / kLockName;
  const auto open_to_write = [&] { return open(path.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666); };
  int number = open_to_write();
  if (number < 0 && errno == EACCES) {
    // In a shared folder, another user's killed run may have left it.
    FolderLock::require_unused(folder);
    std::error_code error;
    if (fs::is_empty(path, error)) fs::remove(path, error);
    number = open_to_write();
  }
  if (number < 0) {
    const int error = errno;
    throw std::system_error(error, std::generic_category(), "cannot write to the folder " + folder.string());
  }
  return std::make_unique<LockFile>(number);
}

std::mutex held_folders_mutex;

}  // namespace

class FolderLock::Held {
 public:
  Held(const fs::path& folder, bool is_batch) : path_(fs::absolute(folder / kLockName)) {
    while (true) {
      file_ = open_lock_file(folder);
      struct flock range = lock_range(is_batch);
      if (fcntl(file_->number(), F_OFD_SETLK, &range) == 0) {
        // The last holder may have removed the file since it was opened.
        if (file_->is_at(path_)) return;
      } else if (errno == EAGAIN || errno == EACCES) {
        outwait_killed_holder(*file_, folder);
      } else {
        const std::error_code error(errno, std::generic_category());
        if (is_batch) throw std::system_error(error, "cannot lock " + path_.string());
        warning = "The folder " + folder.string() + " cannot be locked (" + error.message() +
                  "), so a second run into it would not be refused.";
        return;
      }
    }
  }

  /// A file with content is somebody else's.
  ~Held() {
    if (file_->is_at(path_) && lseek(file_->number(), 0, SEEK_END) == 0) unlink(path_.c_str());
  }

  Held(const Held&) = delete;
  Held& operator=(const Held&) = delete;

  /// False once the folder has been removed, even if one of its name has been made since.
  [[nodiscard]] bool is_in_force() const { return file_->is_at(path_); }

  [[nodiscard]] bool admits(Use use) const {
    if (use == Use::kTidying) return taker == std::this_thread::get_id();
    return use != Use::kBatch && !uses.contains(use) && !uses.contains(Use::kBatch) &&
           !uses.contains(Use::kTidying);
  }

  /// Those of this process, by their canonical paths. Guarded, as `uses` is, by `held_folders_mutex`.
  static std::map<fs::path, std::weak_ptr<Held>>& all() {
    static std::map<fs::path, std::weak_ptr<Held>> folders;
    return folders;
  }

  std::multiset<Use> uses;
  std::thread::id taker = std::this_thread::get_id();
  std::string warning;

 private:
  fs::path path_;
  std::unique_ptr<LockFile> file_;
};

FolderLock::FolderLock(const fs::path& folder, Use use) : use_(use) {
  std::error_code error;
  fs::create_directories(folder, error);
  if (error) throw std::system_error(error, "cannot make the folder " + folder.string());

  const std::lock_guard guard(held_folders_mutex);
  std::erase_if(Held::all(), [](const auto& entry) { return entry.second.expired(); });
  std::weak_ptr<Held>& known = Held::all()[fs::canonical(folder)];
  std::shared_ptr<Held> held = known.lock();
  if (!held || !held->is_in_force()) {
    known = held = std::make_shared<Held>(folder, use == Use::kBatch);
  } else if (!held->admits(use)) {
    refuse_folder(folder, held->uses.contains(Use::kBatch));
  }
  held->uses.insert(use);
  held_ = std::move(held);
}

FolderLock::~FolderLock() {
  const std::lock_guard guard(held_folders_mutex);
  held_->uses.erase(held_->uses.find(use_));
  held_.reset();
}

const std::string& FolderLock::warning() const { return held_->warning; }

void FolderLock::pass_to_this_thread() {
  const std::lock_guard guard(held_folders_mutex);
  held_->taker = std::this_thread::get_id();
}

void FolderLock::require_unused(const fs::path& folder) {
  const LockFile file(open((folder / kLockName).c_str(), O_RDONLY | O_CLOEXEC));
  if (file.number() >= 0) outwait_killed_holder(file, folder);
}

}  // namespace heatfront::runtime
