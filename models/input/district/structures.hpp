// Internal. Tells by its tags a structure that is no heated building.
#pragma once

#include "models/input/district/attributes.hpp"

namespace heatfront::input {

/// `uses` are the properties that say what it is for, best first. Absent for a heated building.
std::optional<Structure> structure_of(const Properties& properties, std::span<const Property* const> uses);

/// OpenStreetMap's `building:part` and Overture's `building_part`.
bool is_building_part(const Properties& properties);

}  // namespace heatfront::input
