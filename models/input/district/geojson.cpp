// Reads footprints from GeoJSON: RFC 7946, and the "crs" member of its forerunner, which GIS tools still
// write.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <memory>
#include <nlohmann/json.hpp>

#include "models/input/district/attributes.hpp"
#include "models/input/district/district.hpp"
#include "models/input/district/projection.hpp"
#include "models/input/error.hpp"
#include "models/input/syntax/text.hpp"
#include "runtime/modules.hpp"

namespace heatfront::input {
namespace {

using Json = nlohmann::json;

constexpr int kMostJsonDepth = 32;
constexpr std::size_t kMostFootprintCorners = 10'000;

/// Null if it is absent, or if `object` is none.
const Json& member(const Json& object, std::string_view name) {
  static const Json absent;
  if (!object.is_object()) return absent;
  for (auto each = object.begin(); each != object.end(); ++each) {
    if (same_word(each.key(), name)) return each.value();
  }
  return absent;
}

std::string text_of(const Json& value) {
  if (value.is_string()) return value.get<std::string>();
  return value.is_primitive() && !value.is_null() ? value.dump() : "";
}

/// Python writes a missing number as NaN, which JSON does not have.
std::string with_nulls_for_nan(std::string_view text) {
  std::string json;
  json.reserve(text.size());
  bool is_in_string = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (!is_in_string && text.substr(at).starts_with("NaN")) {
      json += "null";
      at += 2;
      continue;
    }
    json += text[at];
    if (text[at] == '"') is_in_string = !is_in_string;
    if (text[at] == '\\' && at + 1 < text.size()) json += text[++at];
  }
  return json;
}

/// Parses the file without holding more than one feature as a tree. They go to `district` as text.
Json split_features(std::string_view text, const std::string& file_name, District& district) {
  bool is_in_features = false;
  const auto on_event = [&](int depth, Json::parse_event_t event, Json& parsed) {
    using enum Json::parse_event_t;
    if (depth > kMostJsonDepth) {
      throw InputError(
          Problem{file_name, 0, "", fmt::format("it is nested more than {} deep", kMostJsonDepth)});
    }
    if (depth == 1 && event == key) is_in_features = same_word(text_of(parsed), "features");
    if (depth != 2 || !is_in_features || (event != object_end && event != array_end && event != value))
      return true;
    district.features.push_back({parsed.dump(), std::nullopt});
    return false;
  };
  const auto refusal = [&](const Json::exception& error, std::string_view after, std::size_t byte) {
    std::string_view cause = error.what();
    cause.remove_prefix(cause.find(after) + after.size());
    const std::string_view before = text.substr(0, byte);
    const auto line = static_cast<Line>(std::count(before.begin(), before.end(), '\n') + (byte > 0 ? 1 : 0));
    return InputError(Problem{file_name, line, "", fmt::format("it is not JSON: {:.200}", cause)});
  };
  try {
    return Json::parse(text, on_event, true, true);
  } catch (const Json::parse_error& error) {
    throw refusal(error, ": ", error.byte);
  } catch (const Json::out_of_range& error) {
    throw refusal(error, "] ", 0);
  }
}

/// Empty where the file names none.
std::string stated_crs(const Json& collection) {
  const Json& crs = member(collection, "crs");
  if (!crs.is_object()) return text_of(crs);
  const Json& properties = member(crs, "properties");
  if (const Json& name = member(properties, "name"); !name.is_null()) return text_of(name);
  if (const Json& code = member(properties, "code"); !code.is_null()) return text_of(code);
  return crs.dump();
}

/// Null for longitudes and latitudes on WGS 84.
std::unique_ptr<Projection> open_projection(std::string crs, const std::string& file_name) {
  if (crs.empty() || crs.ends_with(":4326") || crs.ends_with("CRS84")) return nullptr;
  if (std::all_of(crs.begin(), crs.end(), is_digit)) crs.insert(0, "EPSG:");
  std::unique_ptr<Projection> projection(runtime::module_function<decltype(heatfront_open_projection)>(
      "proj", "heatfront_open_projection")(crs));
  if (projection) return projection;
  throw InputError(
      Problem{file_name, 0, "",
              fmt::format("PROJ knows no map coordinates named {}; name them with --crs, as EPSG:32618",
                          in_quotes(crs))});
}

/// Coordinates that are no degrees. When all are such, the file lacks its CRS.
struct OffTheGlobe : std::invalid_argument {
  using invalid_argument::invalid_argument;
};

/// Throws std::invalid_argument for what is no footprint.
class GeometryReader {
 public:
  explicit GeometryReader(const Projection* projection) : projection_(projection) {}

  std::vector<Footprint::Polygon> read(const Json& geometry) && {
    add(geometry);
    if (!polygons_.empty()) return std::move(polygons_);
    const std::string type = text_of(member(geometry, "type"));
    throw std::invalid_argument(type.empty()
                                    ? "it has no geometry"
                                    : fmt::format("its geometry, {}, has no polygon", in_quotes(type)));
  }

 private:
  static const Json& list(const Json& value) {
    if (!value.is_array()) throw std::invalid_argument("its coordinates are not nested as its type needs");
    return value;  // NOLINT(bugprone-return-const-ref-from-parameter): it is a part of the feature.
  }

  void add(const Json& geometry) {
    const std::string type = text_of(member(geometry, "type"));
    if (same_word(type, "Polygon")) {
      add_polygon(member(geometry, "coordinates"));
    } else if (same_word(type, "MultiPolygon")) {
      for (const Json& polygon : list(member(geometry, "coordinates"))) add_polygon(polygon);
    } else if (same_word(type, "GeometryCollection")) {
      for (const Json& part : list(member(geometry, "geometries"))) add(part);
    }
  }

  void add_polygon(const Json& rings) {
    if (list(rings).empty()) return;
    Footprint::Polygon& polygon = polygons_.emplace_back();
    for (const Json& ring : rings) {
      polygon.emplace_back();
      for (const Json& position : list(ring)) polygon.back().push_back(degrees_of(list(position)));
    }
  }

  std::array<double, 2> degrees_of(const Json& position) {
    if (++corners_ > kMostFootprintCorners) {
      throw std::invalid_argument(fmt::format("it has more than {} corners", kMostFootprintCorners));
    }
    const auto coordinate = [&](std::size_t axis) {
      if (axis < position.size() && position[axis].is_number()) return position[axis].get<double>();
      const auto number = axis < position.size() ? parse_number(text_of(position[axis])) : std::nullopt;
      if (!number) throw std::invalid_argument("one of its corners is not a pair of numbers");
      return *number;
    };
    const std::array written{coordinate(0), coordinate(1)};
    const std::array degrees = projection_ != nullptr ? projection_->to_degrees(written) : written;
    if (corners_ == 1) first_latitude_ = degrees[1];
    // Metres from a nearby origin look like degrees, until they are seen to span a county.
    const bool is_near_first = projection_ != nullptr || std::abs(degrees[1] - first_latitude_) < 0.5;
    if (std::abs(degrees[0]) <= 360 && std::abs(degrees[1]) <= 90 && is_near_first) return degrees;
    throw OffTheGlobe(fmt::format(
        "the corner {}, {} is {}, so its units are unclear; name the CRS with --crs", written[0], written[1],
        projection_ != nullptr ? "outside its CRS" : "no longitude and latitude of a building"));
  }

  const Projection* projection_;
  std::vector<Footprint::Polygon> polygons_;
  std::size_t corners_ = 0;
  double first_latitude_ = 0;
};

/// Some exports of OpenStreetMap keep its tags in an object of their own.
Properties properties_of(const Json& feature) {
  Properties properties;
  const Json& given = member(feature, "properties");
  for (const Json* object : {&given, &member(given, "tags")}) {
    if (!object->is_object()) continue;
    for (auto each = object->begin(); each != object->end(); ++each)
      properties.add(each.key(), text_of(*each));
  }
  return properties;
}

void name_entry(const Json& feature, const Properties& properties, std::size_t number, DistrictEntry& entry) {
  // A feature's own id is often just the number of its row.
  entry.id = id_of(properties);
  if (entry.id.empty()) entry.id = text_of(member(feature, "id"));
  if (!entry.id.empty()) return;
  const Property* name = properties.find({"name"});
  entry.id = name != nullptr ? name->text : fmt::format("feature-{}", number);
  entry.notes.emplace_back("default id");
}

void read_features(const std::string& file_name, const Projection* projection,
                   std::optional<double> bare_unit_m, District& district) {
  std::optional<Problem> off_the_globe;
  bool has_place = false;
  for (std::size_t at = 0; at < district.features.size(); ++at) {
    const Json feature = Json::parse(district.features[at].json);
    const Properties properties = properties_of(feature);
    if (!is_building(properties)) continue;
    district.features[at].building = district.buildings.size();
    DistrictEntry& entry = district.buildings.emplace_back();
    name_entry(feature, properties, at + 1, entry);
    try {
      entry.footprint.polygons = GeometryReader(projection).read(member(feature, "geometry"));
      has_place = true;
      read_attributes(properties, bare_unit_m, entry);
    } catch (const OffTheGlobe& error) {
      entry.problem = error.what();
      if (!off_the_globe)
        off_the_globe = Problem{file_name, 0, fmt::format("feature {}", at + 1), error.what()};
    } catch (const std::invalid_argument& error) {
      entry.problem = error.what();
    }
  }
  if (off_the_globe && !has_place) throw InputError(*off_the_globe);
}

}  // namespace

District parse_geojson(std::string_view text, const std::string& file_name, const DistrictUnits& units) {
  District district;
  Json collection = split_features(with_nulls_for_nan(text), file_name, district);
  const std::string crs = units.crs.empty() ? stated_crs(collection) : units.crs;
  if (same_word(text_of(member(collection, "type")), "Feature")) {
    district.features = {{collection.dump(), std::nullopt}};
    collection = collection.contains("crs") ? Json{{"crs", collection["crs"]}} : Json::object();
  } else if (!member(collection, "features").is_array()) {
    throw InputError(
        Problem{file_name, 0, "", "it is no GeoJSON FeatureCollection: it has no list of features"});
  }
  for (auto each = collection.begin(); each != collection.end();) {
    const bool is_rewritten = same_word(each.key(), "features") || same_word(each.key(), "type");
    each = is_rewritten ? collection.erase(each) : std::next(each);
  }
  collection["type"] = "FeatureCollection";
  district.collection_json = collection.dump();

  const std::unique_ptr<Projection> projection = open_projection(crs, file_name);
  const bool is_metric = !projection || projection->unit_m() == 0 || projection->unit_m() == 1;
  read_features(file_name, projection.get(),
                is_metric ? units.height_unit_m.value_or(1) : units.height_unit_m, district);
  if (district.buildings.empty()) throw InputError(Problem{file_name, 0, "", "it has no building"});
  if (const std::size_t others = district.features.size() - district.buildings.size(); others > 0) {
    district.warnings.push_back(fmt::format("features that are no buildings, and have no row: {}", others));
  }
  return district;
}

}  // namespace heatfront::input
