#include "models/output/file_digest.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>

namespace heatfront::output {
namespace {

static_assert(std::endian::native == std::endian::little);

constexpr std::size_t kWordBytes = sizeof(std::uint64_t);
constexpr std::size_t kBlockWords = 512;

/// The outputs of SplitMix64, made odd so that no product loses a bit.
constexpr std::uint64_t odd_key(std::uint64_t number) {
  std::uint64_t key = (number + 1) * 0x9e3779b97f4a7c15;
  key = (key ^ key >> 30U) * 0xbf58476d1ce4e5b9;
  key = (key ^ key >> 27U) * 0x94d049bb133111eb;
  return (key ^ key >> 31U) | 1U;
}

/// A position's key is that of its place in a block, times that of the block.
constexpr auto kWordKeys = [] {
  std::array<std::uint64_t, kBlockWords> keys{};
  for (std::size_t at = 0; at < keys.size(); ++at) keys[at] = odd_key(at);
  return keys;
}();

/// They lie in one block.
Wide digest_of_words(std::uint64_t first_word, const char* bytes, std::size_t count) {
  const std::uint64_t* keys = &kWordKeys[first_word % kBlockWords];
  Wide sum = 0;
#pragma GCC unroll 8
  for (std::size_t at = 0; at < count; ++at) {
    std::uint64_t word = 0;
    std::memcpy(&word, bytes + at * kWordBytes, kWordBytes);
    sum += Wide{word} * keys[at];
  }
  return sum * odd_key(kBlockWords + first_word / kBlockWords);
}

}  // namespace

Wide digest_of_piece(std::uint64_t offset, std::string_view bytes) {
  Wide sum = 0;
  while (!bytes.empty()) {
    const std::uint64_t word = offset / kWordBytes;
    const std::size_t skipped = offset % kWordBytes;
    std::size_t taken = 0;
    if (skipped != 0 || bytes.size() < kWordBytes) {
      std::array<char, kWordBytes> padded{};
      taken = bytes.copy(padded.data() + skipped, kWordBytes - skipped);
      sum += digest_of_words(word, padded.data(), 1);
    } else {
      const std::size_t count =
          std::min<std::size_t>(bytes.size() / kWordBytes, kBlockWords - word % kBlockWords);
      taken = count * kWordBytes;
      sum += digest_of_words(word, bytes.data(), count);
    }
    offset += taken;
    bytes.remove_prefix(taken);
  }
  return sum;
}

}  // namespace heatfront::output
