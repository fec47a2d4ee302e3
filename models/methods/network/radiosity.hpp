// The long-wave exchange among the grey faces of one room: equation 5 of Soto-Francés et al. (2020).
#pragma once

#include <array>
#include <optional>
#include <span>
#include <vector>

#include "models/physics/longwave.hpp"

namespace heatfront::methods {

class Radiosity {
 public:
  /// Faces are computed this many at a time.
  static constexpr std::size_t kBlock = 6;

  /// Without an `exact_view`, the view factors are EnergyPlus's approximate ones.
  Radiosity(std::span<const physics::EnclosureFace> faces,
            const std::optional<physics::PairAreas>& exact_view);

  /// The watts that a face gains for each W/m² that another would emit if it were black. Rows and columns sum
  /// to zero.
  [[nodiscard]] double exchange_m2(std::size_t face, std::size_t other) const {
    return exchange_m2_[face / kBlock * count_ + other][face % kBlock];
  }

  /// Of the long-wave heat that is released in the room.
  [[nodiscard]] double share_of_gains(std::size_t face) const { return share_of_gains_[face]; }

  /// `gains_w` needs room for whole blocks.
  void radiate(const double* black_emission_w_m2, double* gains_w) const;

 private:
  std::size_t count_;
  std::vector<std::array<double, kBlock>> exchange_m2_;  ///< [block][other face]
  std::vector<double> share_of_gains_;
};

}  // namespace heatfront::methods
