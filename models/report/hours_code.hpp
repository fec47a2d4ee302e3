// A day of hourly values as a few printable characters. web/hours.js reads them.
#pragma once

#include <array>
#include <string>

#include "models/building/results.hpp"

namespace heatfront::report {

using DayValues = std::array<double, building::kHoursPerDay>;

/// Appends the values in tenths, each as its difference from the one before, or from zero for the first.
/// Differences 0, -1, 1, -2, ... count as 0, 1, 2, 3, ...; such a number is any digits of base 16, from "!"
/// on, and one last digit of base 64, from "=" on. One of "1" to ";" stands for 2 to 12 differences of zero.
void append_tenths(const DayValues& values, std::string& text);

}  // namespace heatfront::report
