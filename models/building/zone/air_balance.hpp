// The air node: the heat balance of a zone's air over one step, with any number of contributors.
//
// A contributor adds to an `AirProblem` what it gives whatever the air does (`flows`), and a `Stage` for each
// thing that it switches at a temperature. The solution then tells each stage its heat and part-load ratio,
// from which the contributor finds its air flow, power and fuel.
#pragma once

#include <array>
#include <boost/container/small_vector.hpp>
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
  void add(const HeatFlow& other, float share) {
    heat_w.mean += share * other.heat_w.mean;
    heat_w.end += share * other.heat_w.end;
    conductance_w_k += share * other.conductance_w_k;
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
  /// Of stages with one threshold, the lowest acts first. Equal ones act together, at one part-load ratio.
  int sequence = 0;
};

/// So many stages need no memory from the heap. A problem may have any number.
inline constexpr std::size_t kMostStages = 4;

/// A value for each stage.
template <class Value>
struct ByStage : boost::container::small_vector<Value, kMostStages> {
  ByStage() : boost::container::small_vector<Value, kMostStages>(kMostStages) {}
};

struct AirProblem {
  float capacity_w_k = 0;  ///< The air's heat capacity over the step's length.
  float start_c = 0;
  float mean_radiant_above_node_k = 0;
  HeatFlow flows;
  ByStage<Stage> stages = {};
  std::size_t stage_count = 0;  ///< Of those in use. Lower it to take the last ones out.

  /// Returns the stage's index, which is also that in `AirSolution::stage_heat_w`.
  std::size_t add(const Stage& stage) {
    if (stage_count >= stages.size()) stages.resize(stage_count + 1);
    stages[stage_count] = stage;
    return stage_count++;
  }
};

/// Where the air is among the thresholds, coolest first: 2k + 1 is held at number k, and 2k is just below it.
using Regime = OverStep<int>;

constexpr bool is_held(int regime) { return regime % 2 == 1; }

struct AirSolution {
  OverStep<float> air_c;
  OverStep<float> radiant_c;
  ByStage<float> stage_heat_w = {};  ///< Means.
  Regime regime;
  float conductance_w_k = 0;  ///< What the air loses for each kelvin, within this step.
  float holding_w = 0;        ///< At the step's end, of the stage that holds the air, if one does.
  /// At the present rate: how far the next change of regime is, and how fast it comes, in kelvin for each
  /// step.
  float switch_distance_k = 0;
  float switch_approach_k = 0;
  float all_stages_w = 0;
  /// From 0 to 1, and 0 for an unlimited stage.
  ByStage<float> part_load_ratio = {};
};

/// `regime` is a first guess.
AirSolution solve_air(const AirProblem& problem, const AirCoupling& faces, Regime regime);

/// The same, into a solution whose memory it keeps.
void solve_air(const AirProblem& problem, const AirCoupling& faces, Regime regime, AirSolution& solution);

/// Set points that an unlimited system holds. They are infinite where there is none.
struct Band {
  float heating_c = -HUGE_VALF;
  float cooling_c = HUGE_VALF;
};

/// The same for the commonest case, which takes a third of the time: a band in place of the problem's stages.
/// Heating is stage 0 of the solution, and cooling stage 1.
AirSolution solve_air(const AirProblem& problem, Band band, const AirCoupling& faces, Regime regime);
void solve_air(const AirProblem& problem, Band band, const AirCoupling& faces, Regime regime,
               AirSolution& solution);

}  // namespace heatfront::building
