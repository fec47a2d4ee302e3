// Internal. Air that flows only while temperatures are within limits, as a contributor to the air node.
//
// A flow that drives the zone towards one of its limits would chatter there, so it is a stage, and holds the
// air at that limit. Every other limit is crossed once: the flow counts for the share of the step that lies
// within it, and the zone's steps close in on the crossing.
#pragma once

#include <cmath>

#include "models/building/zone/air_balance.hpp"
#include "models/building/zone/trajectory.hpp"

namespace heatfront::building {

/// Air that is held on a limit is within it, whatever the rounding.
inline constexpr float kOnLimitK = 1e-3F;

struct LimitedFlow {
  float flow_w_k = 0;
  OverStep<float> supply_c;
  OverStep<float> lowest_c{-HUGE_VALF, -HUGE_VALF};  ///< Of the zone's air.
  OverStep<float> highest_c{HUGE_VALF, HUGE_VALF};
  /// The flow fades over this range about each limit, where two zones must agree on it.
  float throttling_range_k = 0;
};

/// The share of a step in which a line lies between two limits, each of which may be blurred over a range.
float share_within(OverStep<float> value, float lowest, float highest, float range = 0);

/// Adds the flow to the problem: as it is, as one stage, or as two with a throttling range.
void add_limited_flow(const LimitedFlow& flow, AirProblem& problem);

/// Until a line meets a limit that it is not on; infinite if it never does.
float seconds_to_limit(Line line, float lowest, float highest);

}  // namespace heatfront::building
