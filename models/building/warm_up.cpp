#include "models/building/warm_up.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace heatfront::building {

void WarmUp::add_day(std::span<const std::array<ZoneHour, kHoursPerDay>> zones) {
  std::vector<input::Index> all(zones.size());
  std::iota(all.begin(), all.end(), 0);
  end_day(compare_day(zones, all));
}

bool WarmUp::compare_day(std::span<const std::array<ZoneHour, kHoursPerDay>> zones,
                         std::span<const input::Index> own) {
  constexpr float kLeastLoadW = 100;
  const auto same_temperature = [&](float today_c, float before_c) {
    return std::abs(today_c - before_c) <= limits_.temperature_tolerance_k;
  };
  const auto same_load = [&](float today_w, float before_w) {
    return std::abs(today_w - before_w) <= limits_.load_tolerance * today_w;
  };

  bool has_repeated = true;
  yesterday_.resize(zones.size());
  for (const input::Index zone : own) {
    Extremes today{zones[zone][0].air_c, zones[zone][0].air_c, kLeastLoadW, kLeastLoadW};
    for (const ZoneHour& hour : zones[zone]) {
      today = {std::min(today.min_air_c, hour.air_c), std::max(today.max_air_c, hour.air_c),
               std::max(today.heating_w, hour.heating_w), std::max(today.cooling_w, hour.cooling_w)};
    }
    const Extremes& before = yesterday_[zone];
    has_repeated = has_repeated && same_temperature(today.min_air_c, before.min_air_c) &&
                   same_temperature(today.max_air_c, before.max_air_c) &&
                   same_load(today.heating_w, before.heating_w) &&
                   same_load(today.cooling_w, before.cooling_w);
    yesterday_[zone] = today;
  }
  return has_repeated;
}

}  // namespace heatfront::building
