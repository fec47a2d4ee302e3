#include "models/district/idf_writer.hpp"

#include "models/district/idf_zones.hpp"

namespace heatfront::district {

std::string building_idf(std::string_view name, const Block& block, std::span<const Prism> neighbours,
                         const input::Weather& weather, bool may_multiply) {
  const Massing massing(block, neighbours, may_multiply);
  return settings_idf(name, weather) + archetype_idf(*block.archetype) +
         zones_idf(massing, {.screens = massing.surroundings.screens});
}

}  // namespace heatfront::district
