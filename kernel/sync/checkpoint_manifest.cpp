#include "kernel/sync/checkpoint_manifest.hpp"

#include <fmt/core.h>

#include <fstream>

// Inline, so that users of the installed library need no more to link.
#define XXH_INLINE_ALL
#include <xxhash.h>

#include "kernel/sync/packing.hpp"

namespace heatfront::sync {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view kSignature = "heatfront checkpoint, format ";

struct Trailer {
  std::uint64_t size;
  std::uint64_t digest;
};

std::ifstream open_stored(const fs::path& file) {
  std::ifstream stream(file, std::ios::binary);
  if (!stream)
    throw std::runtime_error(file.string() + (fs::exists(file) ? " cannot be read" : " is missing"));
  return stream;
}

[[noreturn]] void refuse_damaged(const fs::path& file) {
  throw std::runtime_error(file.string() + " is damaged");
}

}  // namespace

std::uint64_t digest_of(std::string_view bytes, std::uint64_t seed) {
  return XXH3_64bits_withSeed(bytes.data(), bytes.size(), seed);
}

std::string format_line(int format) { return fmt::format("{}{}\n", kSignature, format); }

int format_of(const fs::path& file) {
  std::string start(format_line(kManifestFormat).size(), '\0');
  open_stored(file).read(start.data(), std::ssize(start));
  for (int format = 1; format <= kManifestFormat; ++format) {
    if (start == format_line(format)) return format;
  }
  if (!start.starts_with(kSignature)) refuse_damaged(file);
  throw std::runtime_error(file.string() + " is not of format 1 or 2, which this version reads");
}

std::string pack_manifest(const Manifest& manifest) {
  Packer packed;
  packed.put<std::uint64_t>(manifest.heads.size());
  for (const auto& [name, head] : manifest.heads)
    packed.put_text(name).put(head.version).put_text(head.common);
  packed.put_text(manifest.shard_folder);
  for (const std::vector<Manifest::Block>& blocks : manifest.shards) packed.put_all(blocks);
  packed.put(Trailer{packed.bytes().size(), digest_of(packed.bytes())});
  return std::move(packed.bytes());
}

std::string read_manifest(const fs::path& file) {
  std::ifstream stream = open_stored(file);
  Trailer trailer{};
  const std::streamoff end = stream.seekg(-std::streamoff{sizeof trailer}, std::ios::end).tellg();
  stream.read(reinterpret_cast<char*>(&trailer), sizeof trailer);
  if (!stream || trailer.size > static_cast<std::uint64_t>(end)) refuse_damaged(file);
  return read_checked(file, end - trailer.size, trailer.size, trailer.digest);
}

Manifest unpack_manifest(std::string_view bytes) {
  Manifest manifest;
  Unpacker rest(bytes);
  manifest.heads.resize(rest.take<std::uint64_t>());
  for (auto& [name, head] : manifest.heads) {
    name = rest.take_text();
    head.version = rest.take<std::uint32_t>();
    head.common = rest.take_text();
  }
  manifest.shard_folder = rest.take_text();
  while (!rest.empty()) manifest.shards.push_back(rest.take_all<Manifest::Block>());
  return manifest;
}

std::string read_checked(const fs::path& file, std::uint64_t offset, std::uint64_t size,
                         std::uint64_t digest) {
  std::ifstream stream = open_stored(file);
  std::string bytes(size, '\0');
  stream.seekg(static_cast<std::streamoff>(offset)).read(bytes.data(), std::ssize(bytes));
  if (!stream || digest_of(bytes) != digest) refuse_damaged(file);
  return bytes;
}

}  // namespace heatfront::sync
