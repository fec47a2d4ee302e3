// Internal. A block divided into the storeys, zones and outer walls that are simulated.
#pragma once

#include "models/district/city.hpp"

namespace heatfront::district {

/// EnergyPlus takes corners within 0.01 m for one.
inline constexpr double kLeastFaceM = 0.03;

struct Massing {
  /// The block must outlive it.
  Massing(const Block& of_block, std::span<const Prism> neighbours, bool may_multiply);

  /// Of the one storey that stands for a band, at the band's mean height.
  [[nodiscard]] double bottom_m(std::size_t band) const {
    return (bands[band].first + (bands[band].count - 1) / 2.0) * storey_m;
  }

  /// The height in that storey at which a stretch of wall starts to face outdoors; its top if it does not.
  [[nodiscard]] double open_from_m(std::size_t band, std::size_t stretch) const;

  [[nodiscard]] bool has_multipliers() const { return std::ssize(surroundings.bands) < block->storeys; }

  const Block* block;
  FloorPlan plan;
  Surroundings surroundings;
  double storey_m;
  std::vector<Band> bands;  ///< With the basements.
};

}  // namespace heatfront::district
