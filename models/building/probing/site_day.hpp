// Internal. The weather of one day at any hour of it, for the readers of the site.
#pragma once

#include <cmath>

#include "models/building/results.hpp"
#include "models/input/weather.hpp"
#include "models/physics/solar/sun.hpp"

namespace heatfront::building {

class SiteDay {
 public:
  SiteDay(const input::Building& model, const input::Weather& year, const DayResults& results,
          const input::Day& day_before)
      : building(model),
        weather(year),
        day(results.day),
        row_before_(day.starts_from_hour_1 ? day.first_weather_hour : day_before.first_weather_hour + 23),
        row_after_((results.next_day != nullptr ? results.next_day->first_weather_hour
                                                : day.first_weather_hour + 23)),
        sun_(sun_path(day, input::simulated_location(model.site, year))) {}

  [[nodiscard]] double row(const std::vector<double>& column, int hour) const {
    return column[hour < 0 ? row_before_ : hour > 23 ? row_after_ : day.first_weather_hour + hour];
  }

  /// A row holds at the end of its hour.
  [[nodiscard]] double state(const std::vector<double>& column, double time_h) const {
    const double whole_h = std::floor(time_h);
    return std::lerp(row(column, static_cast<int>(whole_h) - 1), row(column, static_cast<int>(whole_h)),
                     time_h - whole_h);
  }

  [[nodiscard]] physics::Point sun(double time_h) const {
    return sun_.direction(physics::SunPath::Hour(time_h));
  }

  const input::Building& building;
  const input::Weather& weather;
  const input::Day& day;

 private:
  static physics::SunPath sun_path(const input::Day& day, const input::Location& place) {
    return {physics::solar_date(day.day_of_year), place.latitude_deg, place.longitude_deg, place.time_zone_h};
  }

  int row_before_;
  int row_after_;
  physics::SunPath sun_;
};

}  // namespace heatfront::building
