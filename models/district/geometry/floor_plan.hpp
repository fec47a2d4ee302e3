// Divides an outline into perimeter zones, one for each way that its walls face, and a core.
#pragma once

#include <string>

#include "models/district/geometry/shape.hpp"

namespace heatfront::district {

/// 15 ft, as in ASHRAE 90.1 Appendix G.
inline constexpr double kPerimeterDepthM = 4.57;

struct FloorPlan {
  struct Zone {
    std::string name;
    Shape region;      ///< It may have several parts.
    double share = 0;  ///< Of the floor; they add up to 1.
  };
  struct Wall {
    Edge edge;
    std::size_t zone = 0;
    std::size_t beyond = 0;  ///< Of a partition.
  };

  std::vector<Zone> zones;
  std::vector<Wall> outer_walls;  ///< All edges of the outline.
  std::vector<Wall> partitions;   ///< Each from one side only.
};

/// A point belongs to the nearest wall's zone, or to the core if that is beyond the perimeter's depth. A
/// small outline without a core is one zone.
FloorPlan plan_floor(const Shape& outline);

}  // namespace heatfront::district
