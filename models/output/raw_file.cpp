#include "models/output/raw_file.hpp"

#include <fcntl.h>
#include <unistd.h>
#include <cerrno>
#include <system_error>

namespace heatfront::output {
namespace {

int flags_for(RawFile::Use use) {
  return O_CLOEXEC | (use == RawFile::Use::kRead ? O_RDONLY : O_WRONLY) |
         (use == RawFile::Use::kCreate ? O_CREAT : 0);
}

}  // namespace

RawFile::RawFile(std::filesystem::path path, Use use)
    : path_(std::move(path)), descriptor_(open(path_.c_str(), flags_for(use), 0666)) {
  if (descriptor_ < 0 && use != Use::kRead) fail();
}

RawFile::~RawFile() {
  if (descriptor_ >= 0) close(descriptor_);
}

std::size_t RawFile::read_at(std::uint64_t offset, std::span<char> bytes) const {
  std::size_t done = 0;
  while (done < bytes.size()) {
    const ssize_t count =
        pread(descriptor_, bytes.data() + done, bytes.size() - done, static_cast<off_t>(offset + done));
    if (count == 0 || (count < 0 && errno != EINTR)) break;
    if (count > 0) done += count;
  }
  return done;
}

void RawFile::write_at(std::uint64_t offset, std::string_view bytes) const {
  for (std::size_t done = 0; done < bytes.size();) {
    const ssize_t count =
        pwrite(descriptor_, bytes.data() + done, bytes.size() - done, static_cast<off_t>(offset + done));
    if (count < 0 && errno != EINTR) fail();
    if (count > 0) done += count;
  }
}

void RawFile::cut_off_at(std::uint64_t size) const {
  const auto end = static_cast<off_t>(size);
  if (lseek(descriptor_, 0, SEEK_END) > end && ftruncate(descriptor_, end) != 0) fail();
}

void RawFile::publish() const {
  const int copy = fcntl(descriptor_, F_DUPFD_CLOEXEC, 0);
  if (copy < 0 || close(copy) != 0) fail();
}

void RawFile::put_on_disk() const {
  if (fdatasync(descriptor_) != 0) fail();
}

void RawFile::fail() const {
  const int cause = errno;
  const std::filesystem::path name =
      path_.extension() == ".partial" ? std::filesystem::path(path_).replace_extension() : path_;
  throw std::system_error(cause, std::generic_category(), "cannot write " + name.string());
}

}  // namespace heatfront::output
