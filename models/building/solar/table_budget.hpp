// Internal. Keeps the solar tables of a zone with thousands of faces within a fixed memory.
//
// They take 16 bytes for each face, position of the sun and position of the shades. Where that is too much,
// shadows are updated less often, down to EnergyPlus's default, and then the shades take fewer positions.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "models/input/building.hpp"

namespace heatfront::building {

/// The most faces of a zone whose tables may have to be limited; 0 if there is none.
struct LargestTables {
  std::size_t faces = 0;
  std::size_t faces_with_shades = 0;
};

/// Of a part, among its own zones.
LargestTables largest_tables(const input::Building& building);

/// The model's own, unless its tables would be too large.
int affordable_update_days(const input::Building& building, std::size_t run_days);

/// Of a zone's shades, with `rows` positions of the sun.
std::size_t affordable_shade_positions(std::size_t faces, std::size_t rows);

/// For each zone that a run of a year would limit.
std::vector<std::string> table_budget_warnings(const input::Building& building);

struct ZoneWarning {
  input::Index zone_number = 0;  ///< In the whole.
  std::string text;
};

std::vector<ZoneWarning> table_budget_warnings_by_zone(const input::Building& building);

}  // namespace heatfront::building
