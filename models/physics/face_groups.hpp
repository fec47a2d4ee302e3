// Internal. Long-wave exchange in an enclosure of many faces, at a cost that is linear in their number.
//
// EnergyPlus's estimate of view factors knows only a face's area, kind and direction. All faces of one kind
// and direction therefore get the same irradiation, whatever their sizes and emissivities, and the matrix of
// all pairs is a small matrix between such groups, times each face's share of its group.
#pragma once

#include <cstdint>

#include "models/physics/longwave.hpp"

namespace heatfront::physics {

/// Up to this many faces, the matrix of all pairs costs less than the rest of a step.
inline constexpr std::size_t kMostUngroupedFaces = 128;

/// Areas between pairs of faces.
struct GroupedAreas {
  std::vector<std::uint32_t> group_of_face;
  std::vector<double> share_of_face;  ///< Those of a group sum to 1.
  PairAreas between_groups;

  /// Of two different faces.
  [[nodiscard]] double operator()(std::size_t i, std::size_t j) const {
    return share_of_face[i] * share_of_face[j] * between_groups(group_of_face[i], group_of_face[j]);
  }
};

/// As `view_areas`. Where faces point in more than 64 directions, neighbouring directions count as one.
/// Every face must have an area.
[[nodiscard]] GroupedAreas grouped_view_areas(std::span<const EnclosureFace> faces);

/// As `exchange_areas`, with those views.
[[nodiscard]] GroupedAreas grouped_exchange_areas(std::span<const EnclosureFace> faces);

}  // namespace heatfront::physics
