// Schedules as tables of piecewise-constant day profiles.
#pragma once

#include <array>
#include <compare>
#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "models/input/calendar.hpp"

namespace heatfront::input {

/// How far daylight saving puts the clock ahead.
constexpr std::int32_t kClockShiftS = 3600;

/// `value` holds from `start_s`, in seconds from midnight, until the next step or the day's end.
struct Step {
  std::int32_t start_s = 0;
  double value = 0;

  auto operator<=>(const Step&) const = default;
};

/// Never empty; the first step starts at 0; starts rise; neighbours differ in value.
using DayProfile = std::vector<Step>;

double value_at(std::span<const Step> profile, std::int32_t second_of_day);

struct Schedule {
  using Week = std::array<std::uint16_t, kDayTypeCount>;  ///< A profile for each DayType.

  std::string name;                  ///< The first of the model's schedules that have these values.
  std::vector<DayProfile> profiles;  ///< Distinct, in clock time.
  std::vector<Week> weeks;           ///< Distinct.
  std::array<std::uint16_t, 366> week_of_date{};
  bool follows_daylight_saving = true;
  /// Of a combination of schedules of which only some follow daylight saving: its values on such days.
  std::shared_ptr<const Schedule> in_daylight_saving = {};

  [[nodiscard]] std::size_t profile_index(ScheduleDay day) const {
    return weeks[week_of_date[day.date]][static_cast<std::size_t>(day.type)];
  }
  [[nodiscard]] bool is_constant() const {
    return profiles.size() == 1 && profiles[0].size() == 1 && !in_daylight_saving;
  }
  [[nodiscard]] double min() const;
  [[nodiscard]] double max() const;
};

Schedule constant_schedule(double value);

/// The schedule's values on `day` in standard time: an hour earlier under daylight saving.
DayProfile standard_time_profile(const Schedule& schedule, const Day& day);

/// Every schedule on every day of a run, in standard time. Looking one up allocates nothing.
class Timetable {
 public:
  Timetable() = default;
  Timetable(std::span<const Schedule> schedules, std::span<const Day> days);

  /// `day` is a position in the constructor's `days`. Equal days of a schedule share their storage.
  [[nodiscard]] std::span<const Step> profile(Index schedule, std::size_t day) const {
    const std::uint32_t at = profile_of_[static_cast<std::size_t>(schedule) * day_count_ + day];
    return {steps_.data() + first_step_[at], steps_.data() + first_step_[at + 1]};
  }

 private:
  std::size_t day_count_ = 0;
  std::vector<std::uint32_t> profile_of_;
  std::vector<std::uint32_t> first_step_;
  std::vector<Step> steps_;
};

}  // namespace heatfront::input
