#include "models/output/cells.hpp"

#include <bit>
#include <charconv>

#include "models/output/intervals.hpp"

namespace heatfront::output {
namespace {

static_assert(std::endian::native == std::endian::little);

constexpr std::uint64_t kEightDigits = 100'000'000;
constexpr std::uint64_t kAsciiZeros = 0x3030303030303030;
constexpr std::size_t kMostNumberBytes = 24;

/// The eight digits of a number, one in each byte and the first in the lowest: it is split in halves three
/// times, with divisions by 100 and 10 as multiplications of all halves at once.
std::uint64_t digit_bytes(std::uint32_t number) {
  const std::uint64_t fours = number / 10000 | std::uint64_t{number % 10000} << 32U;
  const std::uint64_t hundreds = (fours * 10486 >> 20U) & 0x0000007F0000007F;
  const std::uint64_t twos = hundreds | (fours - hundreds * 100) << 16U;
  const std::uint64_t tens = (twos * 103 >> 10U) & 0x000F000F000F000F;
  return tens | (twos - tens * 10) << 8U;
}

/// The first `count` digits without their leading zeros.
char* put_leading_digits(char* out, std::uint64_t digits, int count) {
  const int zeros = std::countr_zero(digits | std::uint64_t{1} << (8 * count - 8)) / 8;
  const std::uint64_t text = (digits | kAsciiZeros) >> (8 * zeros);
  std::memcpy(out, &text, sizeof text);
  return out + count - zeros;
}

[[gnu::noinline]] char* put_long_whole(char* out, std::uint64_t number) {
  if (number >= kEightDigits * kEightDigits) return std::to_chars(out, out + kMostNumberBytes, number).ptr;
  out = put_leading_digits(out, digit_bytes(number / kEightDigits), 8);
  const std::uint64_t text = digit_bytes(number % kEightDigits) | kAsciiZeros;
  std::memcpy(out, &text, sizeof text);
  return out + sizeof text;
}

char* put_four_decimals(char* out, std::uint64_t ten_thousandths) {
  const bool is_small = ten_thousandths < kEightDigits;
  const std::uint64_t digits = digit_bytes(is_small ? ten_thousandths : ten_thousandths % 10000);
  out = is_small ? put_leading_digits(out, digits, 4) : put_whole(out, ten_thousandths / 10000);
  const std::uint64_t text = (digits | kAsciiZeros) >> 32U << 8U | '.';
  std::memcpy(out, &text, sizeof text);
  return out + 5;
}

}  // namespace

char* put_whole(char* out, std::uint64_t number) {
  if (number == 0) return put_text(out, "0");  // As half of all loads are.
  if (number >= kEightDigits) [[unlikely]]
    return put_long_whole(out, number);
  return put_leading_digits(out, digit_bytes(number), 8);
}

Cells::Cells(std::span<const ColumnTraits> columns)
    : by_frequency_(by_frequency(columns)), cells_(columns.size()) {
  styles_.reserve(columns.size());
  for (const ColumnTraits& column : columns) styles_.push_back(column.style);
}

[[gnu::flatten]] void Cells::take(const Moment& moment) {
  // A write of text might change any object that is not local.
  Cell* const cells = cells_.data();
  const Style* const styles = styles_.data();
  const double* const values = moment.values.data();
  for_each_frequency(moment.stamp.closed & by_frequency_.present(), [&](Frequency frequency) {
    for (const std::uint32_t column : by_frequency_[frequency]) {
      char* text = cells[column].text.data();
      cells[column].size = static_cast<std::uint8_t>(put_as(styles[column], text, values[column]) - text);
    }
  });
}

char* Cells::put_as(Style style, char* out, double value) {
  if (style == Style::kShortest || !(std::abs(value) < 1e14)) [[unlikely]] {
    if (std::isnan(value)) return out;
    if (style != Style::kShortest) return std::to_chars(out, out + kMostNumberBytes, value).ptr;
    return std::to_chars(out, out + kMostNumberBytes, static_cast<float>(value)).ptr;
  }
  const double half_above = std::abs(value) * (style == Style::kWhole ? 1 : 10000) + 0.5;
  const auto units = static_cast<std::uint64_t>(static_cast<std::int64_t>(half_above));
  *out = '-';
  out += value < 0 && units != 0 ? 1 : 0;
  return style == Style::kWhole ? put_whole(out, units) : put_four_decimals(out, units);
}

}  // namespace heatfront::output
