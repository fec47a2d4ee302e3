#include "models/output/summary.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <numeric>

namespace heatfront::output {
namespace {

/// A bijection of the hash for each word, so that no single difference can vanish.
std::uint64_t mix(std::uint64_t hash, std::uint64_t word) {
  constexpr std::uint64_t kGoldenRatio = 0x9e3779b97f4a7c15;
  return std::rotl((hash ^ word) * kGoldenRatio, 29) + 1;
}

std::uint64_t bits(float value) { return std::bit_cast<std::uint32_t>(value); }

}  // namespace

void ZoneTally::add(std::span<const building::ZoneHour> hours) {
  ZoneTally tally = *this;
  for (const building::ZoneHour& hour : hours) {
    tally.air_c_h += hour.air_c;
    tally.heating_wh += hour.heating_w;
    tally.cooling_wh += hour.cooling_w;
    tally.peak_heating_w = std::max(tally.peak_heating_w, hour.heating_w);
    tally.peak_cooling_w = std::max(tally.peak_cooling_w, hour.cooling_w);
    tally.min_air_c = std::min(tally.min_air_c, hour.air_c);
    tally.max_air_c = std::max(tally.max_air_c, hour.air_c);
    tally.hash = mix(mix(tally.hash, bits(hour.air_c)), bits(hour.heating_w) << 32U | bits(hour.cooling_w));
  }
  *this = tally;
}

ZoneSummary ZoneTally::summary(std::string_view name, int multiplier, double floor_area_m2,
                               std::int64_t hours) const {
  const double copies = multiplier;
  return {.name = input::upper_case(name),
          .multiplier = multiplier,
          .floor_area_m2 = floor_area_m2,
          .heating_kwh = copies * heating_wh / 1000,
          .cooling_kwh = copies * cooling_wh / 1000,
          .peak_heating_w = copies * peak_heating_w,
          .peak_cooling_w = copies * peak_cooling_w,
          .mean_air_c = air_c_h / static_cast<double>(hours),
          .min_air_c = min_air_c,
          .max_air_c = max_air_c};
}

void add_up_zones(Summary& summary, std::span<const std::uint64_t> hashes) {
  summary.heating_kwh = summary.cooling_kwh = 0;
  for (const ZoneSummary& zone : summary.zones) {
    summary.heating_kwh += zone.heating_kwh;
    summary.cooling_kwh += zone.cooling_kwh;
  }
  summary.result_hash =
      fmt::format("{:016x}", std::accumulate(hashes.begin(), hashes.end(), std::uint64_t{0}, mix));
}

void Summarizer::add(const building::DayResults& results) {
  for (std::size_t zone = 0; zone < zones_.size(); ++zone) zones_[zone].add(results.zones[zone]);
  hours_ += building::kHoursPerDay;
}

Summary Summarizer::summary() const {
  Summary summary;
  std::vector<std::uint64_t> hashes;
  for (std::size_t at = 0; at < zones_.size(); ++at) {
    const input::Zone& zone = building_.zones[at];
    summary.zones.push_back(zones_[at].summary(zone.name, zone.multiplier, zone.floor_area_m2, hours_));
    hashes.push_back(zones_[at].hash);
  }
  summary.hours = hours_;
  add_up_zones(summary, hashes);
  return summary;
}

}  // namespace heatfront::output
