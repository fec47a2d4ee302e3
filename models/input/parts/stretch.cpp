#include "models/input/parts/stretch.hpp"

#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <fstream>
#include <map>
#include <numeric>

#include "models/input/digest.hpp"
#include "models/input/parts/collectives.hpp"

namespace heatfront::input::parts {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void refuse_file(const fs::path& path, std::string cause) {
  throw InputError(Problem{path.string(), 0, "", std::move(cause)});
}

bool starts_as_narrow_idf(const fs::path& path) {
  std::error_code absent;
  if (!fs::is_regular_file(path, absent)) return false;
  std::string head(4096, '\0');
  std::ifstream file(path, std::ios::binary);
  file.read(head.data(), std::ssize(head));
  head.resize(file.gcount());
  if (head.empty() || !is_narrow_text(head)) return false;
  std::erase(head, '\0');
  return !trim(decode_stretch(head, path.string())).starts_with('{');
}

/// Equal for ranks of one host that see one file.
std::string identity_of(const fs::path& path) {
  std::array<char, 256> host{};
  gethostname(host.data(), host.size() - 1);
  struct stat status {};
  stat(path.c_str(), &status);
  return fmt::format("{} {} {} {} {}.{}", host.data(), status.st_dev, status.st_ino, status.st_size,
                     status.st_ctim.tv_sec, status.st_ctim.tv_nsec);
}

/// Just after the first semicolon outside a comment, from the next line on: no comment reaches into that.
std::uint64_t end_of_object_after(std::ifstream& file, std::uint64_t offset) {
  file.seekg(static_cast<std::streamoff>(offset));
  bool may_be_comment = true;
  for (std::istreambuf_iterator<char> at(file), end; at != end; ++at) {
    ++offset;
    if (*at == ';' && !may_be_comment) break;
    may_be_comment = *at == '!' || (may_be_comment && *at != '\n' && *at != '\r');
  }
  return offset;
}

std::string read_stretch(const fs::path& path, int rank, int ranks) {
  const std::uint64_t size = fs::file_size(path);
  std::ifstream file(path, std::ios::binary);
  const auto start_of = [&](int each) -> std::uint64_t {
    if (each == 0 || each == ranks) return each == 0 ? 0 : size;
    return end_of_object_after(file, size * each / ranks);
  };
  const std::uint64_t start = start_of(rank);
  const std::uint64_t length = start_of(rank + 1) - start;
  if (length > kMaxFileBytes) {
    refuse_file(path, fmt::format("a rank's share of the file is larger than the limit of {} GiB",
                                  kMaxFileBytes >> 30));
  }
  std::string bytes(length, '\0');
  file.seekg(static_cast<std::streamoff>(start));
  if (!file.read(bytes.data(), std::ssize(bytes))) refuse_file(path, "cannot read the file to its end");
  return decode_stretch(std::move(bytes), path.string());
}

std::size_t count_in(const std::vector<TypeCount>& types, std::string_view name) {
  const auto found = std::ranges::find(types, name, &TypeCount::name);
  return found != types.end() ? found->count : 0;
}

}  // namespace

bool can_be_cut(const fs::path& path, sync::Transport& transport) {
  return !transport.any(!starts_as_narrow_idf(path));
}

std::vector<std::string> digests_of_copies(const fs::path& path, sync::Transport& transport) {
  const auto texts_of_all = [&](std::string_view own) {
    const std::string all = joined_on_all_ranks(transport, sync::Packer().put_text(own).bytes());
    std::vector<std::string> texts;
    for (sync::Unpacker rest(all); !rest.empty();) texts.emplace_back(rest.take_text());
    return texts;
  };
  const std::vector<std::string> identities = texts_of_all(identity_of(path));
  // The last of each host, since rank 0 has other work of its own.
  std::map<std::string_view, int> reader_of;
  for (int rank = 0; rank < transport.size(); ++rank) reader_of[identities[rank]] = rank;
  const bool is_reader = reader_of[identities[transport.rank()]] == transport.rank();
  std::vector<std::string> digests = texts_of_all(is_reader ? stable_digest_of_file(path) : "");
  for (int rank = 0; rank < transport.size(); ++rank) digests[rank] = digests[reader_of[identities[rank]]];
  return digests;
}

Stretch::Stretch(const fs::path& path, sync::Transport& transport) : diagnostics_(path.string()) {
  std::string text;
  refuse_together(transport, [&] { text = read_stretch(path, transport.rank(), transport.size()); });

  std::vector<std::uint64_t> lines(transport.size());
  lines[transport.rank()] = std::count(text.begin(), text.end(), '\n');
  lines = transport.sum(std::move(lines));
  constexpr std::uint64_t kMaxLines = 2'000'000'000;
  if (std::reduce(lines.begin(), lines.end()) > kMaxLines)
    refuse_file(path, fmt::format("the file has more than {} lines", kMaxLines));
  const auto first_line = static_cast<Line>(1 + std::reduce(lines.begin(), lines.begin() + transport.rank()));

  refuse_together(transport, [&] { document_.emplace(std::move(text), first_line, diagnostics_); });
  take_census(transport);
}

void Stretch::take_census(sync::Transport& transport) {
  sync::Packer own;
  for (const ObjectType& type : document_->types())
    own.put(transport.rank()).put_text(type.name).put(type.count);
  const std::string all = joined_on_all_ranks(transport, own.bytes());
  WordMap<std::size_t> places;
  std::uint64_t objects = 0;
  for (sync::Unpacker rest(all); !rest.empty();) {
    const bool is_before = rest.take<int>() < transport.rank();
    const std::string_view name = rest.take_text();
    const auto count = rest.take<std::size_t>();
    const auto [place, is_new] = places.try_emplace(name, types_.size());
    if (is_new) types_before_.push_back(types_.emplace_back(TypeCount{std::string(name)}));
    types_[place->second].count += count;
    objects += count;
    if (!is_before) continue;
    types_before_[place->second].count += count;
    first_serial_ += count;
  }
  constexpr std::uint64_t kMaxObjects = 2'000'000'000;
  if (objects > kMaxObjects)
    diagnostics_.stop(0, fmt::format("the model has more than {} objects", kMaxObjects));
}

std::size_t Stretch::count_in_whole(std::string_view type) const { return count_in(types_, type); }

std::size_t Stretch::count_before(std::string_view type) const { return count_in(types_before_, type); }

}  // namespace heatfront::input::parts
