// The sun and sky of a run period as site-wide signals on a half-hourly grid.
#include "models/building/solar/sunlight.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <map>
#include <optional>
#include <utility>

#include "models/building/solar/in_whole.hpp"
#include "models/building/solar/table_budget.hpp"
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
  return std::ranges::any_of(transmittance_schedules(building), [&](input::Index schedule) {
    return !building.schedules[schedule].is_constant();
  });
}

class SunlightBuilder {
 public:
  SunlightBuilder(const input::Building& building, const input::Weather& weather,
                  std::span<const input::Day> days, bool use_snow)
      : site_(building.site), weather_(weather), days_(days), use_snow_(use_snow) {
    for (int node = 0; node < kSolarNodesPerDay; ++node) hours_.emplace_back(24.0 * node / kSolarNodesPerDay);
    result_.distinct_nodes.reserve(std::min<std::size_t>(days.size(), 366) * kSolarNodesPerDay + 1);
    result_.suns.emplace_back();
  }

  [[nodiscard]] bool has_period(const input::Day& day) const {
    return rows_of_date_[day.day_of_year].has_value();
  }

  void add_period(std::size_t first_day, std::span<const SolarDate> dates) {
    Rows rows{};
    const SunPath mean_path = path(mean_date(dates));
    for (int node = 0; node < kSolarNodesPerDay; ++node) {
      const input::Point sun = mean_path.direction(hours_[node]);
      if (sun[2] < physics::kSunIsUp) continue;
      rows[node] = static_cast<std::int16_t>(result_.suns.size());
      result_.suns.push_back({sun, static_cast<std::int32_t>(first_day), node * kSolarNodeSeconds});
    }
    for (const input::Day& day : days_.subspan(first_day, dates.size()))
      rows_of_date_[day.day_of_year] = rows;
  }

  /// Days come in order, each after its period.
  void add_day(std::size_t day, const SolarDate& date) {
    std::vector<SolarNode>& nodes = result_.distinct_nodes;
    const auto [known, is_new] = first_nodes_.try_emplace(
        {days_[day].first_weather_hour, days_[day].day_of_year}, static_cast<std::uint32_t>(nodes.size()));
    result_.first_of_day.push_back(known->second);
    if (!is_new) return;
    const Rows rows = rows_of_date_[days_[day].day_of_year].value_or(Rows{});
    const SunPath day_path = path(date);
    for (int node = 0; node < kSolarNodesPerDay; ++node) {
      const double cos_zenith = day_path.direction(hours_[node])[2];
      nodes.push_back(cos_zenith >= physics::kSunIsUp ? daylight(day, node, cos_zenith, rows[node])
                                                      : SolarNode{});
    }
  }

  /// Under the midnight sun, the last half hour's light holds to the end.
  Sunlight finish() {
    if (days_.empty()) result_.distinct_nodes.emplace_back();
    result_.first_of_day.push_back(days_.empty() ? 0 : result_.first_of_day.back() + kSolarNodesPerDay - 1);
    return std::move(result_);
  }

 private:
  using Rows = std::array<std::int16_t, kSolarNodesPerDay>;

  [[nodiscard]] SunPath path(const SolarDate& date) const {
    const input::Location& place = input::simulated_location(site_, weather_);
    return {date, place.latitude_deg, place.longitude_deg, place.time_zone_h};
  }

  /// An hour's mean radiation belongs to its middle.
  [[nodiscard]] SolarNode daylight(std::size_t day, int node, double cos_zenith, std::int16_t row) const {
    const std::size_t hour = days_[day].first_weather_hour + node / 2;
    std::size_t hour_before = node % 2 == 1 ? hour : hour - 1;
    if (node == 0) hour_before = day > 0 ? days_[day - 1].first_weather_hour + 23 : hour;
    const auto at_node = [&](const std::vector<double>& hourly) {
      return (hourly[hour_before] + hourly[hour]) / 2;
    };
    const double beam = at_node(weather_.direct_normal_w_m2);
    const double diffuse = at_node(weather_.diffuse_horizontal_w_m2);
    const physics::SkyLight sky =
        physics::perez_sky(beam, diffuse, cos_zenith, input::simulated_location(site_, weather_).elevation_m);
    double reflectance = site_.ground_reflectance[days_[day].month - 1];
    if (use_snow_ && weather_.has_snow[hour] != 0)
      reflectance = std::min(1.0, reflectance * site_.snow_reflectance_factor);

    return {static_cast<float>(beam),
            static_cast<float>(sky.circumsolar),
            static_cast<float>(sky.dome),
            static_cast<float>(sky.horizon),
            static_cast<float>(reflectance * (beam * cos_zenith + diffuse)),
            row,
            true};
  }

  const input::Site& site_;
  const input::Weather& weather_;
  std::span<const input::Day> days_;
  bool use_snow_;
  std::vector<SunPath::Hour> hours_;
  std::vector<std::optional<Rows>> rows_of_date_{367};
  std::map<std::pair<std::int32_t, int>, std::uint32_t>
      first_nodes_;  ///< By weather hour and day of the year.
  Sunlight result_;
};

}  // namespace

std::vector<double> sunlight_settings(const input::Building& building, bool use_snow) {
  std::vector<double> settings(building.site.ground_reflectance.begin(),
                               building.site.ground_reflectance.end());
  settings.insert(settings.end(),
                  {use_snow ? building.site.snow_reflectance_factor : 1,
                   1.0 * building.solar.shadow_update_days, transmittances_vary(building) ? 1.0 : 0.0});
  if (const auto& own = building.site.location; own && building.site.keeps_location)
    settings.insert(settings.end(),
                    {own->latitude_deg, own->longitude_deg, own->time_zone_h, own->elevation_m});
  return settings;
}

Sunlight sunlight(const input::Building& building, const input::Weather& weather,
                  std::span<const input::Day> days, bool use_snow) {
  std::vector<SolarDate> dates;
  dates.reserve(days.size());
  for (const input::Day& day : days) dates.push_back(physics::solar_date(day.day_of_year));
  const auto update_days =
      static_cast<std::size_t>(std::max(1, affordable_update_days(building, days.size())));
  const bool may_share = !transmittances_vary(building);

  SunlightBuilder builder(building, weather, days, use_snow);
  for (std::size_t day = 0; day < days.size(); ++day) {
    if (!builder.has_period(days[day])) {
      // No period runs on into dates that already have one.
      std::size_t fresh = 1;
      while (day + fresh < days.size() && fresh < 366 && !builder.has_period(days[day + fresh])) ++fresh;
      const std::span<const SolarDate> rest = std::span(dates).subspan(day, fresh);
      builder.add_period(day, rest.first(period_days(rest, update_days, may_share)));
    }
    builder.add_day(day, dates[day]);
  }
  return builder.finish();
}

}  // namespace heatfront::building
