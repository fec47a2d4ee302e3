#include "models/input/objects/flow_limit_check.hpp"

#include <cmath>

#include "models/input/objects/schedule_algebra.hpp"

namespace heatfront::input {

void FlowLimitCheck::warn_if_empty(const Object& flow, Index schedule, const TemperatureRange& range) {
  if (is_ever(schedule, range.min_schedule, kAbove, range.max_schedule))
    flow.warn("No air flows while a minimum temperature is above its maximum");
}

void FlowLimitCheck::warn_of_set_points(const Object& flow, Index schedule, const TemperatureRange& range,
                                        Index zone) {
  const std::optional<Thermostat>& thermostat = building_.zones[zone].thermostat;
  if (!thermostat) return;
  if (is_ever(schedule, thermostat->cooling_schedule, kAbove, range.max_schedule)) {
    flow.warn(
        "A maximum indoor temperature below the cooling set point lets the flow stay shut for days once it "
        "is "
        "passed, so a small change can move the cooling load by several percent");
  }
  for (const Index limit : {range.min_schedule, range.max_schedule}) {
    if (!is_ever(schedule, limit, kEqual, thermostat->heating_schedule) &&
        !is_ever(schedule, limit, kEqual, thermostat->cooling_schedule)) {
      continue;
    }
    return flow.warn(
        "A limit of the indoor temperature equals a set point, so the loads are on a knife edge. Ventilation "
        "never works against the system here, while in EnergyPlus rounding decides; move the limit by 0.5 K");
  }
}

bool FlowLimitCheck::is_ever(Index schedule, Index first, Relation relation, Index second) {
  if (schedule == kNone || first == kNone || second == kNone) return false;
  const auto [entry, is_new] = known_.try_emplace({schedule, first, relation, second});
  if (!is_new) return entry->second;
  const std::vector<Schedule>& all = building_.schedules;
  const std::array sources{&all[schedule], &all[first], &all[second]};
  const Schedule holds = combine(sources, [&](std::span<const double> values) {
    const bool is_related = relation == kEqual ? values[1] == values[2] : values[1] > values[2];
    return values[0] > 0 && std::isfinite(values[1]) && is_related ? 1.0 : 0.0;
  });
  return entry->second = is_ever_on_in_a_week(holds);
}

}  // namespace heatfront::input
