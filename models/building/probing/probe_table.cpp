#include "models/building/probing/probe_table.hpp"

#include <algorithm>
#include <utility>

#include "models/building/gather.hpp"
#include "models/building/probing/reader.hpp"
#include "models/building/probing/site_probes.hpp"

namespace heatfront::building {

ProbeTable::ProbeTable(const input::Building& building, const Probing& probing, std::size_t days)
    : column_count_(probing.probes.size()),
      slots_per_hour_(probing.slots_per_hour),
      slot_count_(days * kHoursPerDay * slots_per_hour_),
      day_(column_count_ * kHoursPerDay * slots_per_hour_) {
  for (std::size_t column = 0; column < column_count_; ++column) {
    const Probe& probe = probing.probes[column];
    const input::Index zone = solving_zone(building, probe);
    if (zone == input::kNone || (hourly_part(probe) != nullptr && !samples_hourly_results())) continue;
    zones_.resize(building.zones.size());
    probes_of_zone_.resize(zones_.size());
    probes_of_zone_[zone].push_back(where_it_is_solved(building, probe));
    zones_[zone].columns.push_back(column);
  }
}

std::span<float> ProbeTable::means_of(input::Index zone) {
  ZoneRows& rows = zones_[zone];
  rows.means.resize(slot_count_ * rows.columns.size());
  return rows.means;
}

void ProbeTable::clear() {
  for (ZoneRows& zone : zones_) {
    zone.step_end = {};
    std::fill(zone.means.begin(), zone.means.end(), 0.0F);
  }
}

void ProbeTable::add(input::Index zone, Time end, const Samples& samples) {
  ZoneRows& rows = zones_[zone];
  if (samples.first == 0) rows.step_start = std::exchange(rows.step_end, end);
  if (rows.means.empty()) means_of(zone);
  const Time start = rows.step_start;
  const Time slot_length = kHour / static_cast<Time::rep>(slots_per_hour_);
  const std::size_t count = std::min(Samples::kMost, rows.columns.size() - samples.first);
  for (Time::rep slot = start / slot_length; slot * slot_length < end; ++slot) {
    const Time from = std::max(start, slot * slot_length);
    const Time to = std::min(end, (slot + 1) * slot_length);
    const float share = seconds_of(to - from) / seconds_of(slot_length);
    // From −1 at the step's start to 1 at its end.
    const float place = seconds_of((from - start) - (end - to)) / seconds_of(end - start);
    const float impulse_share = from == start ? 1 / seconds_of(slot_length) : 0;
    float* means = &rows.means[slot * rows.columns.size() + samples.first];
    for (std::size_t i = 0; i < count; ++i) {
      const Sample& sample = samples.of_probe[i];
      means[i] += share * (sample.line.mean + place * (sample.line.end - sample.line.mean)) +
                  impulse_share * sample.impulse_j;
    }
  }
}

void ProbeTable::gather(sync::Transport& transport, std::span<const input::Index> local_zones) {
  if (probes_of_zone_.empty()) return;
  gather_by_zone(transport, local_zones, [&](input::Index zone) { return means_of(zone); });
}

std::span<float> ProbeTable::day(std::size_t day) {
  const std::size_t slots = kHoursPerDay * slots_per_hour_;
  for (const ZoneRows& zone : zones_) {
    if (zone.means.empty()) continue;
    const float* mean = zone.means.data() + day * slots * zone.columns.size();
    for (std::size_t slot = 0; slot < slots; ++slot) {
      for (const std::size_t column : zone.columns) day_[slot * column_count_ + column] = *mean++;
    }
  }
  return day_;
}

}  // namespace heatfront::building
