#include "models/output/output_file.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <fstream>
#include <system_error>
#include <utility>

namespace heatfront::output {
namespace {

namespace fs = std::filesystem;

constexpr std::uint64_t kMostStretchBytes = 1 << 20;

/// Shorter than asked for if the file is.
std::string read_stretch(std::ifstream& file, std::uint64_t bytes) {
  std::string stretch(bytes, '\0');
  stretch.resize(file.read(stretch.data(), static_cast<std::streamsize>(bytes)).gcount());
  return stretch;
}

/// Calls `take` with each stretch for as long as they match. Returns whether all did.
template <class Take>
bool read_to(const fs::path& path, const OutputFile::Bookmark& bookmark, const Take& take) {
  std::ifstream file(path, std::ios::binary);
  for (std::size_t at = 0; at < bookmark.ends.size(); ++at) {
    const std::string stretch = read_stretch(file, bookmark.ends[at] - (at == 0 ? 0 : bookmark.ends[at - 1]));
    if (std::hash<std::string>()(stretch) != bookmark.digests[at]) return false;
    take(stretch);
  }
  return true;
}

}  // namespace

OutputFile::OutputFile(std::filesystem::path path)
    : path_(std::move(path)),
      partial_path_(partial_path(path_)),
      // What is there may belong to a checkpoint, so it stays until the first write.
      descriptor_(open(partial_path_.c_str(), O_WRONLY | O_CREAT | O_CLOEXEC, 0666)) {
  if (descriptor_ < 0) fail();
}

OutputFile::~OutputFile() {
  if (descriptor_ >= 0) close(descriptor_);
  std::error_code error;
  const bool is_ours = size_ > 0 || fs::is_empty(partial_path_, error);
  if (is_ours && bookmark_.ends.empty()) unlink(partial_path_.c_str());
}

void OutputFile::write(std::string_view bytes) {
  if (size_ == 0) cut_off_rest();
  size_ += bytes.size();
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor_, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) fail();
    if (written > 0) bytes.remove_prefix(static_cast<std::size_t>(written));
  }
}

const OutputFile::Bookmark& OutputFile::bookmark() {
  if (fdatasync(descriptor_) != 0) fail();
  std::ifstream file(partial_path_, std::ios::binary);
  std::uint64_t at = bookmark_.ends.empty() ? 0 : bookmark_.ends.back();
  file.seekg(static_cast<std::streamoff>(at));
  while (at < size_) {
    const std::string stretch = read_stretch(file, std::min(size_ - at, kMostStretchBytes));
    if (stretch.empty()) fail();
    bookmark_.ends.push_back(at += stretch.size());
    bookmark_.digests.push_back(std::hash<std::string>()(stretch));
  }
  return bookmark_;
}

void OutputFile::resume(const fs::path& earlier, Bookmark bookmark) {
  const auto matches = [&](const fs::path& path) {
    return read_to(path, bookmark, [](const std::string&) {});
  };
  if (matches(partial_path_)) {
    size_ = bookmark.ends.empty() ? 0 : bookmark.ends.back();
    cut_off_rest();
  } else {
    const fs::path source = matches(partial_path(earlier)) ? partial_path(earlier) : earlier;
    if (!matches(source) || !read_to(source, bookmark, [&](const std::string& stretch) { write(stretch); })) {
      throw std::runtime_error("cannot restart: the results up to the checkpoint are missing or changed in " +
                               partial_path(earlier).string());
    }
  }
  bookmark_ = std::move(bookmark);
}

void OutputFile::cut_off_rest() {
  const auto size = static_cast<off_t>(size_);
  if (lseek(descriptor_, 0, SEEK_END) > size && ftruncate(descriptor_, size) != 0) fail();
  if (lseek(descriptor_, size, SEEK_SET) < 0) fail();
}

void OutputFile::finish() {
  cut_off_rest();
  if (close(std::exchange(descriptor_, -1)) != 0 || rename(partial_path_.c_str(), path_.c_str()) != 0) fail();
}

void OutputFile::fail() const {
  throw std::system_error(errno, std::generic_category(), "cannot write " + path_.string());
}

fs::path partial_path(const fs::path& path) { return path.string() + ".partial"; }

void write_file(fs::path path, std::string_view bytes) {
  OutputFile file(std::move(path));
  file.write(bytes);
  file.finish();
}

}  // namespace heatfront::output
