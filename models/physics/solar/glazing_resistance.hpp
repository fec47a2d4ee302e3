// The face-to-face thermal resistance of glazing, tabulated over the temperatures of its two faces.
#pragma once

#include <algorithm>
#include <array>

namespace heatfront::physics {

class GlazingResistance {
 public:
  /// `resistance_m2k_w(outer_c, inner_c)` is called once for each point of the table.
  template <class Function>
  explicit GlazingResistance(Function resistance_m2k_w) {
    for (int mean = 0; mean < kMeans; ++mean) {
      for (int drop = 0; drop < kDrops; ++drop) {
        const double mean_c = kLowestMeanC + mean * kMeanStepK;
        const double drop_k = kLowestDropK + drop * kDropStepK;
        table_[mean * kDrops + drop] =
            static_cast<float>(resistance_m2k_w(mean_c - drop_k / 2, mean_c + drop_k / 2));
      }
    }
  }

  /// In m2K/W, without films. Beyond the table, its edge holds.
  [[nodiscard]] float at(float outer_c, float inner_c) const {
    const float mean = position((0.5F * (outer_c + inner_c) - kLowestMeanC) * (1 / kMeanStepK), kMeans);
    const float drop = position((inner_c - outer_c - kLowestDropK) * (1 / kDropStepK), kDrops);
    const int row = static_cast<int>(mean);
    const int column = static_cast<int>(drop);
    const float* cell = &table_[row * kDrops + column];
    const float along = drop - static_cast<float>(column);
    const float low = cell[0] + along * (cell[1] - cell[0]);
    const float high = cell[kDrops] + along * (cell[kDrops + 1] - cell[kDrops]);
    return low + (mean - static_cast<float>(row)) * (high - low);
  }

  [[nodiscard]] bool is_constant() const {
    return std::all_of(table_.begin(), table_.end(), [&](float value) { return value == table_.front(); });
  }

 private:
  static constexpr int kMeans = 9;
  static constexpr int kDrops = 33;
  static constexpr float kLowestMeanC = -40;
  static constexpr float kMeanStepK = 15;
  static constexpr float kLowestDropK = -64;
  static constexpr float kDropStepK = 4;

  /// In this order of arguments a NaN becomes 0, so that it indexes nothing outside the table.
  static float position(float steps, int count) {
    return std::min(std::max(0.0F, steps), static_cast<float>(count) - 1.001F);
  }

  std::array<float, kMeans * kDrops> table_{};
};

}  // namespace heatfront::physics
