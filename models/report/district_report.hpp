// The page that shows a batch: a map, the load curve and the failures.
#pragma once

#include <array>
#include <string>
#include <vector>

namespace heatfront::report {

/// Metres east and north of any one origin. Either winding; the last corner need not repeat the first.
using Ring = std::vector<std::array<double, 2>>;

struct BuildingRow {
  std::string id;
  bool failed = false;
  std::string message;  ///< Why it failed, or what was assumed.
  double floor_area_m2 = 0;
  double heating_kwh = 0;
  double cooling_kwh = 0;
  double peak_heating_w = 0;
  double peak_cooling_w = 0;
  /// Outlines and courtyards alike. Empty for a model from a list: a batch of those is drawn as bars.
  std::vector<Ring> footprint;
};

struct District {
  std::string title;    ///< Such as the name of the input file.
  std::string weather;  ///< Its place; may be empty.
  std::vector<BuildingRow> buildings;
  /// The sum over the buildings, hour after hour from the first day's midnight. Both may be empty.
  std::vector<double> hourly_heating_w;
  std::vector<double> hourly_cooling_w;
  /// The month and the day of each 24 hours. When empty, the hours start on 1 January.
  std::vector<std::array<int, 2>> dates;
  double seconds = 0;
  std::size_t left_out = 0;  ///< Structures and duplicates that are not among the buildings.
};

/// The text of report.html.
std::string district_html(const District& district);

}  // namespace heatfront::report
