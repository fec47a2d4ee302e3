// What happens to a zone between its steps: changes of schedules, orders, and the choice of the next event.
#include <algorithm>
#include <cmath>
#include <limits>

#include "models/building/zone/zone.hpp"

namespace heatfront::building {

void Zone::take_changes(State& state, const AirSolution& last) const {
  const float convective_w = state.gains.convective_w;
  const float radiant_w = state.gains.radiant_w;
  const bool is_midnight = state.now == state.midnight();
  const bool is_change = is_midnight || state.now == state.next_change();
  const bool may_switch_vents = is_change && has_vents_ && air_exchange_.is_due_to_change(state.schedules);
  const float vents_w = may_switch_vents ? outdoor_air_w(state) : 0;
  const bool may_change_demand = is_change && system_ && !system_->is_plain();
  const float shortfall_before_k = may_change_demand ? shortfall_k(state) : 0;
  if (is_change) slots_.advance(state.schedules, state.day, is_midnight ? 0 : state.schedules.next_change_s);
  if (is_change && orders_) orders_->choose_set_points(state.schedules.values);
  if (is_change || (gains_.follow_air(state.gains) &&
                    std::abs(state.air_c - state.gains.air_c) > scene_.tolerances.message_k)) {
    gains_.update(state.gains, state.schedules.values, state.air_c);
  }
  state.has_jumped = false;
  if (!is_change && !(system_ && system_->has_hysteresis())) return;

  const float vents_change_w = may_switch_vents ? outdoor_air_w(state) - vents_w : 0;
  take_jump(state, state.gains.convective_w - convective_w + vents_change_w,
            state.gains.radiant_w - radiant_w, last);
  if (may_change_demand) take_new_demand(state, shortfall_before_k, last);
}

[[gnu::noinline]] float Zone::shortfall_k(const State& state) const {
  return system_->shortfall_k(state.schedules.values, state.air_c, state.mean_radiant_c, state.relay);
}

[[gnu::noinline]] void Zone::take_new_demand(State& state, float shortfall_before_k,
                                             const AirSolution& last) const {
  const float move_k = std::abs(shortfall_k(state) - shortfall_before_k);
  if (move_k <= scene_.tolerances.message_k) return;
  state.has_jumped = true;
  state.wanted_step_s =
      std::min(state.wanted_step_s, step_choice_.after_jump({.air_move_k = move_k}, last.conductance_w_k));
}

[[gnu::noinline]] void Zone::approach_switch(State& state, const AirSolution& last) const {
  const StepWeather hour = scene_.climate.during(state.day, state.hour);
  if (air_exchange_.stays_shut(state.schedules.values, hour)) return;
  const AirExchange::Switch next = air_exchange_.next_switch(
      state.schedules.values, hour, seconds_of(state.hour_start + kHour - state.now),
      {state.air_c, 2 * (last.air_c.end - last.air_c.mean) / state.last_step_s}, state.mixed_air);
  if (next.heat_w == 0) return;
  // The step that takes the switch is as short as one after such a jump. The air moves furthest as the flow
  // stops, and fastest as it starts.
  const float shut_w_k = std::min(last.conductance_w_k, step_choice_.air_conductance_w_k());
  const float across_s =
      step_choice_.after_jump({.air_move_k = next.heat_w / shut_w_k}, last.conductance_w_k + next.flow_w_k);
  state.wanted_step_s = std::min(state.wanted_step_s, std::max(next.until_s, across_s));
}

void Zone::take_jump(State& state, float surplus_w, float radiant_w, const AirSolution& last) const {
  // The surplus now moves the air, unless the system makes up for it.
  const SlotValues values = state.schedules.values;
  Jump jump{.radiant_w = radiant_w};
  float room_to_move_k = std::numeric_limits<float>::infinity();
  if (system_) {
    jump.air_k = system_->react(values, state.air_c, state.mean_radiant_c, state.relay) - state.air_c;
    state.air_c += jump.air_k;
    state.ledger.add_jump(air_capacity_j_k_ * jump.air_k);
    surplus_w -= last.holding_w + last.conductance_w_k * jump.air_k;
    room_to_move_k = system_->slack_k(values, state.air_c, state.mean_radiant_c, state.relay, -surplus_w);
  }
  jump.air_move_k = std::min(room_to_move_k, std::abs(surplus_w) / last.conductance_w_k);
  if (jump.air_k != 0) state.air_drift_k = 0;
  state.has_jumped |= jump.air_k != 0 || jump.air_move_k > 0;
  state.wanted_step_s = std::min(state.wanted_step_s, step_choice_.after_jump(jump, last.conductance_w_k));
  // A short step shows how fast the air returns from its cut-out, so that the next ones can close in on the
  // trip.
  if (std::abs(jump.air_k) > scene_.tolerances.step_k && system_->has_hysteresis())
    state.wanted_step_s = std::min(state.wanted_step_s, seconds_of(kLadderTick));
}

void Zone::obey(State& state, const Order& order) const {
  const float before_w = state.gains.convective_w + outdoor_air_w(state);
  orders_->take(order, state.schedules.values);
  orders_->choose_set_points(state.schedules.values);
  gains_.update(state.gains, state.schedules.values, state.air_c);
  AirSolution estimate;
  estimate.conductance_w_k = step_choice_.air_conductance_w_k();
  take_jump(state, state.gains.convective_w + outdoor_air_w(state) - before_w, 0, estimate);
  // A short step shows where the air now heads, which the controller is waiting to hear.
  state.wanted_step_s = std::min(state.wanted_step_s, seconds_of(kLadderTick));
  plan(state, estimate);
  set_boundaries(state);
}

[[gnu::noinline]] float Zone::outdoor_air_w(const State& state) const {
  AirProblem problem;
  problem.start_c = state.air_c;
  air_exchange_.add_outdoor_air(state.schedules.values,
                                scene_.climate.during(state.day, state.hour, weights_until(state, state.now)),
                                state.air_c, problem);
  for (const Stage& vent : std::span(problem.stages.data(), problem.stage_count)) {
    if (vent.acts_above ? state.air_c > vent.threshold_c.mean : state.air_c < vent.threshold_c.mean)
      problem.flows.add(vent.full, 1);
  }
  return problem.flows.mean_w(state.air_c);
}

void Zone::plan(State& state, const AirSolution& last) const {
  const bool shades_may_move = envelope_.shades().may_move(hour_node(state));
  const float limit_s = shades_may_move ? std::min(state.wanted_step_s, kQuarterHourS) : state.wanted_step_s;
  const bool takes_hour = limit_s >= kHourS && state.now == state.hour_start;
  state.next = std::min(takes_hour ? state.now + kHour : next_rung(state.now, limit_s), state.next_change());

  // A relay trips at an instant of its own, which the steps close in on from before.
  if (system_ && system_->has_hysteresis() && !state.has_jumped && last.switch_approach_k > 0 &&
      last.holding_w == 0) {
    const float until_s = state.last_step_s * last.switch_distance_k / last.switch_approach_k;
    state.next = std::min(state.next, state.now + devs::from_seconds(std::clamp(until_s, 0.1F, kHourS)));
  }
}

void Zone::heed(State& state, Time now, std::size_t link, float slope_change_k_s) const {
  const float limit_s = step_choice_.across_kink(ends_[link].weight * slope_change_k_s);
  if (limit_s < seconds_of(state.next - state.now))
    state.next = std::min(state.next, next_rung(now, limit_s));
}

}  // namespace heatfront::building
