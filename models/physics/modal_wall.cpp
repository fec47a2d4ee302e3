#include "models/physics/modal_wall.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace heatfront::physics {
namespace {

using Complex = std::complex<double>;
using Moments = FaceMatrix<std::array<double, 3>>;

constexpr int kMostExactModes = 48;
constexpr std::array<double, 3> kCheckedPeriodsS{86400, 14400, 3600};

/// Lumps what `exact` leaves of one face's own response into a mode with the same next two moments.
void add_tail(const Moments& moments, const std::vector<Mode>& exact, Face face, std::vector<Mode>& modes) {
  double first_s = -moments[face][face][1];
  double second_s2 = moments[face][face][2];
  for (const Mode& mode : exact) {
    const double weight = mode.shape[face] * mode.drive[face];
    first_s -= weight / mode.rate_per_s;
    second_s2 -= weight / (mode.rate_per_s * mode.rate_per_s);
  }
  // Nothing but rounding is left, or the tail is faster than any step.
  if (second_s2 <= 1e-12 * moments[face][face][2] || second_s2 < first_s * 1.0 || first_s <= 0) return;
  Mode tail{.rate_per_s = first_s / second_s2};
  tail.drive[face] = 1;
  tail.shape[face] = first_s * tail.rate_per_s;
  modes.push_back(tail);
}

void make_steady_state_exact(const Moments& moments, Face driven, ModalWall& wall) {
  for (const Face face : {kFar, kNear}) {
    wall.direct[face][driven] = moments[face][driven][0];
    for (const Mode& mode : wall.modes) wall.direct[face][driven] -= mode.shape[face] * mode.drive[driven];
  }
}

/// Adds exact modes until `error_of` the wall that `reduce` makes from them is within the tolerance.
template <class Reduce, class Error>
ModalWall fewest_modes(const Slab& slab, double tolerance, const Reduce& reduce, const Error& error_of) {
  std::vector<Mode> exact;
  if (!has_mass(slab)) return reduce(exact);
  std::vector<std::pair<Complex, FaceMatrix<Complex>>> checks;
  for (const double period_s : kCheckedPeriodsS) {
    const Complex s_per_s{0, 2 * std::numbers::pi / period_s};
    checks.emplace_back(s_per_s, slab_response(slab, s_per_s));
  }
  for (;;) {
    exact.push_back(slab_mode(slab, static_cast<int>(exact.size())));
    ModalWall wall = reduce(exact);
    const bool close = std::all_of(checks.begin(), checks.end(), [&](const auto& check) {
      return error_of(wall.response(check.first), check.second) <= tolerance;
    });
    if (close || exact.size() == kMostExactModes) return wall;
  }
}

void delay_far_face(double steady, double delay_s, ModalWall& wall) {
  double kept = 0;
  for (Mode& mode : wall.modes) {
    mode.shape[kFar] *= std::exp(-mode.rate_per_s * delay_s);
    kept += mode.shape[kFar] * mode.drive[kNear];
  }
  for (Mode& mode : wall.modes) mode.shape[kFar] *= steady / kept;
  wall.delay_s = delay_s;
}

}  // namespace

FaceMatrix<Complex> ModalWall::response(Complex s_per_s) const {
  FaceMatrix<Complex> result;
  for (const Face face : {kFar, kNear}) {
    for (const Face driven : {kFar, kNear}) {
      Complex sum = direct[face][driven];
      for (const Mode& mode : modes) {
        sum += mode.shape[face] * mode.drive[driven] * mode.rate_per_s / (s_per_s + mode.rate_per_s);
      }
      result[face][driven] = face == kFar ? sum * std::exp(-s_per_s * delay_s) : sum;
    }
  }
  return result;
}

double ModalWall::capacity_j_m2k(const Mode& mode) const {
  return (film_w_m2k[kFar] * mode.shape[kFar] + film_w_m2k[kNear] * mode.shape[kNear]) / mode.rate_per_s;
}

ModalWall whole_wall(const Slab& slab, double tolerance, bool far_matters) {
  const Moments moments = slab_moments(slab);
  const auto reduce = [&](const std::vector<Mode>& exact) {
    ModalWall wall{.modes = exact, .film_w_m2k = slab.film_w_m2k};
    if (far_matters) add_tail(moments, exact, kFar, wall.modes);
    add_tail(moments, exact, kNear, wall.modes);
    make_steady_state_exact(moments, kFar, wall);
    make_steady_state_exact(moments, kNear, wall);
    return wall;
  };
  // The far face's own error reaches the near face only as far as heat crosses the wall.
  const double far_weight = far_matters ? std::sqrt(moments[kNear][kFar][0]) : 0;
  return fewest_modes(slab, tolerance, reduce, [&](const auto& ours, const auto& exact) {
    return std::max({std::abs(ours[kNear][kNear] - exact[kNear][kNear]),
                     std::abs(ours[kNear][kFar] - exact[kNear][kFar]),
                     far_weight * std::abs(ours[kFar][kFar] - exact[kFar][kFar])});
  });
}

ModalWall half_wall(const Slab& slab, double tolerance, double delay_s) {
  const Moments moments = slab_moments(slab);
  const auto reduce = [&](const std::vector<Mode>& exact) {
    ModalWall wall{.modes = exact, .film_w_m2k = slab.film_w_m2k};
    for (Mode& mode : wall.modes) {
      for (double& shape : mode.shape) shape *= mode.drive[kNear];
      mode.drive = {0, 1};
    }
    if (delay_s > 0) delay_far_face(moments[kFar][kNear][0], delay_s, wall);
    add_tail(moments, exact, kNear, wall.modes);
    make_steady_state_exact(moments, kNear, wall);
    return wall;
  };
  return fewest_modes(slab, tolerance, reduce, [](const auto& ours, const auto& exact) {
    return std::max(std::abs(ours[kNear][kNear] - exact[kNear][kNear]),
                    std::abs(ours[kFar][kNear] - exact[kFar][kNear]));
  });
}

double crossing_delay_s(const Slab& slab, double tolerance) {
  if (!has_mass(slab)) return 0;
  const double steady = slab_moments(slab)[kFar][kNear][0];
  std::vector<Mode> modes{slab_mode(slab, 0)};
  const auto felt_share = [&](double time_s) {
    constexpr double kDecayed = 16;
    while (modes.back().rate_per_s * time_s < kDecayed) {
      modes.push_back(slab_mode(slab, static_cast<int>(modes.size())));
    }
    double to_come = 0;
    for (const Mode& mode : modes) {
      to_come += mode.shape[kFar] * mode.drive[kNear] * std::exp(-mode.rate_per_s * time_s);
    }
    return 1 - to_come / steady;
  };
  double early_s = 1 / modes[0].rate_per_s;
  while (felt_share(early_s) > tolerance) {
    early_s /= 2;
    if (early_s < 1) return 0;
  }
  double late_s = 2 * early_s;
  while (late_s - early_s > 0.01 * early_s) {
    const double middle_s = (early_s + late_s) / 2;
    (felt_share(middle_s) > tolerance ? late_s : early_s) = middle_s;
  }
  return early_s;
}

}  // namespace heatfront::physics
