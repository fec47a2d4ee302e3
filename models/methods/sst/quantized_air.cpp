#include "models/methods/sst/quantized_air.hpp"

#include <algorithm>
#include <cmath>

#include "models/methods/network/exposure.hpp"

namespace heatfront::methods {

double liqss_offset(double quantum, const LocalMotion& motion) {
  const double whole = std::copysign(quantum, motion.slope);
  if (std::abs(motion.slope) >= motion.decay_per_s * quantum) return whole;
  // The slope vanishes within the quantum. A23 gives half of the way there, as the paper's quanta are (its
  // note 2), and with no drift the whole way is A19's.
  const double acceleration = motion.drift_per_s - motion.decay_per_s * motion.slope;
  if (acceleration * motion.slope >= 0) return motion.slope == 0 ? 0 : whole;
  const double seconds = -motion.slope / acceleration;
  return std::clamp(2 * (motion.slope * seconds + acceleration * seconds * seconds / 2), -quantum, quantum);
}

QuantizedAir::QuantizedAir(const Fabric& fabric, Index zone, Integrator integrator, double quantum_j)
    : sources_c(this, "sources_c", fabric.scene.building.zones[zone].mixing.size()),
      scene_(fabric.scene),
      air_(fabric.scene, zone, fabric.zones[zone].sources),
      integrator_(integrator),
      quantum_j_(quantum_j),
      quantum_k_(quantum_j / air_.capacity_j_k()),
      follows_weather_(air_.follows_weather()),
      has_shades_(fabric.zones[zone].solar.tables.size() > 1) {}

QuantizedAir::State QuantizedAir::initial_state() const {
  State state;
  state.inputs = air_.initial_state();
  state.sources_c.assign(sources_c.size(), kStartC);
  state.air_c = state.quantized_c = state.anchor_c = state.flows.air_c = state.flows.mean_radiant_c = kStartC;
  return state;
}

devs::Time QuantizedAir::time_advance(const State& state) const {
  return state.due_s == 0 ? devs::kNever : devs::Time(std::chrono::seconds(state.due_s - state.now_s));
}

void QuantizedAir::advance(State& state, std::int64_t now_s) {
  const double moved_k = state.slope_k_s * static_cast<double>(now_s - state.now_s);
  state.air_c = std::clamp(state.air_c + moved_k, state.below_c, state.above_c);
  state.is_on_level = state.is_on_level && moved_k == 0;
  state.now_s = now_s;
}

double QuantizedAir::offset_k(const State& state) const {
  if (state.is_on_level || integrator_ == Integrator::kQss) return 0;
  if (integrator_ == Integrator::kCqss) return std::copysign(quantum_k_ / 2, state.slope_k_s);
  const double per_j_k = 1 / air_.capacity_j_k();
  const double heat_w = state.flows.net_w + state.conductance_w_k * (state.quantized_c - state.air_c) +
                        state.drift_w_s * static_cast<double>(state.now_s - state.evaluated_s);
  return liqss_offset(quantum_k_,
                      {heat_w * per_j_k, state.conductance_w_k * per_j_k, state.drift_w_s * per_j_k});
}

void QuantizedAir::internal(State& state, devs::Context& context) const {
  advance(state, state.due_s);
  if (state.is_due_at_level) {
    state.air_c = state.slope_k_s > 0 ? state.above_c : state.below_c;
    state.is_on_level = true;
  }
  state.quantized_c = std::clamp(state.air_c + offset_k(state), state.below_c, state.above_c);
  state.anchor_c = state.air_c;
  state.due_s = 0;
  ++state.steps;
  context.send(air_c, state.quantized_c);
}

void QuantizedAir::external(State& state, devs::Context& context) const {
  advance(state, whole_seconds(context.now()));
  context.receive(sources_c, [&](std::size_t mixing, double value_c) { state.sources_c[mixing] = value_c; });
  context.receive(heat, [&](const FaceHeat& faces) {
    evaluate(state, faces);
    if (second_of_day(state.now_s) != faces.span.to_s) return;
    if (has_shades_) context.send(load_w, state.flows.system_w);
    if (faces.span.to_s % kHourS == 0) context.send(hours, state.ledger.close_hour());
  });
}

void QuantizedAir::take_to_levels(State& state, std::span<const Level> levels) const {
  for (const Level& level : levels) {
    const double gap_k = level.air_c - state.air_c;
    const double heat_j = air_.capacity_j_k() * gap_k;
    // A level that the air has just reached may have moved on meanwhile, and would never be caught up with.
    const bool is_reached = state.is_on_level && !state.flows.holder && &level == &levels.back();
    if ((is_reached || level.stage == state.flows.holder) && std::abs(gap_k) < quantum_k_) {
      state.following_j += heat_j;
      state.air_c = level.air_c;
    } else if (std::isinf(gap_k > 0 ? level.most_w : level.least_w)) {
      state.ledger.add_delivery(static_cast<float>(heat_j), static_cast<float>(heat_j));
      state.air_c = level.air_c;
    }
  }
}

void QuantizedAir::book_interval(State& state, const AirFlows& flows, bool is_held_by_system,
                                 double seconds) {
  // Free air has moved by the flows that were held since the last event. A load is known at both ends.
  const AirFlows& last = state.flows;
  AirFlows mean = last.holder ? midway(last, flows) : last;
  mean.air_c = last.air_c;
  mean.mean_radiant_c = (last.mean_radiant_c + flows.mean_radiant_c) / 2;
  if (last.holder && state.following_j != 0) {
    // What would turn heating into cooling, or the reverse, waits for a later interval.
    const double turning_w = -last.holding_w / 2;
    const double wanted_w = state.following_j / seconds;
    const double following_w = turning_w < 0 ? std::max(wanted_w, turning_w) : std::min(wanted_w, turning_w);
    state.following_j = (wanted_w - following_w) * seconds;
    (is_held_by_system ? mean.system_w : mean.carried_w) += following_w;
    if (is_held_by_system) mean.coil_w += following_w;
  }
  book(mean, seconds, state.ledger);
}

void QuantizedAir::evaluate(State& state, const FaceHeat& faces) const {
  // So strong that a stage holds the air only where that is exactly on its level.
  constexpr double kPullWK = 1e20;
  // The drift is a mean over about this long, since events a second apart would make it noise.
  constexpr double kDriftMemoryS = 60;
  // Air that followed its faces sooner than this would swing from second to second.
  constexpr double kLeastResponseS = 2;

  const auto seconds = static_cast<double>(state.now_s - std::exchange(state.evaluated_s, state.now_s));
  if (is_opening(faces.span, state.now_s)) air_.enter(state.inputs, faces.span);
  if (air_.has_relay())
    state.air_c += air_.jump_k(state.inputs, state.air_c, faces.mean_radiant_c, state.ledger);
  const AirInstant instant{state.quantized_c, faces.mean_radiant_c, faces.to_air_w,
                           state.quantized_c, state.sources_c,      state.sources_c};
  const FreeAir free = air_.pose(
      state.inputs,
      follows_weather_ ? weather_at(scene_, faces.span, second_of_day(state.now_s)) : building::StepWeather{},
      instant);
  take_to_levels(state, free.levels());
  const AirFlows flows = ZoneAir::settle(state.inputs, free, instant, state.air_c, kPullWK);

  const AirFlows& last = state.flows;
  book_interval(state, flows, last.holder == free.offer.stage[0] || last.holder == free.offer.stage[1],
                seconds);

  const double change_w = (flows.net_w - flows.holding_w) - (last.net_w - last.holding_w) +
                          state.conductance_w_k * (flows.air_c - last.air_c);
  state.drift_w_s = (state.drift_w_s * kDriftMemoryS + change_w) / (kDriftMemoryS + seconds);
  state.conductance_w_k = faces.to_air_w_k + flows.conductance_w_k;
  state.slope_k_s = flows.net_w / std::max(air_.capacity_j_k(), kLeastResponseS * state.conductance_w_k);
  state.flows = flows;
  plan(state, free.levels());
}

void QuantizedAir::plan(State& state, std::span<const Level> levels) const {
  state.below_c = -HUGE_VAL;
  state.above_c = HUGE_VAL;
  state.is_on_level = false;
  for (const Level& level : levels) {
    if (level.least_w == level.most_w) continue;
    if (level.air_c < state.air_c) state.below_c = std::max(state.below_c, level.air_c);
    if (level.air_c > state.air_c) state.above_c = std::min(state.above_c, level.air_c);
    if (level.air_c == state.air_c) state.is_on_level = true;
  }

  double wait_s = input::kSecondsPerDay;
  bool is_for_level = false;
  if (state.slope_k_s != 0) {
    const double edge_c = state.anchor_c + std::copysign(quantum_k_, state.slope_k_s);
    const double target_c = std::clamp(edge_c, state.below_c, state.above_c);
    const double until_s = (target_c - state.air_c) / state.slope_k_s;
    is_for_level = target_c == (state.slope_k_s > 0 ? state.above_c : state.below_c) && until_s < wait_s;
    wait_s = std::min(wait_s, until_s);
  }
  // Air at rest has no event of its own, so it wakes when the drift alone has brought a quantum of heat.
  const bool may_rest = integrator_ == Integrator::kLiqss || state.flows.holder;
  const bool has_jumped =
      std::abs(state.air_c - state.anchor_c) > (state.flows.holder ? 0.1 : 1) * quantum_k_;
  if (has_jumped || (may_rest && std::abs(state.drift_w_s) * wait_s * wait_s > 2 * quantum_j_)) {
    wait_s = has_jumped ? 0 : std::sqrt(2 * quantum_j_ / std::abs(state.drift_w_s));
    is_for_level = false;
  }
  state.is_due_at_level = is_for_level;
  state.due_s = state.now_s + static_cast<std::int64_t>(std::max(1.0, wait_s + 0.5));
}

}  // namespace heatfront::methods
