#include "models/output/shared_file.hpp"

#include <fmt/core.h>
#include <algorithm>
#include <numeric>
#include <random>
#include <utility>

#include "models/output/file_digest.hpp"

namespace heatfront::output {

int count_writers(const std::filesystem::path& folder, sync::Transport& transport) {
  if (transport.size() == 1) return 1;
  const std::filesystem::path path = folder / ".token";
  std::string token;
  sync::on_first_rank(transport, [&] {
    std::random_device source;
    token = fmt::format("{:08x}{:08x}{:08x}", source(), source(), source());
    const RawFile file(path, RawFile::Use::kCreate);
    file.write_at(0, token);
    file.publish();
  });
  token = transport.broadcast(token);
  std::string seen(token.size(), '\0');
  const bool is_unseen = RawFile(path, RawFile::Use::kRead).read_at(0, seen) != seen.size() || seen != token;
  const int writers = transport.any(is_unseen) ? 1 : transport.size();
  std::error_code ignored;
  if (transport.rank() == 0) std::filesystem::remove(path, ignored);
  return writers;
}

SharedFile::SharedFile(std::filesystem::path path, int writers, sync::Transport& transport)
    : path_(std::move(path)), writers_(writers), transport_(transport) {
  sync::on_first_rank(transport_, [&] { file_.emplace(partial_path(path_), RawFile::Use::kCreate); });
  sync::on_all_ranks(transport_, [&] {
    if (!is_first() && transport_.rank() < writers_) file_.emplace(partial_path(path_), RawFile::Use::kWrite);
  });
}

SharedFile::~SharedFile() {
  if (!is_first() || is_kept_) return;
  std::error_code error;
  if (is_begun_ || std::filesystem::is_empty(partial_path(path_), error))
    std::filesystem::remove(partial_path(path_), error);
}

void SharedFile::begin() {
  is_begun_ = true;
  sync::on_first_rank(transport_, [&] { file_->cut_off_at(0); });
}

bool SharedFile::read_share(const std::filesystem::path& source, std::uint64_t size, int readers,
                            const Take& take) const {
  constexpr std::uint64_t kMostReadBytes = 1 << 20;
  const std::uint64_t share = size / readers + 1;
  const std::uint64_t from = std::min(share * transport_.rank(), size);
  const std::uint64_t to = std::min(from + share, size);
  if (from == to) return true;
  const RawFile file(source, RawFile::Use::kRead);
  std::string bytes;
  for (std::uint64_t at = from; at < to; at += bytes.size()) {
    bytes.resize(std::min(kMostReadBytes, to - at));
    if (file.read_at(at, bytes) != bytes.size()) return false;
    take(at, bytes);
  }
  return true;
}

bool SharedFile::matches(const std::filesystem::path& source, const Mark& mark, int readers) {
  Wide digest = 0;
  const bool is_there = read_share(source, mark.size, readers, [&](std::uint64_t at, std::string_view bytes) {
    digest += digest_of_piece(at, bytes);
  });
  std::vector<std::uint64_t> words{is_there ? 0U : 1U};
  append_limbs(digest, words);
  words = transport_.sum(std::move(words));
  return words[0] == 0 && from_limbs(&words[1]) == mark.digest;
}

void SharedFile::resume(const std::filesystem::path& earlier, const Mark& mark) {
  const auto refusal = [&] {
    return std::runtime_error("cannot restart: the results up to the checkpoint are missing or changed in " +
                              partial_path(earlier).string());
  };
  const auto copy_from = [&](const std::filesystem::path& source, int readers) {
    if (!matches(source, mark, readers)) return false;
    is_begun_ = true;
    sync::on_all_ranks(transport_, [&] {
      if (!read_share(source, mark.size, readers,
                      [&](std::uint64_t at, std::string_view bytes) { file_->write_at(at, bytes); }))
        throw refusal();
      write_held();
    });
    return true;
  };
  const auto copy_by = [&](int readers) {
    return copy_from(partial_path(earlier), readers) || copy_from(earlier, readers);
  };
  // Rank 0 may be alone in seeing the earlier folder.
  if (!matches(partial_path(path_), mark, writers_) && !copy_by(writers_) && !(writers_ > 1 && copy_by(1)))
    throw refusal();
  is_kept_ = true;
  size_ = mark.size;
  own_digest_ = is_first() ? mark.digest : 0;
  sync::on_first_rank(transport_, [&] { file_->cut_off_at(size_); });
}

void SharedFile::adopt(std::uint64_t size) {
  is_kept_ = true;
  size_ = size;
  sync::on_all_ranks(transport_, [&] {
    const auto add = [&](std::uint64_t at, std::string_view bytes) {
      own_digest_ += digest_of_piece(at, bytes);
    };
    if (!read_share(partial_path(path_), size, writers_, add))
      throw std::runtime_error("cannot read " + partial_path(path_).string());
  });
}

void SharedFile::append(std::string text) {
  constexpr std::size_t kMostHeldBytes = 1 << 16;
  std::vector<std::uint64_t> lengths(transport_.size());
  lengths[transport_.rank()] = text.size();
  lengths = transport_.sum(std::move(lengths));
  const std::uint64_t offset = std::reduce(lengths.begin(), lengths.begin() + transport_.rank(), size_);
  size_ = std::reduce(lengths.begin(), lengths.end(), size_);
  sync::on_all_ranks(transport_, [&] {
    if (text.size() > kMostHeldBytes) return write_at(offset, text);
    if (!text.empty()) held_.emplace_back(offset, std::move(text));
  });
}

void SharedFile::write_at(std::uint64_t offset, std::string_view bytes) {
  own_digest_ += digest_of_piece(offset, bytes);
  file_->write_at(offset, bytes);
}

void SharedFile::write_held() {
  for (const auto& [offset, text] : std::exchange(held_, {})) write_at(offset, text);
  if (file_ && writers_ > 1) file_->publish();
}

SharedFile::Mark SharedFile::mark() {
  sync::on_all_ranks(transport_, [&] { write_held(); });
  std::vector<std::uint64_t> words;
  append_limbs(own_digest_, words);
  return {size_, from_limbs(transport_.sum(std::move(words)).data())};
}

void SharedFile::put_on_disk() {
  sync::on_all_ranks(transport_, [&] {
    write_held();
    if (file_) file_->put_on_disk();
  });
  is_kept_ = true;
}

void SharedFile::finish() {
  sync::on_all_ranks(transport_, [&] {
    write_held();
    if (file_) file_->publish();
  });
  file_.reset();
  sync::on_first_rank(transport_, [&] {
    std::error_code error;
    std::filesystem::rename(partial_path(path_), path_, error);
    if (error) throw std::system_error(error, "cannot write " + path_.string());
  });
  is_kept_ = true;
}

}  // namespace heatfront::output
