// A slab reduced to the few modes that a tolerance asks for.
#pragma once

#include <complex>
#include <vector>

#include "models/physics/slab.hpp"

namespace heatfront::physics {

/// The slowest exact modes, one mode for each face that lumps the faster ones, and a direct part that makes
/// the steady state exact: T = Σ shape·z + direct·θ.
struct ModalWall {
  std::vector<Mode> modes;
  FaceMatrix<double> direct{};
  std::array<double, 2> film_w_m2k{};
  /// Of a half wall: the far face feels now what the modes held this long ago.
  double delay_s = 0;

  [[nodiscard]] FaceMatrix<std::complex<double>> response(std::complex<double> s_per_s) const;

  /// The heat that the wall holds for each kelvin of one mode's amplitude.
  [[nodiscard]] double capacity_j_m2k(const Mode& mode) const;
};

// In each function `tolerance` is the error allowed in a face's temperature, as a share of the drive, for
// drives with periods from a day down to an hour.

/// A wall driven at both faces. `far_matters` is false where the far face's own temperature is imposed.
[[nodiscard]] ModalWall whole_wall(const Slab& slab, double tolerance, bool far_matters = true);

/// The half of a wall that its near face drives. With a delay, the head of the far face's response is dropped
/// and the rest rescaled, so that the steady state stays exact.
[[nodiscard]] ModalWall half_wall(const Slab& slab, double tolerance, double delay_s);

/// How long after a step at one face the other has felt less than `tolerance` of its final response.
[[nodiscard]] double crossing_delay_s(const Slab& slab, double tolerance);

}  // namespace heatfront::physics
