// The buildings of a batch as plain data: footprints from GeoJSON, or models from a list.
#pragma once

#include <array>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace heatfront::input {

inline constexpr int kMostStoreys = 250;
inline constexpr double kMostHeightM = 1200;
inline constexpr double kMetresPerFoot = 0.3048;

/// What a map says of one building.
struct Footprint {
  /// Longitudes and latitudes on WGS 84, in either winding.
  using Ring = std::vector<std::array<double, 2>>;
  /// An outline and then its courtyards.
  using Polygon = std::vector<Ring>;

  std::vector<Polygon> polygons;
  std::optional<double> height_m;
  std::optional<int> storeys;  ///< Above the ground.
  int basements = 0;
  std::optional<int> year_built;
  std::string type;  ///< Empty when unknown.
};

struct DistrictEntry {
  std::string id;
  std::string problem;             ///< Why it cannot be simulated; empty if nothing is known against it.
  std::vector<std::string> notes;  ///< What was assumed.
  Footprint footprint;
  std::filesystem::path model;    ///< Of a list.
  std::filesystem::path weather;  ///< Empty for that of the batch.
};

struct District {
  /// Kept so that the file can be written again with the results.
  struct Feature {
    std::string json;
    std::optional<std::size_t> building;  ///< Absent for what is no building.
  };

  std::vector<DistrictEntry> buildings;  ///< In the file's order; never empty.
  std::vector<Feature> features;         ///< Empty for a list.
  std::string collection_json;           ///< The members of the collection other than its features.
  std::vector<std::string> warnings;

  [[nodiscard]] bool has_footprints() const { return !features.empty(); }
};

/// What a user may say of a file that does not say it.
struct DistrictUnits {
  std::string crs;                      ///< Anything that PROJ reads; it wins over the file's.
  std::optional<double> height_unit_m;  ///< Of heights that state no unit in their value or name.
};

/// Reads GeoJSON or a CSV list, told apart by content. Throws InputError for what is wrong with the whole
/// file; what is wrong with one building is its `problem`.
District read_district(const std::filesystem::path& path, const DistrictUnits& units = {});

/// Both take decoded text. The paths in a list start from the folder of `file_name`.
District parse_geojson(std::string_view text, const std::string& file_name, const DistrictUnits& units = {});
District parse_model_list(std::string_view text, const std::string& file_name);

}  // namespace heatfront::input
