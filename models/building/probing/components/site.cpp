// The variables of the weather and the sun.
#include <algorithm>

#include "models/building/probing/components/list.hpp"
#include "models/building/probing/site_day.hpp"
#include "models/physics/air.hpp"

namespace heatfront::building::variables {
namespace {

/// `Mean` takes the day, and the middle and the length of a slot in hours.
template <class Mean>
constexpr Reader over_slots(Mean /*mean*/) {
  return {Reader::Subject::kSite, [](const SiteDay& site, input::Index /*subject*/, std::span<double> means) {
            const double per_hour = static_cast<double>(means.size()) / kHoursPerDay;
            for (std::size_t slot = 0; slot < means.size(); ++slot)
              means[slot] =
                  Mean{}(site, static_cast<double>(slot) / per_hour + 1 / per_hour / 2, 1 / per_hour);
          }};
}

template <double (*kAt)(const SiteDay&, double time_h)>
constexpr Reader kAtMiddle = over_slots([](const SiteDay& site, double middle_h, double /*length_h*/) {
  return kAt(site, middle_h);
});

using WeatherColumn = std::vector<double> input::Weather::*;

template <WeatherColumn kColumn>
double weather_at(const SiteDay& site, double time_h) {
  return site.state(site.weather.*kColumn, time_h);
}

/// A row holds in the middle of its hour, so a slot has a kink in its middle at most.
template <WeatherColumn kColumn>
constexpr Reader kMeanLight = over_slots([](const SiteDay& site, double middle_h, double length_h) {
  const auto light = [&](double time_h) {
    return site.sun(time_h)[2] >= physics::kSunIsUp ? weather_at<kColumn>(site, time_h + 0.5) : 0;
  };
  return (light(middle_h - length_h / 4) + light(middle_h + length_h / 4)) / 2;
});

constexpr auto dry_bulb_at = weather_at<&input::Weather::dry_bulb_c>;
constexpr auto pressure_at = weather_at<&input::Weather::pressure_pa>;
constexpr auto infrared_at = weather_at<&input::Weather::horizontal_infrared_w_m2>;
constexpr auto humidity_at = weather_at<&input::Weather::relative_humidity>;

double humidity_percent_at(const SiteDay& site, double time_h) { return 100 * humidity_at(site, time_h); }

double humidity_ratio_at(const SiteDay& site, double time_h) {
  return physics::humidity_ratio(
      humidity_at(site, time_h) * physics::saturation_pressure_pa(dry_bulb_at(site, time_h)),
      pressure_at(site, time_h));
}

double wet_bulb_at(const SiteDay& site, double time_h) {
  return physics::wet_bulb_c(dry_bulb_at(site, time_h), humidity_ratio_at(site, time_h),
                             pressure_at(site, time_h));
}

double density_at(const SiteDay& site, double time_h) {
  return physics::air_density_kg_m3(dry_bulb_at(site, time_h), humidity_ratio_at(site, time_h),
                                    pressure_at(site, time_h));
}

double wind_direction_at(const SiteDay& site, double time_h) {
  const int hour = static_cast<int>(time_h);
  const double before_deg = site.row(site.weather.wind_direction_deg, hour - 1);
  const double turn_deg = std::remainder(site.row(site.weather.wind_direction_deg, hour) - before_deg, 360);
  return std::fmod(before_deg + turn_deg * (time_h - hour) + 360, 360);
}

double sky_at(const SiteDay& site, double time_h) {
  return std::sqrt(std::sqrt(infrared_at(site, time_h) / physics::kStefanBoltzmannWM2K4)) -
         physics::kZeroCelsiusK;
}

double sun_altitude_at(const SiteDay& site, double time_h) {
  return std::asin(std::clamp(site.sun(time_h)[2], -1.0, 1.0)) / physics::kRadiansPerDegree;
}

double sun_azimuth_at(const SiteDay& site, double time_h) {
  const physics::Point sun = site.sun(time_h);
  return std::fmod(std::atan2(sun[0], sun[1]) / physics::kRadiansPerDegree + 360, 360);
}

double ground_at(const SiteDay& site, double /*time_h*/) {
  return site.building.site.ground_c[site.day.month - 1];
}

double rain_at(const SiteDay& site, double time_h) {
  if (!site.day.uses_rain) return 0;
  const input::Index schedule = site.building.site.rain_schedule;
  if (schedule == input::kNone)
    return site.weather.is_raining[site.day.first_weather_hour + static_cast<int>(time_h)];
  const input::DayProfile profile = input::standard_time_profile(site.building.schedules[schedule], site.day);
  return input::value_at(profile, static_cast<int>(time_h) * 3600 + 1800) > 0 ? 1 : 0;
}

constexpr QuantityReader kSiteReaders[] = {
    {kOutdoorAirC, kAtMiddle<dry_bulb_at>},
    {kDewPointC, kAtMiddle<weather_at<&input::Weather::dew_point_c>>},
    {kWetBulbC, kAtMiddle<wet_bulb_at>},
    {kRelativeHumidityPercent, kAtMiddle<humidity_percent_at>},
    {kHumidityRatio, kAtMiddle<humidity_ratio_at>},
    {kPressurePa, kAtMiddle<pressure_at>},
    {kOutdoorDensityKgM3, kAtMiddle<density_at>},
    {kWindMS, kAtMiddle<weather_at<&input::Weather::wind_speed_m_s>>},
    {kWindDirectionDeg, kAtMiddle<wind_direction_at>},
    {kSkyC, kAtMiddle<sky_at>},
    {kHorizontalInfraredWM2, kAtMiddle<infrared_at>},
    {kDirectNormalWM2, kMeanLight<&input::Weather::direct_normal_w_m2>},
    {kDiffuseHorizontalWM2, kMeanLight<&input::Weather::diffuse_horizontal_w_m2>},
    {kSunAltitudeDeg, kAtMiddle<sun_altitude_at>},
    {kSunAzimuthDeg, kAtMiddle<sun_azimuth_at>},
    {kGroundC, kAtMiddle<ground_at>},
    {kRain, kAtMiddle<rain_at>},
};

constexpr Row kSiteRows[] = {
    {"Site Outdoor Air Drybulb Temperature", "C", kOutdoorAirC},
    {"Site Outdoor Air Dewpoint Temperature", "C", kDewPointC},
    {"Site Outdoor Air Wetbulb Temperature", "C", kWetBulbC},
    {"Site Outdoor Air Humidity Ratio", "kgWater/kgDryAir", kHumidityRatio},
    {"Site Outdoor Air Relative Humidity", "%", kRelativeHumidityPercent},
    {"Site Outdoor Air Barometric Pressure", "Pa", kPressurePa},
    {"Site Wind Speed", "m/s", kWindMS},
    {"Site Wind Direction", "deg", kWindDirectionDeg},
    {"Site Sky Temperature", "C", kSkyC},
    {"Site Horizontal Infrared Radiation Rate per Area", "W/m2", kHorizontalInfraredWM2},
    {"Site Diffuse Solar Radiation Rate per Area", "W/m2", kDiffuseHorizontalWM2},
    {"Site Direct Solar Radiation Rate per Area", "W/m2", kDirectNormalWM2},
    {"Site Ground Temperature", "C", kGroundC},
    {"Site Outdoor Air Density", "kg/m3", kOutdoorDensityKgM3},
    {"Site Solar Azimuth Angle", "deg", kSunAzimuthDeg},
    {"Site Solar Altitude Angle", "deg", kSunAltitudeDeg},
    {"Site Rain Status", "", kRain},
};

void declare_site(Catalogue& catalogue) {
  catalogue.add({0, [](const input::Building&) { return std::vector<Subject>{{"Environment"}}; }}, kSiteRows);
}

}  // namespace

const Component kOfSite{declare_site, kSiteReaders};

}  // namespace heatfront::building::variables
