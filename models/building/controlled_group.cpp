#include "models/building/controlled_group.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace heatfront::building {
namespace {

/// Finer than this, the rounding of temperatures would cause events.
constexpr double kLeastSensorQuantumK = 1e-3;

/// When a value that is `moved_k` from the one last sent will be a quantum from it. It aims a little beyond,
/// so that a value which slows down gets there in few steps.
Time until_next_quantum(double moved_k, double slope_k_s, double quantum_k) {
  const double left_k = 1.01 * quantum_k - (slope_k_s > 0 ? moved_k : -moved_k);
  return devs::from_seconds(std::clamp<double>(left_k / std::abs(slope_k_s), 0.1, kHourS));
}

}  // namespace

ZonePorts ControlledGroup::ports(std::size_t member, double quantum_k) {
  if (!(quantum_k >= kLeastSensorQuantumK && std::isfinite(quantum_k))) {
    throw std::invalid_argument(
        fmt::format("a controller's quantum is finite and at least {} K", kLeastSensorQuantumK));
  }
  quanta_k_[member] = std::min(quanta_k_[member], quantum_k);
  return {air_c_[member],     outdoor_c_[member], today_[member],     gain_w_[member],
          heating_c_[member], cooling_c_[member], opening_m2_[member]};
}

ControlledGroup::State ControlledGroup::initial_state() const {
  State state{ZoneGroup::initial_state(), std::vector<Sensor>(members().size())};
  state.group.until_next_ns = 0;
  return state;
}

void ControlledGroup::internal(State& state, devs::Context& context) const {
  if (context.now() > Time::zero()) ZoneGroup::internal(state.group, context);
  sense(state, context);
}

void ControlledGroup::external(State& state, devs::Context& context) const {
  ZoneGroup::external(state.group, context);
  thread_local std::vector<Order> orders;
  orders.assign(members().size(), {});
  context.receive(gain_w_, [](std::size_t member, double value) { orders[member].gain_w = value; });
  context.receive(heating_c_, [](std::size_t member, double value) { orders[member].heating_c = value; });
  context.receive(cooling_c_, [](std::size_t member, double value) { orders[member].cooling_c = value; });
  context.receive(opening_m2_, [](std::size_t member, double value) { orders[member].opening_m2 = value; });

  // A zone first steps to this instant under its old orders.
  bool must_step = false;
  for (std::size_t member = 0; member < orders.size(); ++member) {
    Zone::State& zone = state.group.zones[member];
    if (orders[member].is_empty() || zone.now == context.now()) continue;
    zone.next = context.now();
    must_step = true;
  }
  if (must_step) ZoneGroup::internal(state.group, context);
  for (std::size_t member = 0; member < orders.size(); ++member) {
    if (!orders[member].is_empty()) zone(member).obey(state.group.zones[member], orders[member]);
  }
  sense(state, context);
}

void ControlledGroup::sense(State& state, devs::Context& context) const {
  for (std::size_t member = 0; member < members().size(); ++member) {
    Zone::State& zone = state.group.zones[member];
    if (is_controlled(member) && zone.now == context.now())
      sense(member, zone, state.sensors[member], context);
  }
  schedule(state.group, context.now());
}

void ControlledGroup::sense(std::size_t member, Zone::State& zone, Sensor& sensor,
                            devs::Context& context) const {
  if (sensor.midnight_ns != zone.midnight().count() || sensor.is_warm_up != zone.repeats_day) {
    sensor.midnight_ns = zone.midnight().count();
    sensor.is_warm_up = zone.repeats_day;
    const input::Day& day = scene().days[zone.day];
    context.send(today_[member],
                 {static_cast<std::int16_t>(day.year), static_cast<std::uint8_t>(day.month),
                  static_cast<std::uint8_t>(day.day), day.today.type, day.daylight_saving, zone.repeats_day});
  }
  const auto follow = [&](const devs::Output<double>& port, Line line, double& told_c) {
    if (std::abs(line.value_c - told_c) >= quanta_k_[member]) context.send(port, told_c = line.value_c);
    zone.next = std::min(
        zone.next, zone.now + until_next_quantum(line.value_c - told_c, line.slope_k_s, quanta_k_[member]));
  };
  follow(outdoor_c_[member], this->zone(member).outdoor_air(zone), sensor.outdoor_c);
  follow(air_c_[member], {zone.air_c, 2 * zone.air_drift_k / zone.last_step_s}, sensor.air_c);
}

}  // namespace heatfront::building
