#include "models/building/probing/site_probes.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "models/physics/air.hpp"
#include "models/physics/solar/sun.hpp"

namespace heatfront::building {
namespace {

physics::SunPath sun_path(const input::Day& day, const input::Location& place) {
  return {physics::solar_date(day.day_of_year), place.latitude_deg, place.longitude_deg, place.time_zone_h};
}

/// The weather of one day at any hour of it.
class SiteDay {
 public:
  SiteDay(const input::Building& building, const input::Weather& weather, const DayResults& results,
          const input::Day& day_before)
      : building_(building),
        weather_(weather),
        day_(results.day),
        row_before_(day_.starts_from_hour_1 ? day_.first_weather_hour : day_before.first_weather_hour + 23),
        row_after_((results.next_day != nullptr ? results.next_day->first_weather_hour
                                                : day_.first_weather_hour + 23)),
        sun_(sun_path(day_, input::simulated_location(building.site, weather))) {}

  [[nodiscard]] double mean(Quantity quantity, double from_h, double length_h) const {
    const double middle_h = from_h + length_h / 2;
    switch (quantity) {
      case Quantity::kDirectNormalWM2:
        return mean_light(weather_.direct_normal_w_m2, middle_h, length_h);
      case Quantity::kDiffuseHorizontalWM2:
        return mean_light(weather_.diffuse_horizontal_w_m2, middle_h, length_h);
      default:
        return at(quantity, middle_h);
    }
  }

 private:
  [[nodiscard]] double row(const std::vector<double>& column, int hour) const {
    return column[hour < 0 ? row_before_ : hour > 23 ? row_after_ : day_.first_weather_hour + hour];
  }

  /// A row holds at the end of its hour.
  [[nodiscard]] double state(const std::vector<double>& column, double time_h) const {
    const double whole_h = std::floor(time_h);
    return std::lerp(row(column, static_cast<int>(whole_h) - 1), row(column, static_cast<int>(whole_h)),
                     time_h - whole_h);
  }

  /// A row holds in the middle of its hour, so a slot has a kink in its middle at most.
  [[nodiscard]] double mean_light(const std::vector<double>& column, double middle_h, double length_h) const {
    const auto light = [&](double time_h) {
      return sun(time_h)[2] >= physics::kSunIsUp ? state(column, time_h + 0.5) : 0;
    };
    return (light(middle_h - length_h / 4) + light(middle_h + length_h / 4)) / 2;
  }

  [[nodiscard]] physics::Point sun(double time_h) const {
    return sun_.direction(physics::SunPath::Hour(time_h));
  }

  [[nodiscard]] double humidity_ratio(double time_h) const {
    return physics::humidity_ratio(state(weather_.relative_humidity, time_h) *
                                       physics::saturation_pressure_pa(state(weather_.dry_bulb_c, time_h)),
                                   state(weather_.pressure_pa, time_h));
  }

  [[nodiscard]] double wind_direction_deg(double time_h) const {
    const int hour = static_cast<int>(time_h);
    const double before_deg = row(weather_.wind_direction_deg, hour - 1);
    const double turn_deg = std::remainder(row(weather_.wind_direction_deg, hour) - before_deg, 360);
    return std::fmod(before_deg + turn_deg * (time_h - hour) + 360, 360);
  }

  [[nodiscard]] double is_raining(double time_h) const {
    if (!day_.uses_rain) return 0;
    if (building_.site.rain_schedule == input::kNone)
      return weather_.is_raining[day_.first_weather_hour + static_cast<int>(time_h)];
    const input::DayProfile profile =
        input::standard_time_profile(building_.schedules[building_.site.rain_schedule], day_);
    return input::value_at(profile, static_cast<int>(time_h) * 3600 + 1800) > 0 ? 1 : 0;
  }

  [[nodiscard]] double at(Quantity quantity, double time_h) const {
    const auto air_c = [&] { return state(weather_.dry_bulb_c, time_h); };
    const auto pressure_pa = [&] { return state(weather_.pressure_pa, time_h); };
    const auto infrared_w_m2 = [&] { return state(weather_.horizontal_infrared_w_m2, time_h); };
    switch (quantity) {
      case Quantity::kDewPointC:
        return state(weather_.dew_point_c, time_h);
      case Quantity::kWetBulbC:
        return physics::wet_bulb_c(air_c(), humidity_ratio(time_h), pressure_pa());
      case Quantity::kRelativeHumidityPercent:
        return 100 * state(weather_.relative_humidity, time_h);
      case Quantity::kHumidityRatio:
        return humidity_ratio(time_h);
      case Quantity::kPressurePa:
        return pressure_pa();
      case Quantity::kOutdoorDensityKgM3:
        return physics::air_density_kg_m3(air_c(), humidity_ratio(time_h), pressure_pa());
      case Quantity::kWindMS:
        return state(weather_.wind_speed_m_s, time_h);
      case Quantity::kWindDirectionDeg:
        return wind_direction_deg(time_h);
      case Quantity::kSkyC:
        return std::sqrt(std::sqrt(infrared_w_m2() / physics::kStefanBoltzmannWM2K4)) -
               physics::kZeroCelsiusK;
      case Quantity::kHorizontalInfraredWM2:
        return infrared_w_m2();
      case Quantity::kSunAltitudeDeg:
        return std::asin(std::clamp(sun(time_h)[2], -1.0, 1.0)) / physics::kRadiansPerDegree;
      case Quantity::kSunAzimuthDeg:
        return std::fmod(std::atan2(sun(time_h)[0], sun(time_h)[1]) / physics::kRadiansPerDegree + 360, 360);
      case Quantity::kGroundC:
        return building_.site.ground_c[day_.month - 1];
      case Quantity::kRain:
        return is_raining(time_h);
      default:
        return air_c();
    }
  }

  const input::Building& building_;
  const input::Weather& weather_;
  const input::Day& day_;
  int row_before_;
  int row_after_;
  physics::SunPath sun_;
};

/// Slots are asked for in order; `step` remembers where the last one ended.
double mean_of_profile(const input::DayProfile& profile, std::size_t& step, int from_s, int to_s) {
  const auto end_s = [&] {
    return step + 1 < profile.size() ? profile[step + 1].start_s : input::kSecondsPerDay;
  };
  while (end_s() <= from_s) ++step;
  double mean = 0;
  for (int at_s = from_s;; ++step) {
    const int until_s = std::min(end_s(), to_s);
    mean += profile[step].value * (until_s - at_s) / (to_s - from_s);
    if (until_s == to_s) return mean;
    at_s = until_s;
  }
}

float ZoneHour::*hourly_part(Quantity quantity) {
  constexpr std::array kParts{&ZoneHour::air_c,     &ZoneHour::mean_radiant_c, &ZoneHour::heating_w,
                              &ZoneHour::cooling_w, &ZoneHour::coil_heating_w, &ZoneHour::coil_cooling_w};
  return kParts.at(static_cast<std::size_t>(quantity) - static_cast<std::size_t>(Quantity::kAirC));
}

std::size_t count_of_subjects(const input::Building& building, Quantity quantity) {
  if (quantity == Quantity::kScheduleValue) return building.schedules.size();
  return is_of_surface(quantity) ? building.surfaces.size() : building.zones.size();
}

}  // namespace

void probe_day(const input::Building& building, const input::Weather& weather, const Probing& probing,
               const DayResults& results, const input::Day& day_before, bool with_zones,
               std::span<float> values) {
  const SiteDay site(building, weather, results, day_before);
  const int per_hour = probing.slots_per_hour;
  for (std::size_t at = 0; at < probing.probes.size(); ++at) {
    const Probe& probe = probing.probes[at];
    const auto fill = [&](auto value_of_slot) {
      for (int slot = 0; slot < 24 * per_hour; ++slot)
        values[slot * probing.probes.size() + at] = static_cast<float>(value_of_slot(slot));
    };
    if (probe.quantity < Quantity::kScheduleValue) {
      fill([&](int slot) { return site.mean(probe.quantity, 1.0 * slot / per_hour, 1.0 / per_hour); });
    } else if (probe.quantity == Quantity::kScheduleValue) {
      const input::DayProfile profile =
          input::standard_time_profile(building.schedules[probe.subject], results.day);
      std::size_t step = 0;
      fill([&](int slot) {
        return mean_of_profile(profile, step, slot * 3600 / per_hour, (slot + 1) * 3600 / per_hour);
      });
    } else if (with_zones && every_method_knows(probe.quantity)) {
      const auto part = hourly_part(probe.quantity);
      fill([&](int slot) { return results.zones[probe.subject][slot / per_hour].*part; });
    }
  }
}

void check_probing(const input::Building& building, const Probing& probing, bool is_default_method) {
  if (probing.slots_per_hour < 1 || 60 % probing.slots_per_hour != 0)
    throw std::invalid_argument("the slots of an hour must be a divisor of 60");
  for (const Probe& probe : probing.probes) {
    if (!is_default_method && !every_method_knows(probe.quantity))
      throw std::invalid_argument("only the default method knows a quantity that is probed");
    if (probe.quantity < Quantity::kScheduleValue) continue;
    if (static_cast<std::size_t>(probe.subject) >= count_of_subjects(building, probe.quantity) ||
        (is_of_people(probe.quantity) &&
         static_cast<std::size_t>(probe.part) >= building.zones[probe.subject].people.size())) {
      throw std::invalid_argument("a probe names something that the building does not have");
    }
  }
}

}  // namespace heatfront::building
