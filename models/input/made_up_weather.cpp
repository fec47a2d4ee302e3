#include "models/input/made_up_weather.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <iterator>
#include <numbers>

namespace heatfront::input {
namespace {

constexpr double kTurn = 2 * std::numbers::pi;
constexpr double kLatitudeDeg = 45;

/// Wanders between −1 and 1 without repeating: three waves whose periods share no multiple.
double spell(double day, double period_days) {
  const double phase = kTurn * day / period_days;
  return (std::sin(phase) + std::sin(phase * std::numbers::phi + 1) + std::sin(phase / std::numbers::e + 2)) /
         3;
}

/// With Cooper's declination, in solar time.
double sine_of_sun_height(double day) {
  const double declination = kTurn * 23.45 / 360 * std::sin(kTurn * (284 + std::ceil(day)) / 365);
  const double latitude = kTurn * kLatitudeDeg / 360;
  return std::sin(latitude) * std::sin(declination) -
         std::cos(latitude) * std::cos(declination) * std::cos(kTurn * day);
}

void add_row(std::string& text, int month, int day_of_month, int hour, double day) {
  const double cloud = std::clamp(0.5 + 0.9 * spell(day, 4.3), 0.0, 1.0);
  const double air_c = 11 - 11 * std::cos(kTurn * (day - 20) / 365) + 6 * spell(day, 9.1) +
                       (6 - 4 * cloud) * std::cos(kTurn * (day - 15.0 / 24));
  const double dew_point_c = air_c - 2 - 7 * (1 - cloud);
  const double humidity_percent =
      100 * std::exp(17.62 * (dew_point_c / (243.12 + dew_point_c) - air_c / (243.12 + air_c)));  // Magnus
  const double clear_emissivity = 0.787 + 0.764 * std::log((dew_point_c + 273.15) / 273);  // Clark and Allen
  const double infrared_w_m2 =
      std::lerp(clear_emissivity, 0.96, cloud * cloud) * 5.67e-8 * std::pow(air_c + 273.15, 4);

  const double sun = std::max(0.0, sine_of_sun_height(day - 0.5 / 24));
  const double beam_w_m2 =
      sun > 0.02 ? (1 - cloud) * 1353 * std::pow(0.7, std::pow(sun, -0.678)) : 0;  // Meinel
  const double diffuse_w_m2 = sun * (110 + 170 * std::sin(2.4 * cloud));
  const double wind_m_s = std::max(0.0, 3.2 + 3.5 * spell(day, 2.9));
  const double wind_from_deg = std::fmod(610 + 170 * spell(day, 6.7), 360);
  const double rain_mm = cloud == 1 && air_c > 2 ? 1.5 : 0;
  fmt::format_to(std::back_inserter(text),
                 "2001,{},{},{},0,?,{:.1f},{:.1f},{:.0f},99000,9999,9999,{:.0f},{:.0f},{:.0f},{:.0f},999999,"
                 "999999,999999,9999,"
                 "{:.0f},{:.1f},{:.0f},{:.0f},9999,99999,9,999999999,999,0.999,0,99,999,{:.1f},1\n",
                 month, day_of_month, hour, air_c, dew_point_c, humidity_percent, infrared_w_m2,
                 beam_w_m2 * sun + diffuse_w_m2, beam_w_m2, diffuse_w_m2, wind_from_deg, wind_m_s, 10 * cloud,
                 10 * cloud, rain_mm);
}

}  // namespace

std::string made_up_epw() {
  std::string text = fmt::format(
      "LOCATION,Made-up Valley,-,-,heatfront,000000,{},0,0,200\n"
      "DESIGN CONDITIONS,0\nTYPICAL/EXTREME PERIODS,0\nGROUND TEMPERATURES,0\nHOLIDAYS/DAYLIGHT "
      "SAVINGS,No,0,0,0\n"
      "COMMENTS 1,Made up from formulas by heatfront. Not measured and not for design.\nCOMMENTS 2,\n"
      "DATA PERIODS,1,1,Data,Monday,1/1,12/31\n",
      kLatitudeDeg);
  constexpr std::array kDaysInMonth{31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
  int hours = 0;
  for (int month = 1; month <= 12; ++month) {
    for (int day = 1; day <= kDaysInMonth.at(month - 1); ++day) {
      for (int hour = 1; hour <= 24; ++hour) add_row(text, month, day, hour, ++hours / 24.0);
    }
  }
  return text;
}

}  // namespace heatfront::input
