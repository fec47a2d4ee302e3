// A line of short numbers between commas. It branches on no length of a cell, since mispredicted branches
// would take most of the time of reading weather.
#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <limits>
#include <string_view>
#include <vector>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

#include "models/input/syntax/text.hpp"

namespace heatfront::input {

/// NaN for what is no number.
inline double number_or_nan(std::string_view cell) {
  return parse_number(trim(cell)).value_or(std::numeric_limits<double>::quiet_NaN());
}

class NumberRow {
 public:
  /// A longer line has at least this many cells, and those are right.
  static constexpr std::size_t kMostCells = 34;

  void split(std::string_view line) {
    line_ = line;
    std::uint32_t* last = starts_.data();
    for (std::size_t at = 0; at < line.size() && last < &starts_[kMostCells]; at += kChunk) {
      for (std::uint64_t commas = commas_from(at); commas != 0; commas &= commas - 1)
        *++last = static_cast<std::uint32_t>(at + 1) + std::countr_zero(commas);
    }
    *++last = static_cast<std::uint32_t>(line.size() + 1);
    size_ = last - starts_.data();
  }

  [[nodiscard]] std::size_t size() const { return size_; }

  std::string_view operator[](std::size_t cell) const {
    if (cell >= size_) return {};
    return {line_.data() + starts_[cell], starts_[cell + 1] - starts_[cell] - 1};
  }

  /// The first `count` cells, each with its comma. The row has more.
  [[nodiscard]] std::string_view head(std::size_t count) const { return line_.substr(0, starts_[count]); }

  /// As `number_or_nan`. Most cells repeat an earlier one, so short ones are remembered by their bytes.
  double number(std::size_t cell) {
    if (cell >= size_) return std::numeric_limits<double>::quiet_NaN();
    const std::uint32_t end = starts_[cell + 1] - 1;
    const std::uint32_t length = end - starts_[cell];
    if (length >= kWord || end < kWord) return number_or_nan((*this)[cell]);
    std::uint64_t bytes = 0;
    std::memcpy(&bytes, line_.data() + end - kWord, kWord);
    const std::uint64_t key = (bytes >> 8U | kEndMark) >> (8 * (kWord - 1 - length));
    Known& known = known_[key * kGoldenRatio >> (64 - kPlaceBits)];
    if (known.key != key) known = {key, number_or_nan((*this)[cell])};
    return known.value;
  }

 private:
  static_assert(std::endian::native == std::endian::little);
  static constexpr std::size_t kChunk = 64;
  static constexpr std::uint32_t kWord = 8;
  static constexpr std::uint64_t kEndMark = std::uint64_t{1} << 56U;
  static constexpr std::uint64_t kGoldenRatio = 0x9E3779B97F4A7C15;
  static constexpr unsigned kPlaceBits = 12;

  struct Known {
    std::uint64_t key = 0;
    double value = 0;
  };

  static std::uint64_t commas_in(const char* chunk) {
    std::uint64_t commas = 0;
#ifdef __SSE2__
    for (std::size_t at = 0; at < kChunk; at += sizeof(__m128i)) {
      const __m128i bytes = _mm_loadu_si128(reinterpret_cast<const __m128i*>(chunk + at));
      commas |= static_cast<std::uint64_t>(_mm_movemask_epi8(_mm_cmpeq_epi8(bytes, _mm_set1_epi8(','))))
                << at;
    }
#else
    for (std::size_t at = 0; at < kChunk; ++at) commas |= std::uint64_t{chunk[at] == ','} << at;
#endif
    return commas;
  }

  /// A bit for each of the next 64 bytes that is a comma.
  [[nodiscard]] std::uint64_t commas_from(std::size_t at) const {
    if (line_.size() < kChunk) {
      std::array<char, kChunk> padded{};
      line_.copy(padded.data(), kChunk);
      return commas_in(padded.data());
    }
    const std::size_t from = std::min(at, line_.size() - kChunk);
    return commas_in(line_.data() + from) >> (at - from);
  }

  std::string_view line_;  ///< Shorter than 4 GiB, as is any file that is read.
  std::array<std::uint32_t, kMostCells + kChunk + 2> starts_{};
  std::size_t size_ = 0;
  std::vector<Known> known_{std::size_t{1} << kPlaceBits};
};

}  // namespace heatfront::input
