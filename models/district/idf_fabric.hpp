// The objects of a generated model that do not depend on its shape.
#pragma once

#include <string>

#include "models/input/district/archetypes.hpp"
#include "models/input/weather.hpp"

namespace heatfront::district {

/// The version, the site, the run period and the outputs.
std::string settings_idf(std::string_view name, const input::Weather& weather);

/// The constructions Outer wall, Roof, Window, Partition, Floor, Slab and Furniture, and the schedules
/// People, Activity, Lights, Equipment, Always and Dual set points with the set points Comfort.
std::string archetype_idf(const input::Archetype& archetype);

}  // namespace heatfront::district
