// Making schedules out of other schedules.
#pragma once

#include <functional>
#include <span>

#include "models/input/schedule.hpp"

namespace heatfront::input {

/// How long a step lasts where a smooth change is turned into a staircase.
constexpr std::int32_t kStairS = 600;

/// Appends a step, unless it would change nothing.
void add_step(DayProfile& profile, std::int32_t start_s, double value);

/// Without unused or repeated profiles and weeks, so that equal values give equal tables.
Schedule normalized(const Schedule& schedule);

/// Of normalized schedules, whatever their names.
bool same_values(const Schedule& a, const Schedule& b);

/// Equal where `same_values` holds.
std::string digest_of_values(const Schedule& schedule);

/// At each moment, `formula` of the values that `sources` then have, each by its own clock.
Schedule combine(std::span<const Schedule* const> sources,
                 const std::function<double(std::span<const double>)>& formula);
Schedule transform(const Schedule& source, const std::function<double(double)>& formula);

constexpr std::bitset<kDayTypeCount> kWeekdayTypes(127);

/// The dates and types of day that have a profile whose position `is_sought`: an entry for each such week.
std::vector<DayProblem> days_with(const Schedule& schedule,
                                  const std::function<bool(std::size_t)>& is_sought);

/// Whether the schedule is above 0 at some time of an ordinary weekday.
bool is_ever_on_in_a_week(const Schedule& schedule);

}  // namespace heatfront::input
