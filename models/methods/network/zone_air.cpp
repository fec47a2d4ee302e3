#include "models/methods/network/zone_air.hpp"

#include <algorithm>
#include <cmath>

namespace heatfront::methods {

AirFlows midway(const AirFlows& a, const AirFlows& b) {
  AirFlows mean;
  for (const auto member : {&AirFlows::air_c, &AirFlows::mean_radiant_c, &AirFlows::gains_w,
                            &AirFlows::carried_w, &AirFlows::system_w, &AirFlows::coil_w}) {
    mean.*member = (a.*member + b.*member) / 2;
  }
  return mean;
}

void book(const AirFlows& flows, double seconds, building::Ledger& ledger) {
  const auto over_time = [&](double value) { return static_cast<float>(value * seconds); };
  ledger.hour.air_c += over_time(flows.air_c);
  ledger.hour.mean_radiant_c += over_time(flows.mean_radiant_c);
  ledger.add_gain(over_time(flows.gains_w));
  ledger.add_gain(over_time(flows.carried_w));
  ledger.add_delivery(over_time(flows.system_w), over_time(flows.coil_w));
}

ZoneAir::ZoneAir(const building::Scene& scene, input::Index zone, std::span<const input::Index> sources)
    : zone_(scene.building.zones[zone]),
      capacity_j_k_(scene.air_capacity_j_k(zone_)),
      slots_(scene),
      gains_(scene.building, zone, sources, slots_),
      exchange_(scene, zone_, slots_) {
  if (zone_.thermostat) system_.emplace(scene, zone_, slots_);
}

bool ZoneAir::follows_weather() const {
  return system_ || !zone_.outdoor_air_flows.empty() || !zone_.mixing.empty();
}

bool ZoneAir::has_switches() const {
  const auto is_bounded = [](const input::TemperatureRange& range) {
    return range.min_schedule != input::kNone || range.max_schedule != input::kNone;
  };
  return std::any_of(zone_.outdoor_air_flows.begin(), zone_.outdoor_air_flows.end(),
                     [&](const input::OutdoorAirFlow& flow) {
                       return is_bounded(flow.indoor) || flow.min_difference_schedule != input::kNone;
                     }) ||
         std::any_of(zone_.mixing.begin(), zone_.mixing.end(), [&](const input::Mixing& mixing) {
           return is_bounded(mixing.zone) || is_bounded(mixing.source) ||
                  mixing.difference_schedule != input::kNone;
         });
}

double ZoneAir::jump_k(State& state, double air_c, double mean_radiant_c, building::Ledger& ledger) const {
  if (!system_) return 0;
  const auto before_c = static_cast<float>(air_c);
  const float after_c =
      system_->react(state.schedules.values, before_c, static_cast<float>(mean_radiant_c), state.relay);
  if (after_c == before_c) return 0;
  const auto heat_j = static_cast<float>(capacity_j_k_ * (after_c - air_c));
  ledger.add_delivery(heat_j, heat_j);
  return after_c - air_c;
}

FreeAir ZoneAir::pose(State& state, const building::StepWeather& weather, const AirInstant& instant) const {
  const building::SlotValues values = state.schedules.values;
  const auto air_c = static_cast<float>(instant.air_c);
  const auto sensed_c = static_cast<float>(instant.sensed_c);
  gains_.update(state.gains, values, air_c);
  FreeAir free;
  building::AirProblem& problem = free.problem;
  problem.start_c = sensed_c;
  if (system_) {
    free.offer = system_->offer(values, state.relay, state.gains.occupants, exchange_.outdoor_c(weather),
                                weather.mean.specific_heat_j_kgk, air_c, problem);
  }
  exchange_.add_outdoor_air(values, weather, sensed_c, problem);
  const auto heat_w = [&](const building::HeatFlow& flow) {
    return flow.heat_w.end - flow.conductance_w_k * instant.air_c;
  };
  free.net_w = instant.from_faces_w + state.gains.convective_w + heat_w(problem.flows);
  for (std::size_t i = 0; i < zone_.mixing.size(); ++i) {
    const float flow_w_k =
        exchange_.mixing_w_k(i, values, weather, sensed_c, static_cast<float>(instant.sensed_sources_c[i]));
    free.net_w += flow_w_k * (instant.sources_c[i] - instant.air_c);
    problem.flows.conductance_w_k += flow_w_k;
    state.mixing_w_k[i] = flow_w_k;
  }

  const auto distance_k = [&](std::size_t at) { return std::abs(free.storage[at].air_c - instant.air_c); };
  free.storage.resize(problem.stages.size());
  for (std::size_t i = 0; i < problem.stage_count; ++i) {
    const building::Stage& stage = problem.stages[i];
    const double full_w = heat_w(stage.full);
    free.storage[i] = {stage.threshold_c.end + stage.radiant_share * (instant.air_c - instant.mean_radiant_c),
                       std::min(full_w, 0.0), stage.acts_above ? 0 : std::max(full_w, 0.0), i};
    for (std::size_t at = i; at > 0 && distance_k(at) > distance_k(at - 1); --at) {
      std::swap(free.storage[at], free.storage[at - 1]);
    }
  }
  return free;
}

AirFlows ZoneAir::settle(const State& state, const FreeAir& free, const AirInstant& instant, double air_c,
                         double pull_w_k) {
  AirFlows flows{.air_c = instant.air_c,
                 .mean_radiant_c = instant.mean_radiant_c,
                 .net_w = free.net_w,
                 .gains_w = state.gains.convective_w,
                 .holder = {},
                 .conductance_w_k = free.problem.flows.conductance_w_k};
  building::AirSolution solution;
  solution.stage_heat_w.resize(free.problem.stages.size());
  solution.air_c.mean = static_cast<float>(instant.air_c);
  for (const Level& level : free.levels()) {
    const double aim_w = pull_w_k * (level.air_c - air_c);
    const double heat_w = std::clamp(aim_w - flows.net_w, level.least_w, level.most_w);
    solution.stage_heat_w[level.stage] = static_cast<float>(heat_w);
    if (heat_w > level.least_w && heat_w < level.most_w) {
      flows.net_w = aim_w;
      flows.holder = level.stage;
      flows.holding_w = heat_w;
    } else if (heat_w != 0) {
      flows.net_w += heat_w;
      flows.conductance_w_k += free.problem.stages[level.stage].full.conductance_w_k;
    }
  }
  const building::IdealSystem::Delivery delivery = building::IdealSystem::delivery(free.offer, solution);
  flows.system_w = delivery.to_zone_w;
  flows.coil_w = delivery.coil_w;
  flows.carried_w = flows.net_w - instant.from_faces_w - flows.gains_w - flows.system_w;
  return flows;
}

}  // namespace heatfront::methods
