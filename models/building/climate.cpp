#include "models/building/climate.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>
#include <map>
#include <numbers>
#include <tuple>

#include "models/physics/air.hpp"
#include "models/physics/convection.hpp"

namespace heatfront::building {
namespace {

using Four = float __attribute__((vector_size(4 * sizeof(float))));
using Fields = std::array<Four, sizeof(Outdoors) / sizeof(Four)>;

Outdoors blend(const Outdoors* nodes, float first, float second, float third) {
  const auto a = std::bit_cast<Fields>(nodes[0]);
  const auto b = std::bit_cast<Fields>(nodes[1]);
  const auto c = std::bit_cast<Fields>(nodes[2]);
  Fields sum;
  for (std::size_t i = 0; i < sum.size(); ++i) sum[i] = first * a[i] + second * b[i] + third * c[i];
  return std::bit_cast<Outdoors>(sum);
}

/// Remembers a function of a weather value; a file holds a few hundred different ones. Each has one place,
/// which its latest rival takes from it.
template <class Result>
class Remembered {
 public:
  explicit Remembered(Result (*function)(double)) : function_(function) {}

  Result operator()(double argument) {
    constexpr std::uint64_t kGoldenRatio = 0x9E3779B97F4A7C15;
    const auto bits = std::bit_cast<std::uint64_t>(argument);
    Entry& entry = entries_[(bits ^ bits >> 32U) * kGoldenRatio >> (64 - kPlaceBits)];
    if (entry.argument != argument) entry = {argument, function_(argument)};
    return entry.result;
  }

 private:
  static constexpr unsigned kPlaceBits = 10;

  struct Entry {
    double argument = std::numeric_limits<double>::quiet_NaN();
    Result result{};
  };

  Result (*function_)(double);
  std::vector<Entry> entries_{std::size_t{1} << kPlaceBits};
};

/// Turns the file's rows into states of the air.
class Interpolator {
 public:
  explicit Interpolator(const input::Weather& weather) : weather_(weather) {}

  /// Half-way between two rows, which may be the same one.
  Outdoors between(std::size_t before, std::size_t after, bool is_wet) {
    const auto middle = [&](const std::vector<double>& column) {
      return (column[before] + column[after]) / 2;
    };
    const double air_c = middle(weather_.dry_bulb_c);
    const double pressure_pa = middle(weather_.pressure_pa);
    const double humidity =
        physics::humidity_ratio(middle(weather_.relative_humidity) * saturation_pa_(air_c), pressure_pa);
    const double specific_heat_j_kgk = physics::air_specific_heat_j_kgk(humidity);
    const double wind_m_s = middle(weather_.wind_speed_m_s);
    const Two powers = wind_powers_(wind_m_s);
    const double turn_deg = weather_.wind_direction_deg[after] - weather_.wind_direction_deg[before];
    const Two from = wind_vector_(middle(weather_.wind_direction_deg) + (std::abs(turn_deg) > 180 ? 180 : 0));
    const auto narrow = [](double value) { return static_cast<float>(value); };
    return {.air_c = narrow(air_c),
            .air_emission_w_m2 = narrow(physics::black_emission_w_m2(air_c)),
            .sky_emission_w_m2 = narrow(middle(weather_.horizontal_infrared_w_m2)),
            .wet_bulb_depression_k =
                is_wet ? narrow(air_c - physics::wet_bulb_c(air_c, humidity, pressure_pa)) : 0,
            .wind_m_s = narrow(wind_m_s),
            .windward_wind = narrow(powers[0]),
            .leeward_wind = narrow(powers[1]),
            .root_wind = narrow(std::sqrt(wind_m_s)),
            .wind_from_east = narrow(from[0]),
            .wind_from_north = narrow(from[1]),
            .heat_capacity_j_m3k =
                narrow(physics::air_density_kg_m3(air_c, humidity, pressure_pa) * specific_heat_j_kgk),
            .specific_heat_j_kgk = narrow(specific_heat_j_kgk)};
  }

 private:
  using Two = std::array<double, 2>;

  const input::Weather& weather_;
  Remembered<double> saturation_pa_{physics::saturation_pressure_pa};
  Remembered<Two> wind_powers_{[](double speed_m_s) {
    return Two{std::pow(speed_m_s, physics::kWindwardExponent),
               std::pow(speed_m_s, physics::kLeewardExponent)};
  }};
  Remembered<Two> wind_vector_{[](double direction_deg) {
    const double radians = direction_deg * std::numbers::pi / 180;
    return Two{std::sin(radians), std::cos(radians)};
  }};
};

/// A schedule counts by its value in the middle of each hour.
std::array<bool, 24> rainy_hours(const input::Weather& weather, const input::Day& day,
                                 const input::Schedule* schedule) {
  std::array<bool, 24> is_raining{};
  const input::DayProfile profile =
      schedule != nullptr ? input::standard_time_profile(*schedule, day) : input::DayProfile();
  for (int hour = 0; hour < 24; ++hour) {
    is_raining[hour] = schedule != nullptr ? input::value_at(profile, hour * 3600 + 1800) > 0
                                           : weather.is_raining[day.first_weather_hour + hour] != 0;
  }
  return is_raining;
}

}  // namespace

NodeWeights node_weights(float from, float to) {
  // The integrals of the first and the last node's hat functions; the middle one takes the rest.
  const float early_from = std::max(0.0F, 1 - 2 * from);
  const float early_to = std::max(0.0F, 1 - 2 * to);
  const float late_from = std::max(0.0F, 2 * from - 1);
  const float late_to = std::max(0.0F, 2 * to - 1);
  float first = (early_from + early_to) / 2;
  float last = (late_from + late_to) / 2;
  if (from < 0.5F && to > 0.5F) {
    const float early_share = (0.5F - from) / (to - from);
    first *= early_share;
    last *= 1 - early_share;
  }
  return {{{first, early_to}, {1 - first - last, 1 - early_to - late_to}, {last, late_to}}};
}

Climate::Climate(const input::Weather& weather, std::span<const input::Day> days, bool use_rain,
                 const input::Schedule* rain_schedule) {
  Interpolator interpolator(weather);
  std::map<std::tuple<std::size_t, std::size_t, std::array<bool, 24>>, std::uint32_t> known;
  weather_days_.reserve(std::min(days.size(), weather.dates.size() + 2));
  for (std::size_t day = 0; day < days.size(); ++day) {
    // The first day follows itself, as it does during the warm-up.
    const std::size_t first_row = days[day].first_weather_hour;
    const std::size_t last_row =
        days[day].starts_from_hour_1 ? first_row : days[day == 0 ? 0 : day - 1].first_weather_hour + 23;
    const auto is_raining =
        use_rain ? rainy_hours(weather, days[day], rain_schedule) : std::array<bool, 24>{};
    const auto [entry, is_new] = known.try_emplace({last_row, first_row, is_raining}, weather_days_.size());
    weather_day_of_day_.push_back(entry->second);
    if (!is_new) continue;

    WeatherDay& added = weather_days_.emplace_back();
    added.is_raining = is_raining;
    added.at_half_hour[0] = interpolator.between(last_row, last_row, added.is_raining[0]);
    for (std::size_t hour = 0; hour < 24; ++hour) {
      const std::size_t row = first_row + hour;
      const bool is_wet = added.is_raining[hour];
      const bool will_be_wet = hour < 23 && added.is_raining[hour + 1];
      added.at_half_hour[2 * hour + 1] = interpolator.between(hour == 0 ? last_row : row - 1, row, is_wet);
      added.at_half_hour[2 * hour + 2] = interpolator.between(row, row, is_wet || will_be_wet);
      added.hourly_means[hour] =
          blend(&added.at_half_hour[2 * hour], kWholeHour[0].mean, kWholeHour[1].mean, kWholeHour[2].mean);
    }
  }
}

StepWeather Climate::during(std::size_t day, std::size_t hour, const NodeWeights& weights) const {
  const WeatherDay& weather = weather_days_[weather_day_of_day_[day]];
  const Outdoors* nodes = &weather.at_half_hour[2 * hour];
  return {blend(nodes, weights[0].mean, weights[1].mean, weights[2].mean),
          blend(nodes, weights[0].end, weights[1].end, weights[2].end), weather.is_raining[hour]};
}

}  // namespace heatfront::building
