// A line of short numbers between commas, read eight bytes at a time. It branches on no length of a cell,
// since mispredicted branches would take most of the time of reading weather.
#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <limits>
#include <string_view>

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
    std::size_t count = 0;
    for (std::size_t at = 0; at < line.size() && count < kMostCells; at += kChunk) {
      for (std::uint64_t commas = commas_from(at); commas != 0; commas &= commas - 1)
        starts_[++count] = at + std::countr_zero(commas) + 1;
    }
    starts_[++count] = line.size() + 1;
    size_ = count;
  }

  [[nodiscard]] std::size_t size() const { return size_; }

  std::string_view operator[](std::size_t cell) const {
    if (cell >= size_) return {};
    return {line_.data() + starts_[cell], starts_[cell + 1] - starts_[cell] - 1};
  }

  /// The first `count` cells, each with its comma. The row has more.
  [[nodiscard]] std::string_view head(std::size_t count) const { return line_.substr(0, starts_[count]); }

  /// As `number_or_nan`. Nearly all cells are short decimals, for which one division is exact.
  [[nodiscard]] double number(std::size_t cell) const {
    static constexpr std::array<double, 9> kDivisors{1e7, 1e6, 1e5, 1e4, 1e3, 1e2, 1e1, 1, 1};
    const std::string_view text = (*this)[cell];
    if (text.size() < 1 || text.size() > 8 || starts_[cell + 1] <= 8) return number_or_nan(text);
    const bool is_negative = text.front() == '-';
    const std::size_t length = text.size() - (is_negative ? 1 : 0);
    if (length == 0) return number_or_nan(text);

    // The cell's last character is the highest byte, and zeros take the place of all before its first.
    const std::uint64_t kept = ~std::uint64_t{0} << (64 - 8 * length);
    const std::uint64_t bytes = (word_at(text.data() + text.size() - 8) ^ ('0' * kEachByte)) & kept;
    const std::uint64_t point = bytes_equal(bytes, '.' ^ '0') >> 7U;
    const std::uint64_t whole = point - (point != 0 ? 1 : 0);
    const std::uint64_t digits = (bytes & whole) << 8U | (bytes & ~(whole | point * 0xFF));
    const bool is_plain = ((digits | (digits + 0x76 * kEachByte)) & ~kLowBits) == 0 &&
                          (point & (point - 1)) == 0 && point * 0xFF != kept;
    if (!is_plain) return number_or_nan(text);

    const std::uint64_t twos = (digits * 10 + (digits >> 8U)) & 0x00FF00FF00FF00FF;
    const std::uint64_t fours = (twos * 100 + (twos >> 16U)) & 0x0000FFFF0000FFFF;
    const auto eight = static_cast<std::uint32_t>(fours * 10000 + (fours >> 32U));
    return eight / kDivisors[std::countr_zero(point) / 8] * (is_negative ? -1 : 1);
  }

 private:
  static_assert(std::endian::native == std::endian::little);
  static constexpr std::size_t kChunk = 64;
  static constexpr std::uint64_t kEachByte = 0x0101010101010101;
  static constexpr std::uint64_t kLowBits = 0x7F * kEachByte;

  static std::uint64_t word_at(const char* text) {
    std::uint64_t word = 0;
    std::memcpy(&word, text, sizeof word);
    return word;
  }

  /// The top bit of each byte that has this value.
  static std::uint64_t bytes_equal(std::uint64_t word, std::uint64_t byte) {
    word ^= byte * kEachByte;
    return ~(((word & kLowBits) + kLowBits) | word | kLowBits);
  }

  static std::uint64_t commas_in(const char* chunk) {
    constexpr std::uint64_t kGatherTopBits = 0x0002040810204081;
    std::uint64_t commas = 0;
    for (std::size_t at = 0; at < kChunk; at += 8)
      commas |= bytes_equal(word_at(chunk + at), ',') * kGatherTopBits >> 56U << at;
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

  std::string_view line_;
  std::array<std::size_t, kMostCells + kChunk + 2> starts_{};
  std::size_t size_ = 0;
};

}  // namespace heatfront::input
