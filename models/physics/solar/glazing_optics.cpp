// What a stack of panes does with sunlight, with all the reflections between them.
#include "models/physics/solar/glazing_optics.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>

#include "models/physics/solar/point.hpp"

namespace heatfront::physics {
namespace {

using ByAngle = std::array<LightShares, kIncidenceAngles>;

/// Adds one pane at a time in front of those that the light meets later.
LightShares stack_shares(std::span<const OpticalPane> panes, Incidence side, std::size_t band, int angle) {
  LightShares behind{1, 0, 0};
  for (std::size_t i = 0; i < panes.size(); ++i) {
    const OpticalPane& pane = panes[side == Incidence::kFront ? panes.size() - 1 - i : i];
    PaneOptics optics = pane.bands[std::min(band, pane.bands.size() - 1)][angle];
    if (side == Incidence::kBack) std::swap(optics.front_reflectance, optics.back_reflectance);
    const double bounce = 1 - optics.back_reflectance * behind.reflected();
    const double onward = bounce > 1e-12 ? optics.transmittance / bounce : 0;
    const double absorbed =
        1 - optics.transmittance - optics.front_reflectance +
        onward * behind.reflected() * (1 - optics.transmittance - optics.back_reflectance);
    LightShares both{0, absorbed * (1 - pane.inner_share), absorbed * pane.inner_share};
    both.add(behind, onward);
    behind = both;
  }
  return behind;
}

ByAngle by_angle(std::span<const OpticalPane> panes, Incidence side) {
  const bool is_spectral =
      std::any_of(panes.begin(), panes.end(), [](const OpticalPane& pane) { return pane.bands.size() > 1; });
  constexpr SpectralBand kAllSunlight{0, 1};
  const std::span<const SpectralBand> bands = is_spectral ? solar_spectrum() : std::span(&kAllSunlight, 1);
  ByAngle result{};
  for (int angle = 0; angle < kIncidenceAngles; ++angle) {
    for (std::size_t band = 0; band < bands.size(); ++band) {
      result[angle].add(stack_shares(panes, side, band, angle), bands[band].share);
    }
  }
  return result;
}

/// The integral of value times sin(2 phi) over the angle of incidence; both ends add nothing. The nine
/// intervals take Simpson's three-eighths rule.
LightShares hemispherical(const ByAngle& values, Quadrature quadrature) {
  constexpr double kStep = 10 * kRadiansPerDegree;
  LightShares sum;
  for (int angle = 1; angle < kIncidenceAngles - 1; ++angle) {
    const double simpson = angle % 3 == 0 ? 6.0 / 8 : 9.0 / 8;
    const double weight = quadrature == Quadrature::kSimpson ? simpson : 1;
    sum.add(values[angle], weight * kStep * std::sin(2 * kStep * angle));
  }
  return sum;
}

/// Least squares in the powers 1 to 6 of the cosine, by Gram-Schmidt on their samples.
std::array<LightShares, 7> fitted(const ByAngle& values) {
  struct Basis {
    std::array<double, kIncidenceAngles> samples{};
    std::array<double, 7> powers{};
  };
  const auto product = [](const Basis& a, const Basis& b) {
    double sum = 0;
    for (int angle = 0; angle < kIncidenceAngles; ++angle) sum += a.samples[angle] * b.samples[angle];
    return sum;
  };
  std::array<Basis, 7> bases;
  std::array<LightShares, 7> powers{};
  for (int power = 1; power < 7; ++power) {
    Basis& basis = bases[power];
    basis.powers[power] = 1;
    for (int angle = 0; angle < kIncidenceAngles; ++angle)
      basis.samples[angle] = std::pow(incidence_cosine(angle), power);
    for (int lower = 1; lower < power; ++lower) {
      const double overlap = product(basis, bases[lower]) / product(bases[lower], bases[lower]);
      for (int angle = 0; angle < kIncidenceAngles; ++angle)
        basis.samples[angle] -= overlap * bases[lower].samples[angle];
      for (int i = 1; i <= lower; ++i) basis.powers[i] -= overlap * bases[lower].powers[i];
    }
    LightShares weight;
    for (int angle = 0; angle < kIncidenceAngles; ++angle) weight.add(values[angle], basis.samples[angle]);
    for (int i = 1; i <= power; ++i) powers[i].add(weight, basis.powers[i] / product(basis, basis));
  }
  return powers;
}

}  // namespace

GlazingOptics::GlazingOptics(std::span<const OpticalPane> panes)
    : GlazingOptics(panes, Quadrature::kTrapezoids) {}

GlazingOptics::GlazingOptics(std::span<const OpticalPane> panes, Quadrature quadrature) {
  for (const Incidence side : {Incidence::kFront, Incidence::kBack}) {
    Side& result = sides_[side == Incidence::kBack];
    if (panes.empty()) {
      result.powers[0] = result.diffuse = {1, 0, 0};
    } else {
      const ByAngle values = by_angle(panes, side);
      result = {fitted(values), hemispherical(values, quadrature)};
    }
  }
}

LightShares GlazingOptics::beam(Incidence side, double cosine) const {
  const auto& powers = sides_[side == Incidence::kBack].powers;
  LightShares sum = powers.back();
  for (std::size_t power = powers.size() - 1; power-- > 0;) {
    LightShares next = powers[power];
    next.add(sum, cosine);
    sum = next;
  }
  sum.transmitted = std::max(sum.transmitted, 0.0);  // The fit may dip below 0 near grazing.
  return sum;
}

}  // namespace heatfront::physics
