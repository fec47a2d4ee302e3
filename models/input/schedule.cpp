// Looking up schedules, in clock time and in standard time.
#include "models/input/schedule.hpp"

#include <algorithm>
#include <unordered_map>

namespace heatfront::input {
namespace {

bool is_shifted(const Schedule& schedule, const Day& day) {
  return day.daylight_saving && schedule.follows_daylight_saving;
}

const Schedule& values_on(const Schedule& schedule, const Day& day) {
  const Schedule* in_saving = day.daylight_saving ? schedule.in_daylight_saving.get() : nullptr;
  return *(in_saving != nullptr ? in_saving : &schedule);
}

}  // namespace

double value_at(std::span<const Step> profile, std::int32_t second_of_day) {
  const auto after =
      std::upper_bound(profile.begin() + 1, profile.end(), second_of_day,
                       [](std::int32_t second, const Step& step) { return second < step.start_s; });
  return (after - 1)->value;
}

double Schedule::min() const {
  double least = in_daylight_saving ? in_daylight_saving->min() : kUnlimited;
  for (const DayProfile& profile : profiles) {
    for (const Step& step : profile) least = std::min(least, step.value);
  }
  return least;
}

double Schedule::max() const {
  double most = in_daylight_saving ? in_daylight_saving->max() : -kUnlimited;
  for (const DayProfile& profile : profiles) {
    for (const Step& step : profile) most = std::max(most, step.value);
  }
  return most;
}

Schedule constant_schedule(double value) {
  Schedule schedule;
  schedule.profiles = {{Step{0, value}}};
  schedule.weeks.resize(1);
  return schedule;
}

DayProfile standard_time_profile(const Schedule& schedule, const Day& day) {
  const Schedule& values = values_on(schedule, day);
  const DayProfile& today = values.profiles[values.profile_index(day.today)];
  if (!is_shifted(values, day)) return today;

  DayProfile shifted{{0, value_at(today, kClockShiftS)}};
  for (const Step& step : today) {
    if (step.start_s > kClockShiftS) shifted.push_back({step.start_s - kClockShiftS, step.value});
  }
  for (const Step& step : values.profiles[values.profile_index(day.tomorrow)]) {
    if (step.start_s < kClockShiftS && step.value != shifted.back().value) {
      shifted.push_back({step.start_s + kSecondsPerDay - kClockShiftS, step.value});
    }
  }
  return shifted;
}

Timetable::Timetable(std::span<const Schedule> schedules, std::span<const Day> days)
    : day_count_(days.size()), first_step_{0} {
  profile_of_.reserve(schedules.size() * days.size());
  std::unordered_map<std::size_t, std::uint32_t> stored;
  for (const Schedule& schedule : schedules) {
    stored.clear();
    for (const Day& day : days) {
      const Schedule& values = values_on(schedule, day);
      const std::size_t next = is_shifted(values, day) ? values.profile_index(day.tomorrow) + 1 : 0;
      const std::size_t key = (next << 16U) + values.profile_index(day.today);  // An index has 16 bits.
      const auto [entry, is_new] = stored.try_emplace(key, first_step_.size() - 1);
      if (is_new) {
        const DayProfile profile = standard_time_profile(schedule, day);
        steps_.insert(steps_.end(), profile.begin(), profile.end());
        first_step_.push_back(steps_.size());
      }
      profile_of_.push_back(entry->second);
    }
  }
}

}  // namespace heatfront::input
