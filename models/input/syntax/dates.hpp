// Dates as EnergyPlus's files spell them.
#pragma once

#include <optional>
#include <string_view>

#include "models/input/calendar.hpp"

namespace heatfront::input {

constexpr int kDatesPerYear = 366;
constexpr int kLeapDate = 59;

/// Whether a leap year has this day.
bool is_valid_date(int month, int day);

/// The position of a valid day in a leap year, from 0.
int date_index(int month, int day);

/// Whether the second day comes right after the first, in a leap year or a common one.
bool is_next_date(int month, int day, int next_month, int next_day);

/// Reads "4/30", "30 Apr", "April 30", "120", "2nd Sunday in March" and "Last Monday in May".
std::optional<DateRule> parse_date(std::string_view text);

}  // namespace heatfront::input
