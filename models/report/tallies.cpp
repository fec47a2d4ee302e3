#include "models/report/tallies.hpp"

#include <algorithm>
#include <map>

namespace heatfront::report {
namespace {

void add_flows(const Flows& part, double copies, Flows& sum) {
  for (std::size_t path = 0; path < sum.in_wh.size(); ++path) {
    sum.in_wh[path] += copies * part.in_wh[path];
    sum.out_wh[path] += copies * part.out_wh[path];
  }
}

}  // namespace

Tallies::Tallies(const input::Building& building, const building::Probing& probing)
    : building_(building),
      probe_count_(probing.probes.size()),
      slots_per_hour_(probing.slots_per_hour),
      columns_(building.zones.size()),
      zones_(building.zones.size()) {
  std::map<building::Probe, std::size_t> column_of;
  for (std::size_t column = 0; column < probe_count_; ++column) column_of[probing.probes[column]] = column;
  for (input::Index zone = 0; zone < std::ssize(zones_); ++zone) {
    for (std::size_t path = 0; path < kProbedPaths.size(); ++path) {
      const auto found = column_of.find({kProbedPaths[path], zone});
      if (found == column_of.end()) {
        columns_.clear();
        return;
      }
      columns_[zone][path] = found->second;
    }
  }
}

void Tallies::add_paths(std::size_t zone, std::span<const float> probed, Flows& day) const {
  for (std::size_t hour = 0; hour < building::kHoursPerDay; ++hour) {
    for (std::size_t path = 0; path < kProbedPaths.size(); ++path) {
      double mean_w = 0;
      for (std::size_t slot = hour * slots_per_hour_; slot < (hour + 1) * slots_per_hour_; ++slot) {
        mean_w += probed[slot * probe_count_ + columns_[zone][path]];
      }
      mean_w /= static_cast<double>(slots_per_hour_);
      if (kProbedPaths[path] == building::Quantity::kAirStorageW) mean_w = -mean_w;
      day.in_wh[1 + path] += std::max(mean_w, 0.0);
      day.out_wh[1 + path] += std::max(-mean_w, 0.0);
    }
  }
}

DayValues Tallies::add(const building::DayResults& results) {
  const input::Day& date = results.day;
  if (months_.empty() || months_.back().month != date.month || months_.back().year != date.year) {
    months_.push_back({date.year, date.month, {}});
  }
  if (results.probed.empty()) columns_.clear();
  DayValues heating_w{};
  DayValues cooling_w{};
  for (std::size_t zone = 0; zone < zones_.size(); ++zone) {
    const double copies = building_.zones[zone].multiplier;
    Flows day;
    for (std::size_t hour = 0; hour < building::kHoursPerDay; ++hour) {
      const building::ZoneHour& means = results.zones[zone][hour];
      day.in_wh[0] += means.heating_w;
      day.out_wh[0] += means.cooling_w;
      heating_w[hour] += copies * means.heating_w;
      cooling_w[hour] += copies * means.cooling_w;
    }
    if (has_paths()) add_paths(zone, results.probed, day);
    add_flows(day, copies, zones_[zone]);
    add_flows(day, copies, months_.back().flows);
  }
  DayValues net_w{};
  for (std::size_t hour = 0; hour < building::kHoursPerDay; ++hour) {
    peak_heating_w_ = std::max(peak_heating_w_, heating_w[hour]);
    peak_cooling_w_ = std::max(peak_cooling_w_, cooling_w[hour]);
    net_w[hour] = heating_w[hour] - cooling_w[hour];
  }
  return net_w;
}

}  // namespace heatfront::report
