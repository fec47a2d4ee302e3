// Small buildings and weathers for tests, and a way to run them and keep every hour.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "models/building/simulate.hpp"
#include "models/output/summary.hpp"

namespace heatfront::testing {

struct Simulated {
  std::vector<std::vector<building::ZoneHour>> hours_of_zone;
  output::Summary summary;
  std::vector<std::vector<float>> slots_of_probe;
};

Simulated simulate(const input::Building& building, const input::Weather& weather,
                   const building::RunOptions& options = {});

/// The first days of the model's run period only.
input::Building cut_to_january(input::Building building, int days);

const input::Weather& made_up_weather();

/// No sun, no wind, dry air at sea level, and a sky at the air's temperature, which is given at the end of
/// each hour.
input::Weather dark_weather(const std::function<double(double hour)>& air_c);

/// Of hourly air temperatures, over all zones.
double rms_difference_k(const Simulated& a, const Simulated& b);

}  // namespace heatfront::testing
