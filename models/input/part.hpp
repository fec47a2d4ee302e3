// Internal. Where a Building that holds only some of a model's zones stands in the whole.
#pragma once

#include <optional>
#include <vector>

#include "models/input/common.hpp"

namespace heatfront::input {

/// A polygon that may cast a shadow.
struct CastingPolygon {
  std::vector<Point> vertices;
  Point normal{};
  bool is_two_sided = false;             ///< A shading polygon, and no surface of a zone.
  Index transmittance_schedule = kNone;  ///< In the part's own schedules.
};

/// What the sunlight of a part depends on in the rest of the model, besides the casters.
struct WholeSolar {
  std::size_t most_faces = 0;              ///< Of a zone that is large enough for its tables to be limited.
  std::size_t most_faces_with_shades = 0;  ///< Likewise, among those that have shades.
  bool reveals_reflect = false;
  /// For each of `Building::zones`: what turns the index of one of its surfaces into that in the whole.
  std::vector<Index> surface_offsets;
};

/// A part holds its own zones, as a reading of the whole gives them, and a halo: each zone that shares a
/// surface, an enclosure, sunlight or a flow of air with one of those. A halo zone has its name, multiplier
/// and surfaces, but those that lead out of the part are adiabatic. Zones and surfaces keep their order.
struct Part {
  std::size_t zone_count = 0;       ///< Of the whole.
  std::vector<Index> zone_numbers;  ///< In the whole, for each of `Building::zones`. Rising.
  std::vector<Index> own_zones;     ///< In `Building::zones`. Rising.
  /// The whole's outdoor base surfaces and then its shading polygons, each in the whole's order.
  std::vector<CastingPolygon> casters;
  std::optional<WholeSolar> solar = {};  ///< Set by `building::agree_on_solar`.
};

}  // namespace heatfront::input
