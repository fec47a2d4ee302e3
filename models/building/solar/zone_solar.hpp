// What a zone's solver reads of sunlight and windows.
#pragma once

#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "models/building/solar/sunlight.hpp"
#include "models/physics/solar/glazing_resistance.hpp"

namespace heatfront::building {

/// One of the two faces of a WindowPart.
struct WindowFace {
  float emissivity = 0;
  float convection_factor = 1;  ///< Multiplies the film coefficient: projections, or air behind a shade.
  float radiation_factor = 1;   ///< Multiplies the long-wave exchange: projections.
};

/// Glass, a frame or a divider: two massless faces with a resistance between them.
struct WindowPart {
  std::int32_t face = 0;               ///< Its column in the table.
  input::Index window = input::kNone;  ///< In Building::surfaces; it gives orientation and boundary.
  double area_m2 = 0;
  const physics::GlazingResistance* resistance = nullptr;  ///< Lives as long as the SolarModel.
  WindowFace outer;
  WindowFace inner;
};

/// W/m2 absorbed for each watt of short-wave light that is released in an enclosure.
struct LightResponse {
  input::Index enclosure = input::kNone;
  std::vector<float> absorbed;  ///< One block.
};

/// W/m2 absorbed for each W/m2 of a SolarNode's signals. A block is `stride` outer faces, then `stride`
/// inner faces. Between zones only inner faces absorb: the outer face is the partner's inner one.
struct SolarTable {
  std::size_t stride = 0;
  std::vector<float> direct;          ///< For each row, a block for beam and one for circumsolar.
  std::vector<float> diffuse;         ///< Blocks for dome, horizon and ground.
  std::vector<LightResponse> lights;  ///< Of every enclosure whose lights reach the zone.
  std::vector<WindowPart> windows;    ///< By rising face.
  /// Where each row lies in `direct`. Empty while they all lie there in their order.
  std::vector<std::uint16_t> slot_of_row = {};

  /// Keeps one copy of the rows that are all zero, if they are a quarter or more. In a city most are.
  void share_dark_rows();

  /// When false, `direct` and `diffuse` are empty.
  [[nodiscard]] bool has_sun() const { return !diffuse.empty(); }

  [[nodiscard]] const float* beam(std::int32_t row) const {
    return &direct[4 * stride * (slot_of_row.empty() ? row : slot_of_row[row])];
  }
  [[nodiscard]] const float* circumsolar(std::int32_t row) const { return beam(row) + 2 * stride; }
  [[nodiscard]] const float* dome() const { return diffuse.data(); }
  [[nodiscard]] const float* horizon() const { return dome() + 2 * stride; }
  [[nodiscard]] const float* ground() const { return dome() + 4 * stride; }

  /// `column` is a face for its outer side, and `stride` more for its inner side.
  [[nodiscard]] float absorbed_w_m2(const SolarNode& node, std::size_t column) const {
    return node.beam * beam(node.row)[column] + node.circumsolar * circumsolar(node.row)[column] +
           node.dome * dome()[column] + node.horizon * horizon()[column] + node.ground * ground()[column];
  }
};

/// What shade controls ask of the zone's own state.
struct ZoneTriggers {
  static constexpr std::uint8_t kWarm = 1;
  static constexpr std::uint8_t kCold = 2;
  static constexpr std::size_t kCombinations = 4;

  float warm_above_c = -HUGE_VALF;
  float cooling_above_w = -HUGE_VALF;
  float cold_below_c = HUGE_VALF;
  float heating_above_w = -HUGE_VALF;

  /// The sum of those that hold. The load is positive when the zone is heated.
  [[nodiscard]] std::uint8_t met(float air_c, float load_w) const {
    return (air_c > warm_above_c && -load_w > cooling_above_w ? kWarm : 0) +
           (air_c < cold_below_c && load_w > heating_above_w ? kCold : 0);
  }

  bool operator==(const ZoneTriggers&) const = default;
};

/// The position of a zone's shades, as an index of its tables, at any node and state of the zone.
struct ShadePlan {
  using ByTriggers = std::array<std::uint8_t, ZoneTriggers::kCombinations>;

  ZoneTriggers triggers;
  std::vector<ByTriggers> by_node;  ///< Empty when there is one position.

  [[nodiscard]] std::size_t position(std::size_t node, std::uint8_t met_triggers) const {
    return by_node.empty() ? 0 : by_node[node][met_triggers];
  }

  /// In the hour that starts at this node.
  [[nodiscard]] bool may_move(std::size_t node) const {
    if (by_node.empty()) return false;
    ByTriggers still;
    still.fill(by_node[node][0]);
    return by_node[node] != still || by_node[node + 1] != still || by_node[node + 2] != still;
  }
};

/// The faces are the zone's surfaces in their order, then each window's frame and divider, if it has them.
struct ZoneSolar {
  std::size_t face_count = 0;
  /// For each face, the share of its view of the sky that nothing hides; it holds for long-wave too.
  std::vector<float> open_sky_share;
  /// One for each position that the shades take. They differ in values only, never in their lists.
  std::vector<SolarTable> tables;
  ShadePlan shades;
};

}  // namespace heatfront::building
