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
  const float above =
      1 + x * (1.F / 3 +
               x * (1.F / 12 + x * (1.F / 60 + x * (1.F / 360 + x * (1.F / 2520 + x * (1.F / 20160))))));
  const float below =
      1.F / 3 + x * (1.F / 6 + x * (1.F / 20 +
                                    x * (1.F / 90 + x * (1.F / 504 + x * (1.F / 3360 + x * (1.F / 25920))))));
  return above / below;
}

/// by_mean · mean + by_end · end − value, for the air's temperature.
struct Linear {
  float by_mean, by_end, value;

  [[nodiscard]] float at(OverStep<float> air_c) const {
    return by_mean * air_c.mean + by_end * air_c.end - value;
  }
};

/// The stages, coolest first.
struct Staircase {
  explicit Staircase(const AirProblem& problem)
      : count(static_cast<int>(problem.stage_count)), highest(2 * count) {
    for (int next = 0; next < count; ++next) {
      int at = next;
      for (; at > 0 && problem.stages[next].threshold_c.mean < stages[at - 1]->threshold_c.mean; --at)
        stages[at] = stages[at - 1];
      stages[at] = &problem.stages[next];
    }
    for (int at = 0; at < count; ++at) {
      if (!std::isinf(stages[at]->full.heat_w.mean)) {
        can_saturate = true;
      } else if (stages[at]->acts_above) {
        highest = std::min(highest, 2 * at + 1);
      } else {
        lowest = 2 * at + 1;
      }
    }
  }

  [[nodiscard]] bool is_fully_on(int at, int regime) const {
    return stages[at]->acts_above ? regime > 2 * at + 1 : regime < 2 * at + 1;
  }

  std::array<const Stage*, kMostStages> stages{};
  int count;
  /// The regimes that unlimited stages leave possible.
  int lowest = 0;
  int highest;
  bool can_saturate = false;
};

/// One of the two conditions on a step: that on its mean or that on its end.
template <bool kOnMean>
class Condition {
 public:
  /// `demand_w` is the heat that the stages must give, and `radiant_c` the mean radiant temperature.
  Condition(const Staircase& stairs, Linear demand_w, Linear radiant_c, int regime)
      : stairs_(stairs), demand_w_(demand_w), radiant_c_(radiant_c) {
    enter(std::max(stairs.lowest, std::min(regime, stairs.highest)));
  }

  [[nodiscard]] int regime() const { return regime_; }
  [[nodiscard]] bool is_held() const { return (regime_ & 1) == 1; }
  /// The stage that holds the air, or else the next one above it.
  [[nodiscard]] int stage() const { return regime_ >> 1; }

  /// What is zero in the regime.
  [[nodiscard]] Linear equation() const { return is_held() ? excess_k(stage()) : unmet_w_; }

  /// The demand that is left by the stages that are fully on.
  [[nodiscard]] float unmet_w(OverStep<float> air_c) const { return unmet_w_.at(air_c); }

  /// What a stage senses, minus its threshold.
  [[nodiscard]] Linear excess_k(int at) const {
    const Stage& each = *stairs_.stages[at];
    const float share = each.radiant_share;
    if (share == 0) return {kOnMean ? 1 : 0, kOnMean ? 0 : 1, own(each.threshold_c)};
    return {share * radiant_c_.by_mean + (kOnMean ? 1 - share : 0),
            share * radiant_c_.by_end + (kOnMean ? 0 : 1 - share),
            own(each.threshold_c) + share * radiant_c_.value};
  }

  /// Goes one regime towards the solution, unless `air_c` belongs to this one.
  bool move(OverStep<float> air_c) {
    const int direction = is_held() ? direction_from_held(air_c) : direction_from_free(air_c);
    if (direction != 0) enter(regime_ + direction);
    return direction != 0;
  }

 private:
  static float own(OverStep<float> value) { return kOnMean ? value.mean : value.end; }

  void enter(int regime) {
    regime_ = regime;
    unmet_w_ = demand_w_;
    for (int at = 0; stairs_.can_saturate && at < stairs_.count; ++at) {
      if (!stairs_.is_fully_on(at, regime)) continue;
      (kOnMean ? unmet_w_.by_mean : unmet_w_.by_end) += stairs_.stages[at]->full.conductance_w_k;
      unmet_w_.value += own(stairs_.stages[at]->full.heat_w);
    }
  }

  [[nodiscard]] int direction_from_free(OverStep<float> air_c) const {
    if (stage() < stairs_.count && excess_k(stage()).at(air_c) > 0) return 1;
    return stage() > 0 && excess_k(stage() - 1).at(air_c) < 0 ? -1 : 0;
  }

  [[nodiscard]] int direction_from_held(OverStep<float> air_c) const {
    const Stage& holder = *stairs_.stages[stage()];
    const float needed_w = unmet_w(air_c);
    const float full_w = own(holder.full.heat_w) - holder.full.conductance_w_k * own(air_c);
    if (needed_w > (holder.acts_above ? 0 : full_w)) return -1;
    return needed_w < (holder.acts_above ? full_w : 0) ? 1 : 0;
  }

  const Staircase& stairs_;
  Linear demand_w_;
  Linear radiant_c_;
  Linear unmet_w_{};
  int regime_ = 0;
};

OverStep<float> intersection(const Linear& a, const Linear& b) {
  const float scale = 1 / (a.by_mean * b.by_end - a.by_end * b.by_mean);
  return {(a.value * b.by_end - a.by_end * b.value) * scale,
          (a.by_mean * b.value - a.value * b.by_mean) * scale};
}

/// The heat that the stages must give.
OverStep<Linear> demand_w(const AirProblem& problem, const AirCoupling& faces) {
  const StepMatrix<float>& loss = faces.conductance_w_k;
  const float flow_w_k = problem.flows.conductance_w_k;
  const float capacity = problem.capacity_w_k;
  const float weight = end_slope_weight((loss.end_by_end + flow_w_k) / capacity);
  return {{loss.mean_by_mean + flow_w_k, loss.mean_by_end + capacity,
           faces.heat_w.mean + problem.flows.heat_w.mean + capacity * problem.start_c},
          {loss.end_by_mean - 2 * weight * capacity, loss.end_by_end + flow_w_k + (1 + weight) * capacity,
           faces.heat_w.end + problem.flows.heat_w.end + (1 - weight) * capacity * problem.start_c}};
}

AirSolution solution_at(OverStep<float> air_c, Regime regime, const AirProblem& problem,
                        const AirCoupling& faces) {
  const StepMatrix<float>& radiant = faces.radiant_by_air;
  return {
      .air_c = air_c,
      .radiant_c = {faces.radiant_c.mean + radiant.mean_by_mean * air_c.mean +
                        radiant.mean_by_end * air_c.end,
                    faces.radiant_c.end + radiant.end_by_mean * air_c.mean + radiant.end_by_end * air_c.end},
      .regime = regime,
      .conductance_w_k = faces.conductance_w_k.end_by_mean + faces.conductance_w_k.end_by_end +
                         problem.flows.conductance_w_k};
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

AirSolution solve_air(const AirProblem& problem, Band band, const AirCoupling& faces, Regime regime) {
  const OverStep<Linear> demand = demand_w(problem, faces);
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

  AirSolution solution = solution_at(air_c, regime, problem, faces);
  solution.stage_heat_w[0] = regime.mean == kHeated ? needed_w.mean : 0;
  solution.stage_heat_w[1] = regime.mean == kCooled ? needed_w.mean : 0;
  if (regime.end != kFree) {
    foresee_release(needed_w, solution);
  } else if (const float ahead_c = air_c.end > air_c.mean ? band.cooling_c : band.heating_c;
             std::isfinite(ahead_c)) {
    foresee_capture(air_c.end - ahead_c, solution);
  }
  return solution;
}

[[gnu::flatten, gnu::noinline]] AirSolution solve_air(const AirProblem& problem, const AirCoupling& faces,
                                                      Regime regime) {
  const StepMatrix<float>& radiant = faces.radiant_by_air;
  const OverStep<Linear> demand = demand_w(problem, faces);
  const Staircase stairs(problem);
  Condition<true> mean(
      stairs, demand.mean,
      {radiant.mean_by_mean, radiant.mean_by_end, -faces.radiant_c.mean - problem.mean_radiant_above_node_k},
      regime.mean);
  Condition<false> end(
      stairs, demand.end,
      {radiant.end_by_mean, radiant.end_by_end, -faces.radiant_c.end - problem.mean_radiant_above_node_k},
      regime.end);

  // Each condition is monotone in its own unknown, so moving one regime at a time ends. The bound only stops
  // rounding from alternating between two regimes with the same solution.
  OverStep<float> air_c;
  int moves_left = 8 * stairs.count;
  do {
    air_c = intersection(mean.equation(), end.equation());
  } while (moves_left-- > 0 && (end.move(air_c) || mean.move(air_c)));

  AirSolution solution = solution_at(air_c, {mean.regime(), end.regime()}, problem, faces);
  const auto heat_w = [&](int at) -> float& {
    return solution.stage_heat_w[stairs.stages[at] - problem.stages.data()];
  };
  for (int at = 0; stairs.can_saturate && at < stairs.count; ++at) {
    if (stairs.is_fully_on(at, mean.regime())) heat_w(at) = stairs.stages[at]->full.mean_w(air_c.mean);
  }
  if (mean.is_held()) heat_w(mean.stage()) = mean.unmet_w(air_c);
  if (end.is_held()) {
    foresee_release({mean.unmet_w(air_c), end.unmet_w(air_c)}, solution);
  } else if (const int next = air_c.end > air_c.mean ? end.stage() : end.stage() - 1;
             next >= 0 && next < stairs.count) {
    foresee_capture(end.excess_k(next).at(air_c), solution);
  }
  return solution;
}

}  // namespace heatfront::building
