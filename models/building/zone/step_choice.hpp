// How long a zone's next step may be, so that air and faces stay within the quantum of a straight line.
#pragma once

#include <algorithm>
#include <cmath>

#include "models/building/zone/air_balance.hpp"

namespace heatfront::building {

/// What changed at one instant.
struct Jump {
  float air_k = 0;       ///< The system moved the air at once.
  float air_move_k = 0;  ///< The air is about to move this far by itself.
  float radiant_w = 0;
};

/// Each function gives seconds.
class StepChoice {
 public:
  StepChoice(float quantum_k, const Faces& faces, float air_capacity_j_k);

  /// `bend_k` is start + end − 2·mean over the last step. A parabola strays from its chord by ¾ of that,
  /// which grows with the square of the step.
  [[nodiscard]] float after_bend(float last_step_s, float bend_k) const {
    return last_step_s * std::sqrt(quantum_k_ / (0.75F * bend_k + kTinyK));
  }

  /// A kink strays from the chord by up to a quarter of the change in slope times the step.
  [[nodiscard]] float across_kink(float slope_change_k_s) const { return 4 * quantum_k_ / slope_change_k_s; }

  /// A thermostat's switch is a kink, so steps stop short of it until they are small enough to cross it.
  [[nodiscard]] float before_switch(float last_step_s, const AirSolution& air) const {
    if (air.switch_approach_k <= 0) return kUnboundedS;
    return last_step_s * std::max(air.switch_distance_k, 4 * quantum_k_) / air.switch_approach_k;
  }

  [[nodiscard]] float after_jump(const Jump& jump, float air_conductance_w_k) const;

  /// About half of a face's film leads to the air.
  [[nodiscard]] float air_conductance_w_k() const { return film_w_k_ / 2; }

 private:
  static constexpr float kTinyK = 1e-9F;
  static constexpr float kUnboundedS = 1e9F;

  float quantum_k_;
  float air_capacity_j_k_;
  float film_w_k_ = 0;
  float quarter_hour_response_ = 0;  ///< Of the faces' modes to a step in their drives.
};

}  // namespace heatfront::building
