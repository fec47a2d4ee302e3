#include "models/building/zone/air_balance.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include "models/building/zone/staircase.hpp"

namespace heatfront::building {
namespace {

using staircase::Condition;
using staircase::Linear;

/// The air is one more exact mode. Under a linear drive it follows a line plus exp(−x·t/Δt), so that
/// Δt · slope at the end = (end − start) + κ(x) · (start + end − 2·mean), with
/// κ = (1 − e⁻ˣ − x·e⁻ˣ) / (1 + e⁻ˣ − 2(1 − e⁻ˣ)/x). Polynomials give it to 0.2 %, alike on every machine.
float end_slope_weight(float x) {
  if (x > 3) {
    const float y = std::min(x, 40.0F) / 4;
    const float root = 1 + y + y * y * (0.5F + y * (1.F / 6) + y * y * (1.F / 24));
    const float growth = (root * root) * (root * root);
    return x * (growth - 1 - x) / (x * (growth + 1) - 2 * (growth - 1));
  }
  const float above =
      1 + x * (1.F / 3 +
               x * (1.F / 12 + x * (1.F / 60 + x * (1.F / 360 + x * (1.F / 2520 + x * (1.F / 20160))))));
  const float below =
      1.F / 3 + x * (1.F / 6 + x * (1.F / 20 +
                                    x * (1.F / 90 + x * (1.F / 504 + x * (1.F / 3360 + x * (1.F / 25920))))));
  return above / below;
}

/// The heat that the stages must give to air that starts at `start_c`.
OverStep<Linear> demand_w(const AirProblem& problem, const AirCoupling& faces, float start_c) {
  const StepMatrix<float>& loss = faces.conductance_w_k;
  const float flow_w_k = problem.flows.conductance_w_k;
  const float capacity = problem.capacity_w_k;
  const float weight = end_slope_weight((loss.end_by_end + flow_w_k) / capacity);
  return {{loss.mean_by_mean + flow_w_k, loss.mean_by_end + capacity,
           faces.heat_w.mean + problem.flows.heat_w.mean + capacity * start_c},
          {loss.end_by_mean - 2 * weight * capacity, loss.end_by_end + flow_w_k + (1 + weight) * capacity,
           faces.heat_w.end + problem.flows.heat_w.end + (1 - weight) * capacity * start_c}};
}

/// All but the stages' heat and the outlook.
void settle_at(OverStep<float> air_c, Regime regime, const AirProblem& problem, const AirCoupling& faces,
               AirSolution& solution) {
  const StepMatrix<float>& radiant = faces.radiant_by_air;
  solution.air_c = air_c;
  solution.radiant_c = {
      faces.radiant_c.mean + radiant.mean_by_mean * air_c.mean + radiant.mean_by_end * air_c.end,
      faces.radiant_c.end + radiant.end_by_mean * air_c.mean + radiant.end_by_end * air_c.end};
  solution.regime = regime;
  solution.conductance_w_k =
      faces.conductance_w_k.end_by_mean + faces.conductance_w_k.end_by_end + problem.flows.conductance_w_k;
  solution.holding_w = solution.switch_distance_k = solution.switch_approach_k = 0;
}

/// For air that is held at the step's end, with this much heat.
void foresee_release(OverStep<float> holding_w, AirSolution& solution) {
  const float per_conductance = 1 / solution.conductance_w_k;
  solution.holding_w = holding_w.end;
  const float rise_k = 2 * (holding_w.end - holding_w.mean) * per_conductance;
  solution.switch_distance_k = std::abs(holding_w.end) * per_conductance;
  solution.switch_approach_k = holding_w.end > 0 ? -rise_k : rise_k;
}

/// For free air that heads for a threshold.
void foresee_capture(float excess_k, AirSolution& solution) {
  solution.switch_distance_k = std::abs(excess_k);
  solution.switch_approach_k = 2 * std::abs(solution.air_c.end - solution.air_c.mean);
}

/// The regimes of a band, numbered as those of its two stages.
enum BandRegime { kHeated = 1, kFree = 2, kCooled = 3 };

/// Goes one regime towards the solution, unless it is there.
bool move_in_band(int& regime, Band band, float air_c, float needed_w) {
  const int before = regime;
  if (regime == kFree) {
    regime = air_c > band.cooling_c ? kCooled : air_c < band.heating_c ? kHeated : kFree;
  } else if (regime == kHeated ? needed_w < 0 : needed_w > 0) {
    regime = kFree;
  }
  return regime != before;
}

}  // namespace

void solve_air(const AirProblem& problem, Band band, const AirCoupling& faces, Regime regime,
               AirSolution& solution) {
  const OverStep<Linear> demand = demand_w(problem, faces, problem.start_c);
  const auto held_c = [&](int held) { return held == kHeated ? band.heating_c : band.cooling_c; };
  const bool stays_held =
      (regime.end == kHeated || regime.end == kCooled) && std::isfinite(held_c(regime.end));
  regime.mean = regime.end = stays_held ? regime.end : kFree;

  OverStep<float> air_c;
  OverStep<float> needed_w;
  int moves_left = 16;
  do {
    air_c = regime.mean != kFree && regime.end != kFree
                ? OverStep<float>{held_c(regime.mean), held_c(regime.end)}
                : intersection(regime.mean == kFree ? demand.mean : Linear{1, 0, held_c(regime.mean)},
                               regime.end == kFree ? demand.end : Linear{0, 1, held_c(regime.end)});
    needed_w = {demand.mean.at(air_c), demand.end.at(air_c)};
  } while (moves_left-- > 0 && (move_in_band(regime.end, band, air_c.end, needed_w.end) ||
                                move_in_band(regime.mean, band, air_c.mean, needed_w.mean)));

  settle_at(air_c, regime, problem, faces, solution);
  solution.all_stages_w = regime.mean == kFree ? 0 : needed_w.mean;
  solution.stage_heat_w[0] = regime.mean == kHeated ? needed_w.mean : 0;
  solution.stage_heat_w[1] = regime.mean == kCooled ? needed_w.mean : 0;
  if (regime.end != kFree) {
    foresee_release(needed_w, solution);
  } else if (const float ahead_c = air_c.end > air_c.mean ? band.cooling_c : band.heating_c;
             std::isfinite(ahead_c)) {
    foresee_capture(air_c.end - ahead_c, solution);
  }
}

[[gnu::noinline]] void solve_air(const AirProblem& problem, const AirCoupling& faces, Regime regime,
                                 AirSolution& solution) {
  const StepMatrix<float>& radiant = faces.radiant_by_air;
  const OverStep<Linear> demand = demand_w(problem, faces, problem.start_c);
  Condition<true> mean(
      problem, demand.mean,
      {radiant.mean_by_mean, radiant.mean_by_end, -faces.radiant_c.mean - problem.mean_radiant_above_node_k},
      regime.mean);
  Condition<false> end(
      problem, demand.end,
      {radiant.end_by_mean, radiant.end_by_end, -faces.radiant_c.end - problem.mean_radiant_above_node_k},
      regime.end);

  OverStep<float> air_c = find_regimes(mean, end);
  if (const std::optional<int> passed = end.first_passed(problem.start_c, air_c.end)) {
    // A stage that brings the air to its threshold then stops, but a line from the start through the mean
    // would overshoot. So the end is tried as if the air had been there all along.
    end.set_demand(demand_w(problem, faces, end.level_c(*passed)).end);
    air_c = find_regimes(mean, end);
    if (end.regime() != 2 * *passed + 1) {
      end.set_demand(demand.end);
      air_c = find_regimes(mean, end);
    }
  }

  settle_at(air_c, {mean.regime(), end.regime()}, problem, faces, solution);
  if (solution.stage_heat_w.size() < problem.stage_count) {
    solution.stage_heat_w.resize(problem.stage_count);
    solution.part_load_ratio.resize(problem.stage_count);
  }
  mean.share_out(problem, solution);
  if (is_held(end.regime())) {
    foresee_release({mean.unmet_w(air_c), end.unmet_w(air_c)}, solution);
  } else if (const int next = air_c.end > air_c.mean ? end.stair() : end.stair() - 1;
             next >= 0 && next < end.count()) {
    foresee_capture(end.excess_k(next).at(air_c), solution);
  }
}

AirSolution solve_air(const AirProblem& problem, const AirCoupling& faces, Regime regime) {
  AirSolution solution;
  solve_air(problem, faces, regime, solution);
  return solution;
}

AirSolution solve_air(const AirProblem& problem, Band band, const AirCoupling& faces, Regime regime) {
  AirSolution solution;
  solve_air(problem, band, faces, regime, solution);
  return solution;
}

}  // namespace heatfront::building
