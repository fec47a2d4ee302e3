// Internal. From a footprint's rings on the globe to the outline of its block.
#pragma once

#include "models/district/city.hpp"

namespace heatfront::district {

/// Gives the block its map, and returns all that the footprint encloses on it. Throws std::invalid_argument.
Shape place_on_map(const input::Footprint& footprint, Block& block);

/// Gives the block the area of `exact`, and a simpler outline. Throws std::invalid_argument.
void set_outline(const Shape& exact, Block& block);

/// A shape of one map, as it lies on another.
Shape moved_to_map(Shape shape, const LocalMap& from, const LocalMap& to);

}  // namespace heatfront::district
