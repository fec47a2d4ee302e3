// The small types that every part of a description uses.
#pragma once

#include <array>
#include <cstdint>
#include <limits>

namespace heatfront::input {

/// A position in one of the lists of a Building.
using Index = std::int32_t;
constexpr Index kNone = -1;

constexpr double kUnlimited = std::numeric_limits<double>::infinity();

/// World coordinates in metres: x east, y north, z up.
using Point = std::array<double, 3>;

/// One value for each month, January first.
using Monthly = std::array<double, 12>;

/// The line of `Building::file` where an object starts; 0 when it has none.
using Line = std::int32_t;

struct Location {
  double latitude_deg = 0;   ///< North is positive.
  double longitude_deg = 0;  ///< East is positive.
  double time_zone_h = 0;    ///< Standard time minus UTC.
  double elevation_m = 0;
};

}  // namespace heatfront::input
