// Internal. Cuts the walls that buildings share into pairs of surfaces that pass heat.
//
// Where a storey of one building meets a storey of another, each gets a rectangle. A storey that stands for n
// is a band pressed to 1/n of its height, and so is its rectangle. Area times multiplier is then the real
// area of contact on both sides, and the heat that leaves one building enters the other.
#pragma once

#include <optional>

#include "models/district/massing.hpp"

namespace heatfront::district {

/// One side of a pair.
struct PartyWall {
  std::size_t band = 0;
  std::size_t stretch = 0;
  double from_m = 0;  ///< Along the stretch. Two of one stretch have the same range, or do not overlap.
  double to_m = 0;
  double bottom_m = 0;  ///< In the storey that is simulated.
  double top_m = 0;

  std::size_t neighbour = 0;
  std::size_t number = 0;        ///< Among the building's own, from 1.
  std::size_t number_there = 0;  ///< Of the other side, among the neighbour's.
};

/// For each of the city's blocks, by band, stretch, and then from left to right and upwards. A block without
/// a massing has none, and is nobody's neighbour.
std::vector<std::vector<PartyWall>> find_party_walls(const City& city,
                                                     std::span<const std::optional<Massing>> massings);

/// Among those of one building.
std::span<const PartyWall> party_walls_of(std::span<const PartyWall> walls, std::size_t band,
                                          std::size_t stretch);

}  // namespace heatfront::district
