#include "models/building/zone/limited_flow.hpp"

#include <algorithm>

namespace heatfront::building {
namespace {

float share_not_below(OverStep<float> value, OverStep<float> limit, float range) {
  if (std::isinf(limit.mean)) return limit.mean < 0 ? 1 : 0;
  const float margin = value.mean - limit.mean;
  const float sweep = std::max(2 * std::abs(value.end - limit.end - margin), range);
  if (sweep < kOnLimitK) return margin > -kOnLimitK ? 1 : 0;
  return std::clamp(0.5F + margin / sweep, 0.0F, 1.0F);
}

float share_not_above(OverStep<float> value, OverStep<float> limit, float range) {
  return share_not_below({-value.mean, -value.end}, {-limit.mean, -limit.end}, range);
}

/// `side` is 1 for a flow that cools the air down to `limit_c`, and -1 for one that warms it up to there.
void add_stages(const HeatFlow& full, OverStep<float> limit_c, float side, float range_k,
                AirProblem& problem) {
  const bool acts_above = side > 0;
  if (range_k < kOnLimitK) {
    problem.add({.threshold_c = limit_c, .acts_above = acts_above, .full = full});
    return;
  }
  // A ramp is a steeper flow that starts at one edge, and is traded for the true one at the other.
  const float half_k = side * range_k / 2;
  const OverStep<float> shut_c{limit_c.mean - half_k, limit_c.end - half_k};
  const OverStep<float> open_c{limit_c.mean + half_k, limit_c.end + half_k};
  HeatFlow ramp;
  ramp.add_air(std::abs(full.mean_w(open_c.mean)) / range_k, shut_c);
  HeatFlow rest = full;
  rest.add(ramp, -1);
  problem.add({.threshold_c = shut_c, .acts_above = acts_above, .full = ramp});
  problem.add({.threshold_c = open_c, .acts_above = acts_above, .full = rest});
}

}  // namespace

float share_within(OverStep<float> value, float lowest, float highest, float range) {
  return std::max(0.0F, share_not_below(value, {lowest, lowest}, range) +
                            share_not_above(value, {highest, highest}, range) - 1);
}

void add_limited_flow(const LimitedFlow& flow, AirProblem& problem) {
  if (flow.flow_w_k <= 0 || flow.lowest_c.mean > flow.highest_c.mean) return;
  const float range_k = flow.throttling_range_k;
  const float cools_k = flow.lowest_c.mean - flow.supply_c.mean;
  const float warms_k = flow.supply_c.mean - flow.highest_c.mean;
  const bool holds_lowest = std::isfinite(cools_k) && cools_k >= 0;
  const bool holds_highest = std::isfinite(warms_k) && warms_k >= 0 && !holds_lowest;
  // A flow keeps the air from its other limit, so a guess that the air passes it would make itself true.
  const OverStep<float> air_c{problem.start_c, problem.start_c};
  const float share = std::min(holds_lowest ? 1 : share_not_below(air_c, flow.lowest_c, range_k),
                               holds_highest ? 1 : share_not_above(air_c, flow.highest_c, range_k));
  if (share == 0) return;

  HeatFlow full;
  full.add_air(share * flow.flow_w_k, flow.supply_c);
  if (holds_lowest) {
    add_stages(full, flow.lowest_c, 1, std::min(range_k, 2 * cools_k), problem);
  } else if (holds_highest) {
    add_stages(full, flow.highest_c, -1, std::min(range_k, 2 * warms_k), problem);
  } else {
    problem.flows.add(full, 1);
  }
}

float seconds_to_limit(Line line, float lowest, float highest) {
  float soonest_s = HUGE_VALF;
  for (const float limit : {lowest, highest}) {
    const float seconds = (limit - line.value_c) / line.slope_k_s;
    if (seconds >= 0 && std::abs(limit - line.value_c) > kOnLimitK) soonest_s = std::min(soonest_s, seconds);
  }
  return soonest_s;
}

}  // namespace heatfront::building
