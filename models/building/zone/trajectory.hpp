// Quantized trajectories: how a temperature passes from one zone to another.
#pragma once

#include "models/building/faces/faces.hpp"
#include "models/building/fields.hpp"
#include "models/building/zone/ladder.hpp"

namespace heatfront::building {

/// A value from some instant on, until it is replaced.
struct Line {
  float value_c = 0;
  float slope_k_s = 0;

  [[nodiscard]] float after(float seconds) const { return value_c + slope_k_s * seconds; }

  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    serialize_fields(archive, value_c, slope_k_s);
  }
};

/// What is left of an hour's line.
inline Line rest_of_hour(OverStep<float> hour, float left_s) {
  const float slope = 2 * (hour.end - hour.mean) / kHourS;
  return {hour.end - slope * left_s, slope};
}

/// All that a zone has heard on one link since its last step, folded into three numbers.
class Heard {
 public:
  Heard() = default;
  explicit Heard(float value_c) : line_{value_c, 0} {}
  Heard(const HalfWallLanes& halves, std::size_t lane)
      : line_{halves.heard.value_c[lane], halves.heard.slope_k_s[lane]},
        earlier_k_s_(halves.earlier_k_s[lane]) {}

  void put(HalfWallLanes& halves, std::size_t lane) const {
    halves.heard.value_c[lane] = line_.value_c;
    halves.heard.slope_k_s[lane] = line_.slope_k_s;
    halves.earlier_k_s[lane] = earlier_k_s_;
  }

  /// `line` holds from the last step.
  void replace(Line line) { line_ = line; }

  /// `line` holds from `from_s` after the last step.
  void add(float from_s, Line line) {
    const Line extended{line.after(-from_s), line.slope_k_s};
    earlier_k_s_ += from_s * (line_.after(from_s / 2) - extended.after(from_s / 2));
    line_ = extended;
  }

  [[nodiscard]] OverStep<float> over(float seconds, float per_second) const {
    return {line_.after(seconds / 2) + earlier_k_s_ * per_second, line_.after(seconds)};
  }

  void advance(float seconds) {
    line_.value_c = line_.after(seconds);
    earlier_k_s_ = 0;
  }

  /// At the last step.
  [[nodiscard]] const Line& line() const { return line_; }

  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    serialize_fields(archive, line_, earlier_k_s_);
  }

 private:
  Line line_;              ///< The latest, extended back to the last step.
  float earlier_k_s_ = 0;  ///< The area between it and the lines that held before.
};

}  // namespace heatfront::building
