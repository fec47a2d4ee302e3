#include "kernel/sync/checkpoint_folder.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <mutex>
#include <random>
#include <set>
#include <utility>

#include "kernel/sync/checkpoint_manifest.hpp"
#include "kernel/sync/checkpoints.hpp"

namespace heatfront::sync {
namespace {

namespace fs = std::filesystem;

constexpr const char* kSecondName = "checkpoint-previous.part";
constexpr std::string_view kShardsPrefix = "checkpoint-";
constexpr std::string_view kShardsSuffix = ".shards";
constexpr std::size_t kShardsDigits = 16;

/// The files that this process could not restart from. With it, a damaged checkpoint never pushes out the
/// sound one before it, although neither is read to rotate them, and a restart writes nothing where it reads.
class DamagedFiles {
 public:
  void add(const fs::path& file) {
    const std::scoped_lock lock(mutex_);
    identities_.insert(identity_of(file));
  }

  bool contains(const fs::path& file) {
    const std::scoped_lock lock(mutex_);
    return identities_.contains(identity_of(file));
  }

 private:
  using Identity = std::array<std::uint64_t, 5>;

  static Identity identity_of(const fs::path& file) {
    struct stat status {};
    if (stat(file.c_str(), &status) != 0) return {};
    return {status.st_dev, status.st_ino, static_cast<std::uint64_t>(status.st_size),
            static_cast<std::uint64_t>(status.st_mtim.tv_sec),
            static_cast<std::uint64_t>(status.st_mtim.tv_nsec)};
  }

  std::mutex mutex_;
  std::set<Identity> identities_;
};

DamagedFiles& damaged_files() {
  static DamagedFiles files;
  return files;
}

bool is_shard_folder_name(std::string_view name) {
  return name.starts_with(kShardsPrefix) && name.ends_with(kShardsSuffix) &&
         name.substr(kShardsPrefix.size()).find_first_not_of("0123456789abcdef") == kShardsDigits &&
         name.size() == kShardsPrefix.size() + kShardsDigits + kShardsSuffix.size();
}

/// Empty if the file names none, or cannot say.
std::string shard_folder_of(const fs::path& file) {
  try {
    return format_of(file) == kManifestFormat ? unpack_manifest(read_manifest(file)).shard_folder : "";
  } catch (const std::runtime_error&) {
    return "";
  }
}

/// What cannot be removed now is tried again after the next checkpoint.
void remove_stale_shards(const fs::path& folder) {
  std::error_code ignored;
  std::set<std::string> stale;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder, ignored)) {
    if (std::string name = entry.path().filename(); is_shard_folder_name(name)) stale.insert(std::move(name));
  }
  for (const char* name : {kLatestCheckpoint, kPreviousCheckpoint}) {
    if (!stale.empty()) stale.erase(shard_folder_of(folder / name));
  }
  for (const std::string& name : stale) fs::remove_all(folder / name, ignored);
}

/// By a hard link where there are any, so that the folder is never without a latest checkpoint.
void keep_latest_as_previous(const fs::path& folder) {
  std::error_code no_link;
  fs::remove(folder / kSecondName);
  fs::create_hard_link(folder / kLatestCheckpoint, folder / kSecondName, no_link);
  fs::rename(folder / (no_link ? kLatestCheckpoint : kSecondName), folder / kPreviousCheckpoint);
  fs::remove(folder / kSecondName);  // A rename does nothing if both names are already of one file.
}

}  // namespace

std::string new_shard_folder_name() {
  std::random_device random;
  return fmt::format("{}{:08x}{:08x}{}", kShardsPrefix, random(), random(), kShardsSuffix);
}

DurableFile::DurableFile(fs::path path)
    : path_(std::move(path)),
      descriptor_(open(path_.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666)) {
  if (descriptor_ < 0) fail();
}

DurableFile::~DurableFile() {
  if (descriptor_ >= 0) close(descriptor_);
  if (!is_finished_) unlink(path_.c_str());
}

void DurableFile::append(std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = write(descriptor_, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) fail();
    bytes.remove_prefix(std::max<ssize_t>(written, 0));
  }
}

void DurableFile::finish() {
  if (fsync(descriptor_) != 0 || close(std::exchange(descriptor_, -1)) != 0) fail();
  is_finished_ = true;
}

void DurableFile::fail() const {
  const int error = errno;
  throw std::system_error(error, std::generic_category(), "cannot write " + path_.string());
}

void flush_folder(const fs::path& folder) {
  const int descriptor = open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  if (descriptor < 0) return;
  fsync(descriptor);
  close(descriptor);
}

void commit_checkpoint(const fs::path& folder) {
  const fs::path latest = folder / kLatestCheckpoint;
  if (fs::exists(latest) && !damaged_files().contains(latest)) keep_latest_as_previous(folder);
  fs::rename(folder / kUnfinishedCheckpoint, latest);
  flush_folder(folder);
  remove_stale_shards(folder);
}

std::string read_latest_sound(const fs::path& folder, const std::function<void(const fs::path&)>& read) {
  std::string fault;
  try {
    read(folder / kLatestCheckpoint);
    return "";
  } catch (const std::runtime_error& error) {
    fault = error.what();
  }
  try {
    read(folder / kPreviousCheckpoint);
  } catch (const std::runtime_error& error) {
    throw std::runtime_error("no checkpoint to restart from: " + fault + ", and " + error.what());
  }
  damaged_files().add(folder / kLatestCheckpoint);
  return fault + "; restarting from the checkpoint before it";
}

void remove_checkpoints(const fs::path& folder) {
  for (const char* name : {kUnfinishedCheckpoint, kSecondName, kPreviousCheckpoint, kLatestCheckpoint})
    fs::remove(folder / name);
  remove_stale_shards(folder);
}

}  // namespace heatfront::sync
