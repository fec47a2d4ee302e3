#include "models/building/period_run.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "models/building/gather.hpp"
#include "models/building/placement.hpp"
#include "models/building/preparation.hpp"
#include "models/building/probing/site_probes.hpp"

namespace heatfront::building {
namespace {

/// Enough days between two meetings of all workers that the meeting costs nothing, and few enough to stay in
/// cache.
std::size_t days_to_buffer(std::size_t zones) { return std::clamp<std::size_t>(256 / zones, 1, 16); }

sync::Simulation make_simulation(BuildingModel& model, std::size_t days, const RunOptions& options) {
  devs::Network network(model);
  sync::Options chosen = place(network, static_cast<Time::rep>(days) * kDay, options);
  prepare_in_parallel(model, network, chosen);
  return sync::Simulation(std::move(network), std::move(chosen));
}

}  // namespace

PeriodRun::PeriodRun(const input::Building& building, const input::Weather& weather,
                     const input::RunPeriod& period, const RunOptions& options)
    : weather_(weather),
      probing_(options.probing),
      scene_(building,
             options.site_tables != nullptr ? *options.site_tables : *std::make_unique<SiteTables>(weather),
             period, options.quantum_k, face_kernel(options.instruction_set)),
      probe_table_(building, probing_, days_to_buffer(building.zones.size())),
      model_(scene_, options.controller, probe_table_.sampled()),
      transport_(*options.transport),
      simulation_(make_simulation(model_, scene_.days.size(), options)),
      buffer_(days_to_buffer(building.zones.size()), DayOfZones(building.zones.size())),
      // A controller may share memory with the sink.
      holds_back_(simulation_.options().threads > 1 && !options.controller),
      held_{.zones = holds_back_ ? buffer_ : std::vector<DayOfZones>(), .probed = {}},
      position_{WarmUp(building.warm_up)} {
  for (const ZoneGroup* group : model_.groups()) {
    for (std::size_t member = 0; member < group->members().size(); ++member) {
      const input::Index zone = group->members()[member];
      if (simulation_.is_local(*group)) local_zones_.push_back(zone);
      simulation_.observe(group->hours[member], [this, zone](Time end, const ZoneHour& hour) {
        const auto index = static_cast<std::size_t>((end - buffer_start_) / kHour - 1);
        buffer_[index / kHoursPerDay][zone][index % kHoursPerDay] = hour;
      });
      if (probe_table_.sampled().empty()) continue;
      simulation_.observe(group->samples[member], [this, zone](Time end, const Samples& samples) {
        probe_table_.add(zone, end - buffer_start_, samples);
      });
    }
  }
}

void PeriodRun::run_days(std::size_t count) {
  buffer_start_ = simulation_.now();
  probe_table_.clear();
  simulation_.run_until(buffer_start_ + static_cast<Time::rep>(count) * kDay, [this] { flush(); });
  for (std::size_t day = 0; day < count; ++day) {
    gather_by_zone(transport_, local_zones_,
                   [&](input::Index zone) { return std::span(buffer_[day][zone]); });
  }
  probe_table_.gather(transport_, local_zones_);
}

template <class Archive>
void PeriodRun::Position::serialize(Archive& archive, unsigned /*version*/) {
  std::size_t zones = opening_accounts.size();
  archive& warm_up& is_warm& days_done& zones;
  opening_accounts.resize(zones);
  for (HeatAccount& account : opening_accounts) {
    archive& account.net_gain_j& account.gross_gain_j& account.stored_j;
  }
}

std::string PeriodRun::position() const { return devs::to_bytes(position_); }

void PeriodRun::resume(std::string_view position) { devs::from_bytes(position, position_); }

void PeriodRun::warm_up_one_day() {
  run_days(1);
  position_.warm_up.add_day(buffer_.front());
  position_.is_warm = transport_.any(transport_.rank() == 0 && position_.warm_up.is_over());
  if (!position_.is_warm) return;
  simulation_.inject(model_.end_of_warm_up, {});
  position_.opening_accounts = accounts();
}

void PeriodRun::advance(std::size_t most_days, ResultSink& sink) {
  if (!position_.is_warm) return warm_up_one_day();
  const std::size_t count = std::min({most_days, days_left(), buffer_.size()});
  run_days(count);
  const std::size_t first_day = std::exchange(position_.days_done, days_done() + count);
  if (transport_.rank() != 0) return;
  const auto probed = [&](std::size_t day) {
    return probing_.probes.empty() ? std::span<float>() : probe_table_.day(day);
  };
  if (!holds_back_ || days_left() == 0) {
    for (std::size_t day = 0; day < count; ++day) give(first_day + day, buffer_[day], probed(day), sink);
    return;
  }
  held_.sink = &sink;
  held_.first_day = first_day;
  held_.zones.swap(buffer_);
  for (std::size_t day = 0; day < count; ++day) {
    const std::span<float> values = probed(day);
    held_.probed.emplace_back(values.begin(), values.end());
  }
}

void PeriodRun::flush() {
  for (std::size_t day = 0; day < held_.probed.size(); ++day)
    give(held_.first_day + day, held_.zones[day], held_.probed[day], *held_.sink);
  held_.probed.clear();
}

void PeriodRun::give(std::size_t day, const DayOfZones& zones, std::span<float> probed,
                     ResultSink& sink) const {
  DayResults results{.day = scene_.days[day],
                     .next_day = day + 1 < scene_.days.size() ? &scene_.days[day + 1] : nullptr,
                     .zones = zones};
  for (std::size_t hour = 0; hour < kHoursPerDay; ++hour)
    results.outdoor_air_c[hour] = scene_.climate.during(day, hour).mean.air_c;
  if (!probing_.probes.empty()) {
    probe_day(scene_.building, weather_, probing_, results, scene_.days[std::max<std::size_t>(day, 1) - 1],
              !probe_table_.samples_hourly_results(), probed);
    results.probed = probed;
  }
  sink.add(results);
}

std::vector<HeatAccount> PeriodRun::accounts() const {
  std::vector<HeatAccount> accounts(scene_.building.zones.size());
  for (const input::Index zone : local_zones_) accounts[zone] = model_.account(simulation_, zone);
  gather_by_zone(transport_, local_zones_, [&](input::Index zone) { return std::span(&accounts[zone], 1); });
  return accounts;
}

HeatAccount PeriodRun::report(RunReport& report) const {
  const sync::Statistics statistics = simulation_.statistics();
  report.engine = sync::to_string(simulation_.options().engine);
  report.instruction_set = scene_.kernel.instruction_set;
  report.ranks = transport_.size();
  report.threads = simulation_.options().threads;
  report.logical_processes = model_.groups().size();

  report.worker_of_zone.clear();
  for (const Topology::Place place : model_.topology().place_of_zone)
    report.worker_of_zone.push_back(static_cast<int>(
        worker_of(*model_.groups()[place.group], simulation_.network(), simulation_.options())));
  report.warm_up_days += position_.warm_up.days();
  report.events += statistics.events;
  report.messages += statistics.messages;
  report.rollbacks += statistics.rollbacks;
  if (!position_.warm_up.has_converged()) {
    report.warnings.push_back(
        fmt::format("The warm-up had not converged after its limit of {} days, so the first days "
                    "still feel the initial temperatures.",
                    position_.warm_up.days()));
  }

  HeatAccount change;
  const std::vector<HeatAccount> closing = accounts();
  for (std::size_t zone = 0; zone < closing.size(); ++zone) {
    change.net_gain_j += closing[zone].net_gain_j - position_.opening_accounts[zone].net_gain_j;
    change.gross_gain_j += closing[zone].gross_gain_j - position_.opening_accounts[zone].gross_gain_j;
    change.stored_j += closing[zone].stored_j - position_.opening_accounts[zone].stored_j;
    report.zone_steps += closing[zone].steps;
  }
  return change;
}

}  // namespace heatfront::building
