// Long-wave exchange between the grey faces of an enclosure.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace heatfront::physics {

struct EnclosureFace {
  enum class Kind { kPlain, kFloor, kInternalMass };

  double area_m2 = 0;
  double emissivity = 0;
  double azimuth_deg = 0;
  double tilt_deg = 0;
  Kind kind = Kind::kPlain;
};

/// A symmetric matrix of areas between pairs of faces.
struct PairAreas {
  std::size_t size = 0;
  std::vector<double> m2;

  [[nodiscard]] double operator()(std::size_t i, std::size_t j) const { return m2[i * size + j]; }
};

/// Area times view factor, as EnergyPlus estimates it: a face sees those that point another way in proportion
/// to their areas, and the estimate is then made reciprocal and complete.
[[nodiscard]] PairAreas view_areas(std::span<const EnclosureFace> faces);

/// The same between groups, each of `counts` faces that are of one kind and point one way.
[[nodiscard]] PairAreas view_areas(std::span<const EnclosureFace> groups,
                                   std::span<const std::size_t> counts);

/// Hottel's total exchange areas, with all reflections: face i gains Σ_j area(i, j) · σ(T_j⁴ − T_i⁴).
[[nodiscard]] PairAreas exchange_areas(std::span<const EnclosureFace> faces, const PairAreas& view);

/// The area that joins each face to one mean radiant node, so that the star exchanges about as much as the
/// full network does (Carroll 1980).
[[nodiscard]] std::vector<double> radiant_node_areas_m2(const PairAreas& exchange);

/// The same from each face's exchange area with all others.
[[nodiscard]] std::vector<double> radiant_links_m2(std::span<const double> with_others_m2);

/// The share of an outside face's view that is at the sky's temperature; the rest is at the air's.
[[nodiscard]] double sky_share(double cos_tilt, double unobstructed_share);

}  // namespace heatfront::physics
