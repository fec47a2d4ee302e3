#include "models/report/hours_code.hpp"

#include <cmath>
#include <cstdint>

namespace heatfront::report {
namespace {

constexpr int kLongestRun = 12;
constexpr double kMostValue = 1e12;

std::int64_t to_tenths(double value) {
  return std::abs(value) < kMostValue ? static_cast<std::int64_t>(value * 10 + std::copysign(0.5, value)) : 0;
}

void append_leading_digits(std::uint64_t number, std::string& text) {
  if (number == 0) return;
  append_leading_digits(number / 16, text);
  text += static_cast<char>('!' + number % 16);
}

void append_zeros(int count, std::string& text) {
  if (count > 0) text += static_cast<char>(count == 1 ? '=' : '1' + count - 2);
}

}  // namespace

void append_tenths(const DayValues& values, std::string& text) {
  std::int64_t last = 0;
  int zeros = 0;
  for (const double value : values) {
    const std::int64_t difference = to_tenths(value) - last;
    last += difference;
    if (difference == 0 && ++zeros < kLongestRun) continue;
    append_zeros(zeros, text);
    zeros = 0;
    if (difference == 0) continue;
    const auto number = static_cast<std::uint64_t>(difference > 0 ? 2 * difference : -2 * difference - 1);
    append_leading_digits(number / 64, text);
    text += static_cast<char>('=' + number % 64);
  }
  append_zeros(zeros, text);
}

}  // namespace heatfront::report
