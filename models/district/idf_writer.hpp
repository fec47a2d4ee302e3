// Turns one footprint into an EnergyPlus model.
#pragma once

#include "models/district/city.hpp"
#include "models/input/weather.hpp"

namespace heatfront::district {

/// The text of an IDF. `name` must be safe in one.
std::string building_idf(std::string_view name, const Block& block, std::span<const Prism> neighbours,
                         const input::Weather& weather, bool may_multiply);

}  // namespace heatfront::district
