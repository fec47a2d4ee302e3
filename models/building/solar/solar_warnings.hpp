// Internal. What the solar model approximates in a building, in a form that parts can pool.
#pragma once

#include <cstdint>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "models/input/building.hpp"

namespace heatfront::building {

/// One approximation, and the objects that it affects.
struct SolarFinding {
  std::string_view type;
  std::string_view consequence;
  /// Names, each after a place in the whole model. An object that several parts hold is the same in each.
  std::set<std::pair<std::int64_t, std::string>> objects = {};
  std::size_t unnamed = 0;  ///< Further objects, which come after the first few.
};

/// One for each kind of approximation, in a fixed order, whether or not it affects anything.
std::vector<SolarFinding> solar_findings(const input::Building& building);

std::vector<std::string> warnings_of(std::span<const SolarFinding> findings);

}  // namespace heatfront::building
