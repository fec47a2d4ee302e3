#include "models/building/period_run.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstring>

#include "models/building/placement.hpp"
#include "models/building/warm_up.hpp"

namespace heatfront::building {
namespace {

/// Enough days between two meetings of all workers that the meeting costs nothing, and few enough to stay in
/// cache.
std::size_t days_to_buffer(std::size_t zones) { return std::clamp<std::size_t>(256 / zones, 1, 16); }

sync::Simulation make_simulation(BuildingModel& model, const RunOptions& options) {
  devs::Network network(model);
  sync::Options chosen = place(network, options);
  return sync::Simulation(std::move(network), std::move(chosen));
}

/// Gives rank 0 the elements that other ranks hold. `element(zone)` is trivially copyable.
template <class Element>
void gather_by_zone(sync::Transport& transport, std::span<const input::Index> local_zones,
                    const Element& element) {
  if (transport.size() == 1) return;
  constexpr std::size_t kBytes = sizeof(element(0));
  std::string bytes;
  for (const input::Index zone : transport.rank() == 0 ? std::span<const input::Index>{} : local_zones) {
    bytes.append(reinterpret_cast<const char*>(&zone), sizeof zone);
    bytes.append(reinterpret_cast<const char*>(&element(zone)), kBytes);
  }
  for (const std::string& of_rank : transport.gather(bytes)) {
    for (std::size_t at = 0; at < of_rank.size(); at += sizeof(input::Index) + kBytes) {
      input::Index zone = 0;
      std::memcpy(&zone, &of_rank[at], sizeof zone);
      std::memcpy(static_cast<void*>(&element(zone)), &of_rank[at + sizeof zone], kBytes);
    }
  }
}

}  // namespace

PeriodRun::PeriodRun(const input::Building& building, const input::Weather& weather,
                     const input::RunPeriod& period, const RunOptions& options)
    : scene_(building, weather, period, options.quantum_k, face_kernel(options.instruction_set)),
      model_(scene_),
      transport_(*options.transport),
      simulation_(make_simulation(model_, options)),
      buffer_(days_to_buffer(building.zones.size()), DayOfZones(building.zones.size())) {
  for (const ZoneGroup* group : model_.groups()) {
    for (std::size_t member = 0; member < group->members().size(); ++member) {
      const input::Index zone = group->members()[member];
      if (simulation_.is_local(*group)) local_zones_.push_back(zone);
      simulation_.observe(group->hours[member], [this, zone](Time end, const ZoneHour& hour) {
        const auto index = static_cast<std::size_t>((end - buffer_start_) / kHour - 1);
        buffer_[index / kHoursPerDay][zone][index % kHoursPerDay] = hour;
      });
    }
  }
}

void PeriodRun::run_days(std::size_t count) {
  buffer_start_ = simulation_.now();
  simulation_.run_until(buffer_start_ + static_cast<Time::rep>(count) * kDay);
  for (std::size_t day = 0; day < count; ++day) {
    gather_by_zone(
        transport_, local_zones_, [&](input::Index zone) -> auto& { return buffer_[day][zone]; });
  }
}

void PeriodRun::warm_up() {
  WarmUp test(scene_.building.warm_up);
  do {
    run_days(1);
    test.add_day(buffer_.front());
  } while (!transport_.any(transport_.rank() == 0 && test.is_over()));
  warm_up_days_ = test.days();
  has_settled_ = test.has_converged();
  simulation_.inject(model_.end_of_warm_up, {});
  opening_accounts_ = accounts();
}

void PeriodRun::advance(std::size_t most_days, ResultSink& sink) {
  const std::size_t count = std::min({most_days, days_left(), buffer_.size()});
  run_days(count);
  for (std::size_t day = 0; day < count; ++day, ++days_done_) {
    if (transport_.rank() != 0) continue;
    DayResults results{.day = scene_.days[days_done_],
                       .next_day = days_left() > 1 ? &scene_.days[days_done_ + 1] : nullptr,
                       .zones = buffer_[day]};
    for (std::size_t hour = 0; hour < kHoursPerDay; ++hour) {
      results.outdoor_air_c[hour] = scene_.climate.during(days_done_, hour, node_weights(0, 1)).mean.air_c;
    }
    sink.add(results);
  }
}

std::vector<HeatAccount> PeriodRun::accounts() const {
  std::vector<HeatAccount> accounts(scene_.building.zones.size());
  for (const input::Index zone : local_zones_) {
    const Topology::Place place = model_.topology().place_of_zone[zone];
    const ZoneGroup& group = *model_.groups()[place.group];
    accounts[zone] = group.account(simulation_.state(group), place.member);
  }
  gather_by_zone(
      transport_, local_zones_, [&](input::Index zone) -> auto& { return accounts[zone]; });
  return accounts;
}

HeatAccount PeriodRun::report(RunReport& report) const {
  const sync::Statistics statistics = simulation_.statistics();
  report.engine = sync::to_string(simulation_.options().engine);
  report.instruction_set = scene_.kernel.instruction_set;
  report.ranks = transport_.size();
  report.threads = simulation_.options().threads;
  report.logical_processes = model_.groups().size();
  report.warm_up_days += warm_up_days_;
  report.events += statistics.events;
  report.messages += statistics.messages;
  report.rollbacks += statistics.rollbacks;
  if (!has_settled_) {
    report.warnings.push_back(
        fmt::format("The warm-up had not converged after its limit of {} days, so the first days "
                    "still feel the initial temperatures.",
                    warm_up_days_));
  }

  HeatAccount change;
  const std::vector<HeatAccount> closing = accounts();
  for (std::size_t zone = 0; zone < closing.size(); ++zone) {
    change.net_gain_j += closing[zone].net_gain_j - opening_accounts_[zone].net_gain_j;
    change.gross_gain_j += closing[zone].gross_gain_j - opening_accounts_[zone].gross_gain_j;
    change.stored_j += closing[zone].stored_j - opening_accounts_[zone].stored_j;
    report.zone_steps += closing[zone].steps;
  }
  return change;
}

}  // namespace heatfront::building
