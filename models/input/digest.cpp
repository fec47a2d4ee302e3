#include "models/input/digest.hpp"

#include <fmt/core.h>

// Inline, so that users of the installed library need no more to link.
#define XXH_INLINE_ALL
#include <xxhash.h>

namespace heatfront::input {

std::string stable_digest(std::string_view bytes) {
  const XXH128_hash_t digest = XXH3_128bits(bytes.data(), bytes.size());
  return fmt::format("{:016x}{:016x}", digest.high64, digest.low64);
}

}  // namespace heatfront::input
