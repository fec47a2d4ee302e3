#include "models/input/digest.hpp"

#include <fmt/core.h>

#include <fstream>
#include <vector>

// Inline, so that users of the installed library need no more to link.
#define XXH_INLINE_ALL
#include <xxhash.h>

namespace heatfront::input {
namespace {

std::string digits_of(XXH128_hash_t digest) {
  return fmt::format("{:016x}{:016x}", digest.high64, digest.low64);
}

}  // namespace

std::string stable_digest(std::string_view bytes) {
  return digits_of(XXH3_128bits(bytes.data(), bytes.size()));
}

std::string stable_digest_of_file(const std::filesystem::path& path) {
  std::ifstream file(path, std::ios::binary);
  std::vector<char> block(1 << 17);
  XXH3_state_t state{};
  XXH3_128bits_reset(&state);
  while (file) {
    file.read(block.data(), std::ssize(block));
    XXH3_128bits_update(&state, block.data(), file.gcount());
  }
  return file.eof() && !file.bad() ? digits_of(XXH3_128bits_digest(&state)) : "";
}

}  // namespace heatfront::input
