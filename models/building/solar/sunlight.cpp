// The sun and sky of a run period as site-wide signals on a half-hourly grid.
#include "models/building/solar/sunlight.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>

#include "models/physics/solar/sun.hpp"

namespace heatfront::building {
namespace {

using physics::SolarDate;
using physics::SunPath;

/// Shadow periods share their rows while their suns lie this close: twice the width of the sun's disc.
constexpr double kSharedDriftDeg = 1;

SolarDate mean_date(std::span<const SolarDate> dates) {
  SolarDate mean;
  for (const SolarDate& date : dates) {
    mean.sin_declination += date.sin_declination / static_cast<double>(dates.size());
    mean.equation_of_time_h += date.equation_of_time_h / static_cast<double>(dates.size());
  }
  return mean;
}

double drift_deg(const SolarDate& a, const SolarDate& b) {
  return std::hypot(
      (std::asin(a.sin_declination) - std::asin(b.sin_declination)) / physics::kRadiansPerDegree,
      15 * (a.equation_of_time_h - b.equation_of_time_h));
}

/// How many of the days that are left use the same shadows.
std::size_t period_days(std::span<const SolarDate> dates, std::size_t update_days, bool may_share) {
  const auto from = [&](std::size_t day) {
    return dates.subspan(day, std::min(update_days, dates.size() - day));
  };
  const SolarDate first = mean_date(from(0));
  std::size_t count = from(0).size();
  while (may_share && count < dates.size() && drift_deg(first, mean_date(from(count))) <= kSharedDriftDeg) {
    count += from(count).size();
  }
  return count;
}

bool transmittances_vary(const input::Building& building) {
  return std::any_of(building.shading.begin(), building.shading.end(),
                     [&](const input::ShadingPolygon& polygon) {
                       return polygon.transmittance_schedule != input::kNone &&
                              !building.schedules[polygon.transmittance_schedule].is_constant();
                     });
}

class SunlightBuilder {
 public:
  SunlightBuilder(const input::Building& building, const input::Weather& weather,
                  std::span<const input::Day> days, bool use_snow)
      : site_(building.site), weather_(weather), days_(days), use_snow_(use_snow) {
    for (int node = 0; node < kSolarNodesPerDay; ++node) hours_.emplace_back(24.0 * node / kSolarNodesPerDay);
    result_.nodes.resize(days.size() * kSolarNodesPerDay + 1);
    result_.sun_is_up.resize(result_.nodes.size());
    result_.suns.emplace_back();
  }

  void add_period(std::size_t first_day, std::span<const SolarDate> dates) {
    std::array<std::int32_t, kSolarNodesPerDay> rows{};
    const SunPath mean_path = path(mean_date(dates));
    for (int node = 0; node < kSolarNodesPerDay; ++node) {
      const input::Point sun = mean_path.direction(hours_[node]);
      if (sun[2] < physics::kSunIsUp) continue;
      rows[node] = static_cast<std::int32_t>(result_.suns.size());
      result_.suns.push_back({sun, static_cast<std::int32_t>(first_day), node * kSolarNodeSeconds});
    }
    for (std::size_t day = first_day; day < first_day + dates.size(); ++day) {
      const SunPath day_path = path(dates[day - first_day]);
      for (int node = 0; node < kSolarNodesPerDay; ++node) {
        const double cos_zenith = day_path.direction(hours_[node])[2];
        if (cos_zenith >= physics::kSunIsUp) set_daylight(day, node, cos_zenith, rows[node]);
      }
    }
  }

  Sunlight finish() {
    if (!days_.empty()) {  // Under the midnight sun, the last half hour holds.
      result_.nodes.back() = result_.nodes[result_.nodes.size() - 2];
      result_.sun_is_up.back() = result_.sun_is_up[result_.nodes.size() - 2];
    }
    return std::move(result_);
  }

 private:
  [[nodiscard]] SunPath path(const SolarDate& date) const {
    const input::Location& place = weather_.location;
    return {date, place.latitude_deg, place.longitude_deg, place.time_zone_h};
  }

  /// An hour's mean radiation belongs to its middle.
  void set_daylight(std::size_t day, int node, double cos_zenith, std::int32_t row) {
    const std::size_t hour = days_[day].first_weather_hour + node / 2;
    std::size_t hour_before = node % 2 == 1 ? hour : hour - 1;
    if (node == 0) hour_before = day > 0 ? days_[day - 1].first_weather_hour + 23 : hour;
    const auto at_node = [&](const std::vector<double>& hourly) {
      return (hourly[hour_before] + hourly[hour]) / 2;
    };
    const double beam = at_node(weather_.direct_normal_w_m2);
    const double diffuse = at_node(weather_.diffuse_horizontal_w_m2);
    const physics::SkyLight sky =
        physics::perez_sky(beam, diffuse, cos_zenith, weather_.location.elevation_m);
    double reflectance = site_.ground_reflectance[days_[day].month - 1];
    if (use_snow_ && weather_.has_snow[hour] != 0)
      reflectance = std::min(1.0, reflectance * site_.snow_reflectance_factor);

    const std::size_t at = day * kSolarNodesPerDay + node;
    result_.sun_is_up[at] = true;
    result_.nodes[at] = {static_cast<float>(beam),
                         static_cast<float>(sky.circumsolar),
                         static_cast<float>(sky.dome),
                         static_cast<float>(sky.horizon),
                         static_cast<float>(reflectance * (beam * cos_zenith + diffuse)),
                         row};
  }

  const input::Site& site_;
  const input::Weather& weather_;
  std::span<const input::Day> days_;
  bool use_snow_;
  std::vector<SunPath::Hour> hours_;
  Sunlight result_;
};

}  // namespace

Sunlight sunlight(const input::Building& building, const input::Weather& weather,
                  std::span<const input::Day> days, bool use_snow) {
  std::vector<SolarDate> dates;
  dates.reserve(days.size());
  for (const input::Day& day : days) dates.push_back(physics::solar_date(day.day_of_year));
  const auto update_days = static_cast<std::size_t>(std::max(1, building.solar.shadow_update_days));
  const bool may_share = !transmittances_vary(building);

  SunlightBuilder builder(building, weather, days, use_snow);
  for (std::size_t day = 0; day < days.size();) {
    const std::span<const SolarDate> rest = std::span(dates).subspan(day);
    const std::size_t count = period_days(rest, update_days, may_share);
    builder.add_period(day, rest.first(count));
    day += count;
  }
  return builder.finish();
}

}  // namespace heatfront::building
