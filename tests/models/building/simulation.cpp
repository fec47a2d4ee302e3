#include "tests/models/building/simulation.hpp"

#include <cmath>

#include "models/input/made_up_weather.hpp"
#include "models/physics/constants.hpp"

namespace heatfront::testing {
namespace {

struct Recorder : output::Summarizer {
  using Summarizer::Summarizer;

  void add(const building::DayResults& results) override {
    Summarizer::add(results);
    hours_of_zone.resize(results.zones.size());
    for (std::size_t zone = 0; zone < results.zones.size(); ++zone) {
      hours_of_zone[zone].insert(hours_of_zone[zone].end(), results.zones[zone].begin(),
                                 results.zones[zone].end());
    }
    for (std::size_t at = 0; at < results.probed.size(); ++at)
      slots_of_probe[at % slots_of_probe.size()].push_back(results.probed[at]);
  }

  std::vector<std::vector<building::ZoneHour>> hours_of_zone;
  std::vector<std::vector<float>> slots_of_probe;
};

}  // namespace

Simulated simulate(const input::Building& building, const input::Weather& weather,
                   const building::RunOptions& options) {
  Recorder recorder(building);
  recorder.slots_of_probe.resize(options.probing.probes.size());
  building::RunReport report = building::simulate(building, weather, options, recorder);
  Simulated simulated{std::move(recorder.hours_of_zone), recorder.summary(),
                      std::move(recorder.slots_of_probe)};
  simulated.summary.run = std::move(report);
  return simulated;
}

input::Building cut_to_january(input::Building building, int days) {
  building.run_periods.front().end_month = 1;
  building.run_periods.front().end_day = days;
  return building;
}

const input::Weather& made_up_weather() {
  static const input::Weather weather = input::parse_weather(input::made_up_epw(), "made-up.epw");
  return weather;
}

input::Weather dark_weather(const std::function<double(double)>& air_c) {
  input::Weather weather = made_up_weather();
  weather.location.elevation_m = 0;
  for (std::size_t row = 0; row < weather.dry_bulb_c.size(); ++row) {
    weather.dry_bulb_c[row] = air_c(static_cast<double>(row + 1));
    weather.horizontal_infrared_w_m2[row] = physics::black_emission_w_m2(weather.dry_bulb_c[row]);
    weather.pressure_pa[row] = 101325;
    weather.relative_humidity[row] = weather.wind_speed_m_s[row] = weather.liquid_precipitation_mm[row] = 0;
    weather.direct_normal_w_m2[row] = weather.diffuse_horizontal_w_m2[row] = 0;
    weather.is_raining[row] = 0;
  }
  return weather;
}

double rms_difference_k(const Simulated& a, const Simulated& b) {
  double sum_k2 = 0;
  double count = 0;
  for (std::size_t zone = 0; zone < a.hours_of_zone.size(); ++zone) {
    for (std::size_t hour = 0; hour < a.hours_of_zone[zone].size(); ++hour, ++count) {
      sum_k2 += std::pow(a.hours_of_zone[zone][hour].air_c - b.hours_of_zone[zone].at(hour).air_c, 2);
    }
  }
  return std::sqrt(sum_k2 / count);
}

}  // namespace heatfront::testing
