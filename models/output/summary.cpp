#include "models/output/summary.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bit>

namespace heatfront::output {
namespace {

/// A bijection of the hash for each word, so that no single difference can vanish.
std::uint64_t mix(std::uint64_t hash, std::uint64_t word) {
  constexpr std::uint64_t kGoldenRatio = 0x9e3779b97f4a7c15;
  return std::rotl((hash ^ word) * kGoldenRatio, 29) + 1;
}

std::uint64_t bits(float value) { return std::bit_cast<std::uint32_t>(value); }

}  // namespace

void Summarizer::add(const building::DayResults& results) {
  for (std::size_t zone = 0; zone < zones_.size(); ++zone) {
    Tally tally = zones_[zone];
    for (const building::ZoneHour& hour : results.zones[zone]) {
      tally.air_c_h += hour.air_c;
      tally.heating_wh += hour.heating_w;
      tally.cooling_wh += hour.cooling_w;
      tally.peak_heating_w = std::max(tally.peak_heating_w, hour.heating_w);
      tally.peak_cooling_w = std::max(tally.peak_cooling_w, hour.cooling_w);
      tally.min_air_c = std::min(tally.min_air_c, hour.air_c);
      tally.max_air_c = std::max(tally.max_air_c, hour.air_c);
      tally.hash = mix(mix(tally.hash, bits(hour.air_c)), bits(hour.heating_w) << 32U | bits(hour.cooling_w));
    }
    zones_[zone] = tally;
  }
  hours_ += building::kHoursPerDay;
}

Summary Summarizer::summary() const {
  Summary summary;
  std::uint64_t hash = 0;
  for (std::size_t at = 0; at < zones_.size(); ++at) {
    const input::Zone& zone = building_.zones[at];
    const Tally& tally = zones_[at];
    const double copies = zone.multiplier;
    summary.zones.push_back({.name = input::upper_case(zone.name),
                             .multiplier = zone.multiplier,
                             .floor_area_m2 = zone.floor_area_m2,
                             .heating_kwh = copies * tally.heating_wh / 1000,
                             .cooling_kwh = copies * tally.cooling_wh / 1000,
                             .peak_heating_w = copies * tally.peak_heating_w,
                             .peak_cooling_w = copies * tally.peak_cooling_w,
                             .mean_air_c = tally.air_c_h / static_cast<double>(hours_),
                             .min_air_c = tally.min_air_c,
                             .max_air_c = tally.max_air_c});
    summary.heating_kwh += summary.zones.back().heating_kwh;
    summary.cooling_kwh += summary.zones.back().cooling_kwh;
    hash = mix(hash, tally.hash);
  }
  summary.hours = hours_;
  summary.result_hash = fmt::format("{:016x}", hash);
  return summary;
}

}  // namespace heatfront::output
