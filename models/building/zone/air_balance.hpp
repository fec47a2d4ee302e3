// The heat balance of a zone's air over one step, with whatever switches at a temperature.
#pragma once

#include <array>
#include <cmath>
#include <cstddef>

#include "models/building/faces/faces.hpp"

namespace heatfront::building {

/// Gives the air heat_w − conductance · air.
struct HeatFlow {
  OverStep<float> heat_w;
  float conductance_w_k = 0;

  void add_air(float flow_w_k, OverStep<float> from_c) {
    heat_w.mean += flow_w_k * from_c.mean;
    heat_w.end += flow_w_k * from_c.end;
    conductance_w_k += flow_w_k;
  }
  [[nodiscard]] float mean_w(float air_c) const { return heat_w.mean - conductance_w_k * air_c; }
};

/// Something that is fully on past a temperature, off before it, and on as much as holds it there in between:
/// heating, cooling, or a vent that shuts when the room gets cool.
struct Stage {
  OverStep<float> threshold_c;
  float radiant_share = 0;  ///< Of the mean radiant temperature in the one that it senses.
  bool acts_above = false;
  HeatFlow full;  ///< Infinite for an unlimited one.
};

inline constexpr std::size_t kMostStages = 4;

struct AirProblem {
  float capacity_w_k = 0;  ///< The air's heat capacity over the step's length.
  float start_c = 0;
  float mean_radiant_above_node_k = 0;
  HeatFlow flows;
  std::array<Stage, kMostStages> stages;
  std::size_t stage_count = 0;

  /// Returns the stage's index, which is also that in `AirSolution::stage_heat_w`.
  std::size_t add(const Stage& stage) {
    stages[stage_count] = stage;
    return stage_count++;
  }
};

/// Where the air is among the stages, coolest first: 2k + 1 is held at stage k, and 2k is just below it.
using Regime = OverStep<int>;

struct AirSolution {
  OverStep<float> air_c;
  OverStep<float> radiant_c;
  std::array<float, kMostStages> stage_heat_w{};  ///< Means.
  Regime regime;
  float conductance_w_k = 0;  ///< What the air loses for each kelvin, within this step.
  float holding_w = 0;        ///< At the step's end, of the stage that holds the air, if one does.
  /// At the present rate: how far the next change of regime is, and how fast it comes, in kelvin for each
  /// step.
  float switch_distance_k = 0;
  float switch_approach_k = 0;
};

/// `regime` is a first guess.
AirSolution solve_air(const AirProblem& problem, const AirCoupling& faces, Regime regime);

/// Set points that an unlimited system holds. They are infinite where there is none.
struct Band {
  float heating_c = -HUGE_VALF;
  float cooling_c = HUGE_VALF;
};

/// The same for the commonest case, which takes a third of the time: a band in place of the problem's stages.
/// Heating is stage 0 of the solution, and cooling stage 1.
AirSolution solve_air(const AirProblem& problem, Band band, const AirCoupling& faces, Regime regime);

}  // namespace heatfront::building
