// Hourly weather, read from an EPW file.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "models/input/calendar.hpp"

namespace heatfront::input {

/// From this much precipitation in an hour, EnergyPlus takes wind-exposed faces to be wet.
constexpr double kRainThresholdMm = 0.8;

/// Whole days of 24 hours in standard time, with no value missing. Element h of a day is the row of
/// hour h + 1: states are those at the hour's end, radiation and precipitation are of the whole hour.
struct Weather {
  struct Date {
    int year = 0;  ///< A typical year takes each month from another.
    int month = 1;
    int day = 1;
  };

  std::string file;
  std::string place;
  Location location;  ///< Use `simulated_location`.

  std::vector<double> dry_bulb_c;
  std::vector<double> dew_point_c;
  std::vector<double> relative_humidity;  ///< 0 to 1.
  std::vector<double> pressure_pa;
  std::vector<double> horizontal_infrared_w_m2;  ///< From sky cover where the file has none.
  std::vector<double> direct_normal_w_m2;
  std::vector<double> diffuse_horizontal_w_m2;
  std::vector<double> wind_speed_m_s;
  std::vector<double> wind_direction_deg;  ///< Whence it blows, clockwise from north.
  std::vector<double> liquid_precipitation_mm;
  std::vector<std::uint8_t> is_raining;  ///< Precipitation reaches kRainThresholdMm.
  std::vector<std::uint8_t> has_snow;    ///< Snow lies on the ground.

  std::vector<Date> dates;  ///< One for each 24 hours of the arrays. Data periods may leave gaps.
  std::vector<SpecialDays> holidays;
  std::optional<DaylightSaving> daylight_saving;
  std::optional<Monthly> shallow_ground_c;  ///< At 0.5 m.
  std::vector<std::string> warnings;
  std::string station = {};  ///< The place, region, country, source and number, as EnergyPlus prints them.
  bool observes_leap_day = true;  ///< As its header says.
};

/// The pressure of the standard atmosphere.
double standard_pressure_pa(double elevation_m);

/// Both throw InputError.
Weather read_weather(const std::filesystem::path& path);
Weather parse_weather(std::string_view bytes, const std::string& file_name);

}  // namespace heatfront::input
