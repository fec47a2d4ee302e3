// What a building's neighbours do to it: shared walls, shadows, and which storeys are alike.
#pragma once

#include <span>

#include "models/district/geometry/floor_plan.hpp"

namespace heatfront::district {

/// Between two walls that are shared, besides the slack of their outlines.
inline constexpr double kWidestSharedGapM = 0.3;
/// A building's own screens stand inside its walls, so that the two do not lie in one plane.
inline constexpr double kScreenInsetM = 0.05;

/// A building as an outline that stands on level ground.
struct Prism {
  Shape outline;
  double height_m = 0;
  double slack_m = 0;  ///< How far the outline may be from the one on the map.
};

/// A part of an outer wall.
struct Stretch {
  Edge edge;
  std::size_t zone = 0;
  double shared_to_m = 0;  ///< The height of the neighbour that stands against it.
};

/// A vertical sheet from the ground up.
struct Screen {
  Edge edge;
  double height_m = 0;
};

/// Storeys that are simulated as one. The ground storey is 0, and basements are below it.
struct Band {
  int first = 0;
  int count = 1;
};

struct Surroundings {
  std::vector<Stretch> stretches;
  std::vector<Screen>
      screens;              ///< The neighbours' walls on the skyline, and its own where storeys are left out.
  std::vector<Band> bands;  ///< From the ground up.
};

/// Without `may_multiply`, each storey is a band of its own.
Surroundings survey(const Prism& building, const FloorPlan& plan, int storeys,
                    std::span<const Prism> neighbours, bool may_multiply);

}  // namespace heatfront::district
