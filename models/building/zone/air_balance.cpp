#include "models/building/zone/air_balance.hpp"

#include <algorithm>
#include <cmath>

namespace heatfront::building {
namespace {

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
  const float above = 1 + x * (1.F / 3 + x * (1.F / 12 + x * (1.F / 60 + x * (1.F / 360 + x * (1.F / 2520 + x * (1.F / 20160))))));
  const float below = 1.F / 3 + x * (1.F / 6 + x * (1.F / 20 + x * (1.F / 90 + x * (1.F / 504 + x * (1.F / 3360 + x * (1.F / 25920))))));
  return above / below;
}

/// by_mean · mean + by_end · end − value, for the air's temperature.
struct Linear {
  float by_mean, by_end, value;

  [[nodiscard]] float at(OverStep<float> air_c) const {
    return by_mean * air_c.mean + by_end * air_c.end - value;
  }
};

/// One of the two conditions on a step: that on its mean or that on its end.
class Condition {
 public:
  using Part = float OverStep<float>::*;

  /// `demand_w` is the heat that the stages must give, and `radiant_c` the mean radiant temperature.
  Condition(const AirProblem& problem, const std::size_t* order, Part part, Linear own_c, Linear demand_w,
            Linear radiant_c)
      : problem_(problem),
        order_(order),
        part_(part),
        own_c_(own_c),
        demand_w_(demand_w),
        radiant_c_(radiant_c) {}

  /// What is zero in the regime.
  [[nodiscard]] Linear equation(int regime) const {
    return regime % 2 == 1 ? excess_k(regime / 2) : unmet_w(regime);
  }

  /// −1 or 1 where the solution lies in a lower or a higher regime, and otherwise 0.
  [[nodiscard]] int direction(int regime, OverStep<float> air_c) const {
    const int at = regime / 2;
    if (regime % 2 == 0) {
      if (at < static_cast<int>(problem_.stage_count) && excess_k(at).at(air_c) > 0) return 1;
      return at > 0 && excess_k(at - 1).at(air_c) < 0 ? -1 : 0;
    }
    const float needed_w = unmet_w(regime).at(air_c);
    const float full_w = stage(at).full.heat_w.*part_ - stage(at).full.conductance_w_k * air_c.*part_;
    if (needed_w > (stage(at).acts_above ? 0 : full_w)) return -1;
    return needed_w < (stage(at).acts_above ? full_w : 0) ? 1 : 0;
  }

  /// The demand that is left by the stages that are fully on.
  [[nodiscard]] Linear unmet_w(int regime) const {
    Linear unmet = demand_w_;
    for (int at = 0; at < static_cast<int>(problem_.stage_count); ++at) {
      if (!is_fully_on(at, regime)) continue;
      const HeatFlow& full = stage(at).full;
      unmet = {unmet.by_mean + full.conductance_w_k * own_c_.by_mean,
               unmet.by_end + full.conductance_w_k * own_c_.by_end, unmet.value + full.heat_w.*part_};
    }
    return unmet;
  }

  /// What a stage senses, minus its threshold.
  [[nodiscard]] Linear excess_k(int at) const {
    const float share = stage(at).radiant_share;
    return {own_c_.by_mean + share * (radiant_c_.by_mean - own_c_.by_mean),
            own_c_.by_end + share * (radiant_c_.by_end - own_c_.by_end),
            stage(at).threshold_c.*part_ + share * radiant_c_.value};
  }

  [[nodiscard]] bool is_fully_on(int at, int regime) const {
    return stage(at).acts_above ? regime > 2 * at + 1 : regime < 2 * at + 1;
  }

  [[nodiscard]] const Stage& stage(int at) const { return problem_.stages[order_[at]]; }

 private:
  const AirProblem& problem_;
  const std::size_t* order_;
  Part part_;
  Linear own_c_;
  Linear demand_w_;
  Linear radiant_c_;
};

std::array<std::size_t, kMostStages> coolest_first(const AirProblem& problem) {
  std::array<std::size_t, kMostStages> order{0, 1, 2, 3};
  const auto threshold_c = [&](std::size_t at) { return problem.stages[order[at]].threshold_c.mean; };
  for (std::size_t next = 1; next < problem.stage_count; ++next) {
    for (std::size_t at = next; at > 0 && threshold_c(at) < threshold_c(at - 1); --at)
      std::swap(order[at], order[at - 1]);
  }
  return order;
}

/// Moves a guess out of the regimes in which an unlimited stage would be fully on.
int possible_regime(const Condition& condition, int stage_count, int regime) {
  regime = std::min(regime, 2 * stage_count);
  for (int at = 0; at < stage_count; ++at) {
    if (std::isinf(condition.stage(at).full.heat_w.mean) && condition.is_fully_on(at, regime))
      regime = 2 * at + 1;
  }
  return regime;
}

OverStep<float> intersection(const Linear& a, const Linear& b) {
  const float scale = 1 / (a.by_mean * b.by_end - a.by_end * b.by_mean);
  return {(a.value * b.by_end - a.by_end * b.value) * scale,
          (a.by_mean * b.value - a.value * b.by_mean) * scale};
}

void foresee_switch(const Condition& mean, const Condition& end, int stage_count, AirSolution& solution) {
  const int regime = solution.regime.end;
  if (regime % 2 == 1) {
    solution.holding_w = end.unmet_w(regime).at(solution.air_c);
    const float rise_k =
        2 * (solution.holding_w - mean.unmet_w(regime).at(solution.air_c)) / solution.conductance_w_k;
    solution.switch_distance_k = std::abs(solution.holding_w) / solution.conductance_w_k;
    solution.switch_approach_k = solution.holding_w > 0 ? -rise_k : rise_k;
    return;
  }
  const bool rises = solution.air_c.end > solution.air_c.mean;
  const int next = rises ? regime / 2 : regime / 2 - 1;
  if (next < 0 || next >= stage_count) return;
  solution.switch_distance_k = std::abs(end.excess_k(next).at(solution.air_c));
  solution.switch_approach_k = 2 * std::abs(solution.air_c.end - solution.air_c.mean);
}

}  // namespace

AirSolution solve_air(const AirProblem& problem, const AirCoupling& faces, Regime regime) {
  const StepMatrix<float>& loss = faces.conductance_w_k;
  const StepMatrix<float>& radiant = faces.radiant_by_air;
  const float flow_w_k = problem.flows.conductance_w_k;
  const float capacity = problem.capacity_w_k;
  const float conductance_w_k = loss.end_by_mean + loss.end_by_end + flow_w_k;
  const float weight = end_slope_weight((loss.end_by_end + flow_w_k) / capacity);

  const std::array<std::size_t, kMostStages> order = coolest_first(problem);
  const Condition mean(
      problem, order.data(), &OverStep<float>::mean, {1, 0, 0},
      {loss.mean_by_mean + flow_w_k, loss.mean_by_end + capacity,
       faces.heat_w.mean + problem.flows.heat_w.mean + capacity * problem.start_c},
      {radiant.mean_by_mean, radiant.mean_by_end, -faces.radiant_c.mean - problem.mean_radiant_above_node_k});
  const Condition end(
      problem, order.data(), &OverStep<float>::end, {0, 1, 0},
      {loss.end_by_mean - 2 * weight * capacity, loss.end_by_end + flow_w_k + (1 + weight) * capacity,
       faces.heat_w.end + problem.flows.heat_w.end + (1 - weight) * capacity * problem.start_c},
      {radiant.end_by_mean, radiant.end_by_end, -faces.radiant_c.end - problem.mean_radiant_above_node_k});

  // Each condition is monotone in its own unknown, so moving one regime at a time ends. The bound only stops
  // rounding from alternating between two regimes with the same solution.
  const auto stage_count = static_cast<int>(problem.stage_count);
  regime = {possible_regime(mean, stage_count, regime.mean), possible_regime(end, stage_count, regime.end)};
  OverStep<float> air_c;
  for (int moves_left = 8 * stage_count;; --moves_left) {
    air_c = intersection(mean.equation(regime.mean), end.equation(regime.end));
    if (moves_left == 0) break;
    if (const int move = end.direction(regime.end, air_c); move != 0) {
      regime.end += move;
    } else if (const int mean_move = mean.direction(regime.mean, air_c); mean_move != 0) {
      regime.mean += mean_move;
    } else {
      break;
    }
  }

  AirSolution solution{
      .air_c = air_c,
      .radiant_c = {faces.radiant_c.mean + radiant.mean_by_mean * air_c.mean +
                        radiant.mean_by_end * air_c.end,
                    faces.radiant_c.end + radiant.end_by_mean * air_c.mean + radiant.end_by_end * air_c.end},
      .regime = regime,
      .conductance_w_k = conductance_w_k};
  for (int at = 0; at < stage_count; ++at) {
    if (mean.is_fully_on(at, regime.mean))
      solution.stage_heat_w[order[at]] = mean.stage(at).full.mean_w(air_c.mean);
  }
  if (regime.mean % 2 == 1)
    solution.stage_heat_w[order[regime.mean / 2]] = mean.unmet_w(regime.mean).at(air_c);
  foresee_switch(mean, end, stage_count, solution);
  return solution;
}

}  // namespace heatfront::building
