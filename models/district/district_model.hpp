// Internal. All footprints of a district as one EnergyPlus model.
#pragma once

#include "models/district/batch.hpp"

namespace heatfront::district {

struct DistrictModelOptions {
  std::filesystem::path footprints;
  std::filesystem::path weather;     ///< Gives the site and the period. Empty for a year at any site.
  std::filesystem::path archetypes;  ///< Empty for the built-in table.
  input::DistrictUnits units;
  bool every_storey = false;  ///< No multipliers.
};

struct DistrictModel {
  std::string idf;
  std::size_t buildings = 0;  ///< In the model.
  std::size_t zones = 0;
  double floor_area_m2 = 0;
  double party_wall_m2 = 0;           ///< Counted once for its two sides.
  std::vector<std::string> failures;  ///< Of the footprints that are unusable, as "id: reason".
  std::vector<std::string> warnings;
  InputCounts input_counts;
};

/// Throws when a whole file is refused, or no footprint is usable.
DistrictModel district_model(const DistrictModelOptions& options);

/// A few lines for the terminal.
std::string summary_text(const DistrictModel& model);

}  // namespace heatfront::district
