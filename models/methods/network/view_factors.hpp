// Exact view factors between the polygons of a convex room.
#pragma once

#include <optional>
#include <span>

#include "models/input/building.hpp"
#include "models/physics/longwave.hpp"

namespace heatfront::methods {

/// Area times view factor for each pair of these surfaces, without the doors and windows that lie in them.
/// Absent unless they are whole polygons that enclose a convex room, so that none hides another.
std::optional<physics::PairAreas> exact_view_areas(const input::Building& building,
                                                   std::span<const input::Index> surfaces);

}  // namespace heatfront::methods
