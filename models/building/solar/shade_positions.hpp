// Which windows of a group are shaded at each solar node.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "models/building/solar/exposure.hpp"
#include "models/building/solar/light_groups.hpp"

namespace heatfront::building {

/// What one control asks of its zone.
ZoneTriggers triggers_of(const input::ShadingControl& control);

/// A zone watches one warm and one cold condition. Of its windows' controls, the first that has one sets it.
void add_triggers(const ZoneTriggers& more, ZoneTriggers& triggers);

struct ShadePositions {
  /// Each position costs a table, so beyond this many they give way to the most similar.
  static constexpr std::size_t kMost = 32;

  std::vector<std::vector<bool>> is_shaded;  ///< By position and face.
  ShadePlan plan;
  std::vector<std::vector<std::uint32_t>> settings = {};  ///< By position, as GroupState has them.
};

class ShadeControls {
 public:
  ShadeControls(const input::Building& building, const input::Weather& weather,
                std::span<const input::Day> days, const Sunlight& sunlight);

  [[nodiscard]] ShadePositions positions(const LightGroups& places, const LightGroup& group,
                                         std::span<const Exposure> exposures) const;
  /// The same, with the building's windows at hand.
  [[nodiscard]] ShadePositions positions(const Windows& windows, const LightGroups& places,
                                         const LightGroup& group, std::span<const Exposure> exposures) const;

 private:
  struct Controlled;

  [[nodiscard]] std::vector<Controlled> controlled_windows(const Windows& windows, const LightGroups& places,
                                                           const LightGroup& group,
                                                           std::span<const Exposure> exposures) const;
  [[nodiscard]] input::WindowShading shading_in_charge(const input::Surface& window, std::size_t node) const;
  /// Which of its settings the window has if it is shaded.
  [[nodiscard]] std::size_t setting_of(const Controlled& window, const input::WindowShading& shading,
                                       std::size_t node) const;

  const input::Building& building_;
  const Sunlight& sunlight_;
  /// By control and node: the triggers that the shade still needs, or a value that none can meet. The sun on
  /// the window is not yet considered.
  std::vector<std::vector<std::uint8_t>> needs_;
  /// By control and node: the values of these two schedules, where it has them.
  std::vector<std::vector<float>> selecting_;
  std::vector<std::vector<float>> slat_angles_deg_;
};

}  // namespace heatfront::building
