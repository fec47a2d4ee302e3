// Which windows of a group are shaded at each solar node.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "models/building/solar/exposure.hpp"
#include "models/building/solar/light_groups.hpp"

namespace heatfront::building {

/// Outdoor air above this stands in for a zone that is warm or being cooled, and below it for the opposite.
constexpr double kBalancePointC = 15;

struct ShadePositions {
  /// Each position costs a table, so rare ones beyond this many give way to the most similar.
  static constexpr std::size_t kMost = 32;

  std::vector<std::vector<bool>> is_shaded;     ///< By position and face.
  std::vector<std::uint16_t> position_of_node;  ///< Empty when there is one position.
};

class ShadeControls {
 public:
  ShadeControls(const input::Building& building, const input::Weather& weather,
                std::span<const input::Day> days, const Sunlight& sunlight);

  [[nodiscard]] ShadePositions positions(const LightGroups& places, const LightGroup& group,
                                         std::span<const Exposure> exposures) const;

 private:
  const input::Building& building_;
  const Sunlight& sunlight_;
  /// By control and node: whether all but the sun on the window calls for the shade.
  std::vector<std::vector<bool>> is_called_for_;
};

}  // namespace heatfront::building
