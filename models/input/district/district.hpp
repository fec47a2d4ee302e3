// The buildings of a batch as plain data: footprints from GeoJSON, or models from a list.
#pragma once

#include <array>
#include <cstdint>
#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "models/input/district/fields.hpp"

namespace heatfront::input {

inline constexpr int kMostStoreys = 250;
inline constexpr double kMostHeightM = 1200;
inline constexpr double kMetresPerFoot = 0.3048;

/// Why a feature is not simulated, though nothing is wrong with it.
enum class LeftOut : std::uint8_t {
  kOpen,
  kUnheated,
  kNotStanding,  ///< Ruined, or not yet built.
  kUnderground,
  kCovered  ///< Others stand on all its ground: it is a duplicate, or an outline of parts.
};

/// What tags say of a structure that is no heated building.
struct Structure {
  LeftOut reason = LeftOut::kUnheated;
  std::string type;  ///< An archetype that lists this has it simulated all the same.
  std::string tag;   ///< As "building=shed".
};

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

  std::vector<std::string> further_types = {};  ///< Tried in turn if no archetype has `type`.
  std::optional<Structure> structure = {};
  bool is_part = false;     ///< Of a building whose outline may be another feature.
  double min_height_m = 0;  ///< Of its underside. `height_m` and `storeys` still count from the ground.
  int min_storey = 0;
};

/// What the file did not give for a building.
struct Defaults {
  bool id = false;
  bool use = false;
  bool year = false;
  bool storeys = false;
  bool height = false;
};

struct DistrictEntry {
  std::string id;
  std::string problem;             ///< Why it cannot be simulated; empty if nothing is known against it.
  std::vector<std::string> notes;  ///< What was assumed.
  Footprint footprint;
  std::filesystem::path model;    ///< Of a list.
  std::filesystem::path weather;  ///< Empty for that of the batch.

  Defaults defaults = {};
  std::optional<LeftOut> left_out = {};  ///< Then `problem` says why, but it has not failed and has no row.
  double overlap_m2 = 0;                 ///< Of its ground, given up to others.
  std::vector<std::string> doubts = {};  ///< Worded alike for all buildings, so that they can be counted.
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
  /// The fields that were read for no building, and how many buildings have a value in each.
  std::map<std::string, std::size_t> unused_fields = {};

  [[nodiscard]] bool has_footprints() const { return !features.empty(); }
};

/// What a user may say of a file that does not say it.
struct DistrictUnits {
  std::string crs;                      ///< Anything that PROJ reads; it wins over the file's.
  std::optional<double> height_unit_m;  ///< Of heights that state no unit in their value or name.
  std::vector<FieldName> fields = {};   ///< Each replaces the names that are tried for its field.
};

/// Reads GeoJSON or a CSV list, told apart by content and name. Throws InputError for what is wrong with the
/// whole file; what is wrong with one building is its `problem`.
District read_district(const std::filesystem::path& path, const DistrictUnits& units = {});

/// Both take decoded text. The paths in a list start from the folder of `file_name`.
District parse_geojson(std::string_view text, const std::string& file_name, const DistrictUnits& units = {});
District parse_model_list(std::string_view text, const std::string& file_name);
District parse_model_list(std::string_view text, const std::string& file_name, const DistrictUnits& units);

}  // namespace heatfront::input
