// Internal. The zones of one building as IDF text, in a model of its own or among others.
#pragma once

#include <map>

#include "models/district/idf_fabric.hpp"
#include "models/district/party_walls.hpp"

namespace heatfront::district {

/// What the zones need to know of the model around them. All names must be safe in an IDF.
struct ZonesContext {
  struct Neighbour {
    std::string prefix;
    std::string construction;  ///< Of the party walls with it, as seen from this side.
  };

  std::string prefix = {};  ///< Of every name.
  FabricNames fabric = {};
  const LocalMap* map = nullptr;    ///< Of the model's coordinates. Null for the building's own.
  std::span<const Screen> screens;  ///< On the building's map.
  std::span<const PartyWall> party_walls = {};
  std::map<std::size_t, Neighbour> neighbours = {};  ///< By `PartyWall::neighbour`.
};

/// With their surfaces, gains and systems, and then the screens.
std::string zones_idf(const Massing& massing, const ZonesContext& context);

}  // namespace heatfront::district
