// Weather, days and schedules from short texts.
#pragma once

#include "tests/models/input/samples.hpp"

namespace heatfront::input::samples {

inline Weather weather_of(const std::string& text) { return parse_weather(text, "test.epw"); }

inline const Weather& common_year() {
  static const Weather weather = weather_of(epw_months(1, 12));
  return weather;
}

inline std::vector<Day> days_of(std::string_view period, const Weather& weather = common_year(),
                                const std::string& objects = "") {
  const Building building = parse(replaced(kRoom, "1, 1, , 12, 31", period) + objects);
  return simulated_days(building, building.run_periods[0], weather);
}

/// The schedule that `objects` name "S".
inline Schedule schedule_of(const std::string& objects, const std::string& file = "test.idf") {
  const Building building = parse_building(kRoom + objects + "Lights, L, Room, S, , 1;", file);
  return building.schedules.at(building.zones[0].gains.at(0).schedule);
}

inline const DayProfile& profile(const Schedule& schedule, std::uint16_t date, DayType type) {
  return schedule.profiles[schedule.profile_index({date, type})];
}

/// What a run of all the model's periods would warn of, beside the model's own warnings.
inline std::vector<std::string> run_warnings(const Building& building,
                                             const Weather& weather = common_year()) {
  return calendar_warnings(building, building.run_periods, weather);
}

}  // namespace heatfront::input::samples
