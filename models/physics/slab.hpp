// One-dimensional conduction through a layered slab between two films, solved exactly.
//
// Each face is driven by the temperature θ = T + q/h behind its nominal film h, where q is the net flux into
// the face. The films are a change of variable: the true, varying coefficients stay in q.
#pragma once

#include <array>
#include <compare>
#include <complex>
#include <vector>

namespace heatfront::physics {

/// The near face belongs to the zone in question; the far face is on the other side.
enum Face { kFar = 0, kNear = 1 };

/// Indexed [responding face][driven face].
template <class T>
using FaceMatrix = std::array<std::array<T, 2>, 2>;

struct SlabLayer {
  double resistance_m2k_w = 0;
  double capacity_j_m2k = 0;  ///< Zero for a massless layer.
  auto operator<=>(const SlabLayer&) const = default;
};

struct Slab {
  std::vector<SlabLayer> layers;  ///< From the far face to the near one.
  std::array<double, 2> film_w_m2k{};
  auto operator<=>(const Slab&) const = default;
};

/// A mode obeys dz/dt = rate · (Σ drive·θ − z) and adds shape·z to each face's temperature.
struct Mode {
  double rate_per_s = 0;
  std::array<double, 2> drive{};
  std::array<double, 2> shape{};
};

[[nodiscard]] bool has_mass(const Slab& slab);

/// The faces' temperatures for a unit drive of Laplace variable `s`.
[[nodiscard]] FaceMatrix<std::complex<double>> slab_response(const Slab& slab, std::complex<double> s_per_s);

/// The first three Taylor coefficients of `slab_response` about s = 0.
[[nodiscard]] FaceMatrix<std::array<double, 3>> slab_moments(const Slab& slab);

/// The slab's mode number `index`, counted from the slowest at 0. The slab must have mass.
[[nodiscard]] Mode slab_mode(const Slab& slab, int index);

}  // namespace heatfront::physics
