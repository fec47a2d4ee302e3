// Internal. Finds which of the air node's stages are off, on or holding, by a walk along their thresholds.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>
#include <tuple>

#include "models/building/zone/air_balance.hpp"

namespace heatfront::building::staircase {

/// by_mean · mean + by_end · end − value, for the air's temperature.
struct Linear {
  float by_mean, by_end, value;

  [[nodiscard]] float at(OverStep<float> air_c) const {
    return by_mean * air_c.mean + by_end * air_c.end - value;
  }
};

/// The stages that act as one, at the mean or at the end of a step.
struct Stair {
  float level_c;  ///< The air's temperature at the threshold, which differs from an operative one.
  bool acts_above;
  int rank;  ///< Of equal levels, that which the air meets first on its way up is lowest.
  float threshold_c;
  float radiant_share;
  float heat_w;
  float conductance_w_k;
  std::uint32_t stage;  ///< The first of them.
  std::uint32_t stage_count = 1;

  [[nodiscard]] auto place() const { return std::tie(level_c, acts_above, rank); }
  [[nodiscard]] float full_w(float air_c) const { return heat_w - conductance_w_k * air_c; }
};

/// One of the two conditions on a step: that on its mean or that on its end.
template <bool kOnMean>
class Condition {
 public:
  /// `demand_w` is the heat that the stages must give, and `radiant_c` the mean radiant temperature.
  Condition(const AirProblem& problem, Linear demand_w, Linear radiant_c, int regime)
      : demand_w_(demand_w), radiant_c_(radiant_c) {
    build_stairs(problem);
    // Unlimited stages leave only some regimes possible.
    int lowest = 0;
    int highest = 2 * count();
    for (int at = 0; at < count(); ++at) {
      if (!std::isinf(stairs_[at].heat_w)) continue;
      if (stairs_[at].acts_above) {
        highest = std::min(highest, 2 * at + 1);
      } else {
        lowest = 2 * at + 1;
      }
    }
    enter(std::max(lowest, std::min(regime, highest)));
  }

  [[nodiscard]] int count() const { return static_cast<int>(stairs_.size()); }
  [[nodiscard]] int regime() const { return regime_; }
  /// The stair that holds the air, or else the next one above it.
  [[nodiscard]] int stair() const { return regime_ >> 1; }

  /// What is zero in the regime.
  [[nodiscard]] Linear equation() const { return is_held(regime_) ? excess_k(stair()) : unmet_w_; }

  /// The demand that is left by the stages that are fully on.
  [[nodiscard]] float unmet_w(OverStep<float> air_c) const { return unmet_w_.at(air_c); }

  /// What a stair senses, minus its threshold.
  [[nodiscard]] Linear excess_k(int at) const {
    const Stair& each = stairs_[at];
    const float share = each.radiant_share;
    if (share == 0) return {kOnMean ? 1 : 0, kOnMean ? 0 : 1, each.threshold_c};
    return {share * radiant_c_.by_mean + (kOnMean ? 1 - share : 0),
            share * radiant_c_.by_end + (kOnMean ? 0 : 1 - share),
            each.threshold_c + share * radiant_c_.value};
  }

  /// Goes one regime towards the solution, unless `air_c` belongs to this one.
  bool move(OverStep<float> air_c) {
    const int direction = is_held(regime_) ? direction_from_held(air_c) : direction_from_free(air_c);
    if (direction != 0) enter(regime_ + direction);
    return direction != 0;
  }

  /// The first stair that drives the air from `start_c` towards `end_c` and is passed on the way, if any.
  [[nodiscard]] std::optional<int> first_passed(float start_c, float end_c) const {
    constexpr float kRoundingK = 1e-3F;
    const bool falls = end_c < start_c;
    const float low_c = std::min(start_c, end_c) + kRoundingK;
    const float high_c = std::max(start_c, end_c) - kRoundingK;
    for (int turn = 0; turn < count(); ++turn) {
      const int at = falls ? count() - 1 - turn : turn;
      if (stairs_[at].acts_above == falls && level_c(at) > low_c && level_c(at) < high_c) return at;
    }
    return std::nullopt;
  }

  [[nodiscard]] float level_c(int at) const { return stairs_[at].level_c; }

  void set_demand(Linear demand_w) {
    demand_w_ = demand_w;
    enter(regime_);
  }

  /// Gives each stage its heat and its part-load ratio.
  void share_out(const AirProblem& problem, AirSolution& solution) const {
    solution.all_stages_w = 0;
    for (std::size_t stage = 0; stage < problem.stage_count; ++stage) {
      const int at = stair_of_stage_[stage];
      const float full_w = problem.stages[stage].full.mean_w(solution.air_c.mean);
      float& heat_w = solution.stage_heat_w[stage];
      float& ratio = solution.part_load_ratio[stage];
      ratio = is_fully_on(at) ? 1 : 0;
      heat_w = is_fully_on(at) ? full_w : 0;
      if (regime_ == 2 * at + 1) {
        const Stair& holder = stairs_[at];
        const float needed_w = unmet_w(solution.air_c);
        const float all_w = holder.full_w(solution.air_c.mean);
        ratio = all_w == 0 ? 0 : std::clamp(needed_w / all_w, 0.0F, 1.0F);
        const bool shares_equally = holder.stage_count == 1 || std::isinf(all_w);
        heat_w = shares_equally ? needed_w / static_cast<float>(holder.stage_count) : ratio * full_w;
      }
      solution.all_stages_w += heat_w;
    }
  }

 private:
  static float own(OverStep<float> value) { return kOnMean ? value.mean : value.end; }

  void build_stairs(const AirProblem& problem) {
    const float radiant_c = radiant_c_.at({problem.start_c, problem.start_c});
    for (std::uint32_t at = 0; at < problem.stage_count; ++at) {
      const Stage& stage = problem.stages[at];
      const float threshold_c = own(stage.threshold_c);
      const float share = stage.radiant_share;
      // A stage that is unlimited leaves nothing to those of its sequence that are not.
      const int turn = 2 * stage.sequence + (std::isinf(stage.full.heat_w.mean) ? 0 : 1);
      stairs_.push_back({share == 0 ? threshold_c : (threshold_c - share * radiant_c) / (1 - share),
                         stage.acts_above, stage.acts_above ? turn : -turn, threshold_c, share,
                         own(stage.full.heat_w), stage.full.conductance_w_k, at});
    }
    const auto is_before = [](const Stair& a, const Stair& b) {
      return a.place() < b.place() || (a.place() == b.place() && a.stage < b.stage);
    };
    if (!std::is_sorted(stairs_.begin(), stairs_.end(), is_before))
      std::sort(stairs_.begin(), stairs_.end(), is_before);
    merge_equal_stairs();
  }

  void merge_equal_stairs() {
    if constexpr (kOnMean) stair_of_stage_.resize(stairs_.size());
    std::size_t kept = 0;
    for (const Stair next : stairs_) {
      if (kept > 0 && stairs_[kept - 1].place() == next.place()) {
        stairs_[kept - 1].heat_w += next.heat_w;
        stairs_[kept - 1].conductance_w_k += next.conductance_w_k;
        ++stairs_[kept - 1].stage_count;
      } else {
        stairs_[kept++] = next;
      }
      if constexpr (kOnMean) stair_of_stage_[next.stage] = static_cast<int>(kept) - 1;
    }
    stairs_.erase(stairs_.begin() + static_cast<std::ptrdiff_t>(kept), stairs_.end());
  }

  [[nodiscard]] bool is_fully_on(int at) const {
    return stairs_[at].acts_above ? regime_ > 2 * at + 1 : regime_ < 2 * at + 1;
  }

  void enter(int regime) {
    regime_ = regime;
    unmet_w_ = demand_w_;
    for (int at = 0; at < count(); ++at) {
      if (!is_fully_on(at)) continue;
      (kOnMean ? unmet_w_.by_mean : unmet_w_.by_end) += stairs_[at].conductance_w_k;
      unmet_w_.value += stairs_[at].heat_w;
    }
  }

  [[nodiscard]] int direction_from_free(OverStep<float> air_c) const {
    if (stair() < count() && excess_k(stair()).at(air_c) > 0) return 1;
    return stair() > 0 && excess_k(stair() - 1).at(air_c) < 0 ? -1 : 0;
  }

  [[nodiscard]] int direction_from_held(OverStep<float> air_c) const {
    const Stair& holder = stairs_[stair()];
    const float needed_w = unmet_w(air_c);
    const float full_w = holder.full_w(own(air_c));
    if (needed_w > (holder.acts_above ? 0 : full_w)) return -1;
    return needed_w < (holder.acts_above ? full_w : 0) ? 1 : 0;
  }

  boost::container::small_vector<Stair, 16> stairs_;  ///< Coolest first.
  boost::container::small_vector<int, 16> stair_of_stage_;
  Linear demand_w_;
  Linear radiant_c_;
  Linear unmet_w_{};
  int regime_ = 0;
};

inline OverStep<float> intersection(const Linear& a, const Linear& b) {
  const float scale = 1 / (a.by_mean * b.by_end - a.by_end * b.by_mean);
  return {(a.value * b.by_end - a.by_end * b.value) * scale,
          (a.by_mean * b.value - a.value * b.by_mean) * scale};
}

inline OverStep<float> find_regimes(Condition<true>& mean, Condition<false>& end) {
  // Each condition is monotone in its own unknown, so moving one regime at a time ends. The bound only stops
  // rounding from alternating between two regimes with the same solution.
  OverStep<float> air_c;
  std::int64_t moves_left = std::int64_t{4} * (mean.count() + 1) * (end.count() + 1);
  do {
    air_c = intersection(mean.equation(), end.equation());
  } while (moves_left-- > 0 && (end.move(air_c) || mean.move(air_c)));
  return air_c;
}

}  // namespace heatfront::building::staircase
