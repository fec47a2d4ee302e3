// The weather of a run period in the form that the heat balance uses, at any instant.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "models/building/faces/lanes.hpp"
#include "models/input/schedule.hpp"
#include "models/input/weather.hpp"

namespace heatfront::building {

/// The state of the air at the weather station. All of it is linear between half hours.
struct Outdoors {
  float air_c = 0;
  float air_emission_w_m2 = 0;
  float sky_emission_w_m2 = 0;
  float wet_bulb_depression_k = 0;  ///< Known only while it rains.
  float wind_m_s = 0;
  float windward_wind = 0;  ///< The speed to the powers that physics::OutsideConvection names.
  float leeward_wind = 0;
  float root_wind = 0;
  float wind_from_east = 0;  ///< A unit vector at the half hours.
  float wind_from_north = 0;
  float heat_capacity_j_m3k = 0;
  float specific_heat_j_kgk = 0;
};

struct StepWeather {
  Outdoors mean;
  Outdoors end;
  bool is_raining = false;
};

/// What the start, the middle and the end of an hour count for in a step within that hour.
using NodeWeights = std::array<OverStep<float>, 3>;

inline constexpr NodeWeights kWholeHour{{{0.25F, 0}, {0.5F, 0}, {0.25F, 1}}};

/// `from` and `to` are shares of the hour.
NodeWeights node_weights(float from, float to);

class Climate {
 public:
  /// Without a `rain_schedule`, the weather says when it rains.
  Climate(const input::Weather& weather, std::span<const input::Day> days, bool use_rain,
          const input::Schedule* rain_schedule = nullptr);

  [[nodiscard]] StepWeather during(std::size_t day, std::size_t hour, const NodeWeights& weights) const;

  /// The same for a whole hour.
  [[nodiscard]] StepWeather during(std::size_t day, std::size_t hour) const {
    const WeatherDay& weather = weather_days_[weather_day_of_day_[day]];
    return {weather.hourly_means[hour], weather.at_half_hour[2 * hour + 2], weather.is_raining[hour]};
  }

 private:
  struct WeatherDay {
    std::array<Outdoors, 49> at_half_hour;
    std::array<Outdoors, 24> hourly_means;
    std::array<bool, 24> is_raining{};
  };

  std::vector<WeatherDay> weather_days_;  ///< Distinct, so that further years cost nothing.
  std::vector<std::uint32_t> weather_day_of_day_;
};

}  // namespace heatfront::building
