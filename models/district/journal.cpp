#include "models/district/journal.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <cstring>

#include "models/output/output_file.hpp"

namespace heatfront::district {
namespace {

constexpr std::string_view kJournalKind = "heatfront batch state, format ";
constexpr std::string_view kJournalHeading = "heatfront batch state, format 1\n";
constexpr std::size_t kRecordHeadBytes = sizeof(std::uint64_t) + kDigestBytes;
constexpr std::uint64_t kMostRecordBytes = 1 << 28;

}  // namespace

OpenFile::OpenFile(std::filesystem::path path)
    : path_(std::move(path)), descriptor_(open(path_.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666)) {
  if (descriptor_ < 0) fail();
}

OpenFile::~OpenFile() { close(descriptor_); }

void OpenFile::fail() const {
  throw std::system_error(errno, std::generic_category(), "cannot use " + path_.string());
}

std::string OpenFile::read(std::uint64_t from, std::size_t length) const {
  std::string bytes(length, '\0');
  for (std::size_t done = 0; done < length;) {
    const ssize_t got =
        pread(descriptor_, bytes.data() + done, length - done, static_cast<off_t>(from + done));
    if (got < 0 && errno != EINTR) fail();
    if (got == 0) return bytes.substr(0, done);
    if (got > 0) done += static_cast<std::size_t>(got);
  }
  return bytes;
}

void OpenFile::write(std::uint64_t from, std::string_view bytes) const {
  for (std::size_t done = 0; done < bytes.size();) {
    const ssize_t put =
        pwrite(descriptor_, bytes.data() + done, bytes.size() - done, static_cast<off_t>(from + done));
    if (put < 0 && errno != EINTR) fail();
    if (put > 0) done += static_cast<std::size_t>(put);
  }
}

void OpenFile::cut(std::uint64_t length) const {
  if (lseek(descriptor_, 0, SEEK_END) == static_cast<off_t>(length)) return;
  if (ftruncate(descriptor_, static_cast<off_t>(length)) != 0) fail();
}

void OpenFile::flush() const {
  if (fdatasync(descriptor_) != 0) fail();
}

bool OpenFile::try_lock() const {
  struct flock whole {};
  whole.l_type = F_WRLCK;
  if (fcntl(descriptor_, F_OFD_SETLK, &whole) == 0) return true;
  if (errno == EAGAIN || errno == EACCES) return false;
  throw std::system_error(errno, std::generic_category(), "cannot lock " + path_.string());
}

Journal::Journal(const std::filesystem::path& folder)
    : lock_(folder, runtime::FolderLock::Use::kBatch), file_(folder / kJournalName) {
  const std::string heading = file_.read(0, kJournalHeading.size());
  if (heading != kJournalHeading && heading.starts_with(kJournalKind) &&
      !kJournalHeading.starts_with(heading)) {
    throw std::runtime_error(file_.path().string() +
                             " is from a later release; remove it or use another folder");
  }
  if (heading != kJournalHeading) file_.write(0, kJournalHeading);
  end_ = kJournalHeading.size();
  scan();
  file_.cut(end_);
}

void Journal::scan() {
  for (std::uint64_t at = end_;;) {
    const std::string head = file_.read(at, kRecordHeadBytes);
    if (head.size() < kRecordHeadBytes) return;
    Place place{at + kRecordHeadBytes, 0};
    std::memcpy(&place.length, head.data(), sizeof place.length);
    if (place.length < kDigestBytes || place.length > kMostRecordBytes) return;
    const std::string record = file_.read(place.start, place.length);
    at = place.start + place.length;
    if (!head.ends_with(digest_of(record))) continue;
    places_[record.substr(0, kDigestBytes)] = place;
    end_ = at;
  }
}

std::string Journal::all_inputs() const {
  std::string all;
  for (const auto& entry : places_) all += entry.first;
  return all;
}

Record Journal::read(const std::string& inputs) const {
  const Place& place = places_.at(inputs);
  return record_from(file_.read(place.start, place.length));
}

void Journal::append(std::string_view record) {
  const Place place{end_ + kRecordHeadBytes, record.size()};
  std::string bytes(reinterpret_cast<const char*>(&place.length), sizeof place.length);
  try {
    file_.write(end_, bytes.append(digest_of(record)).append(record));
  } catch (const std::system_error&) {
    file_.cut(end_);
    throw;
  }
  places_[std::string(record.substr(0, kDigestBytes))] = place;
  end_ += bytes.size();
  // What is written outlives a kill at once. This bounds what a power cut can take.
  if (std::chrono::steady_clock::now() - flushed_ < std::chrono::seconds(5)) return;
  file_.flush();
  flushed_ = std::chrono::steady_clock::now();
}

void Journal::close(const std::set<std::string>& inputs_in_use) {
  if (inputs_in_use.empty() || places_.size() <= 2 * inputs_in_use.size()) return file_.flush();
  output::OutputFile shorter(file_.path());
  shorter.write(kJournalHeading);
  for (const std::string& inputs : inputs_in_use) {
    const Place& place = places_.at(inputs);
    shorter.write(file_.read(place.start - kRecordHeadBytes, kRecordHeadBytes + place.length));
  }
  shorter.bookmark();  // On the disk before it takes the place of the old one.
  shorter.finish();
}

}  // namespace heatfront::district
