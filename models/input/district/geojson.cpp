// Reads footprints from GeoJSON: RFC 7946, and the "crs" member of its forerunner, which GIS tools still
// write.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <memory>

#include "models/input/district/attributes.hpp"
#include "models/input/district/district.hpp"
#include "models/input/district/feature_file.hpp"
#include "models/input/district/field_census.hpp"
#include "models/input/district/projection.hpp"
#include "models/input/error.hpp"
#include "models/input/syntax/text.hpp"
#include "runtime/modules.hpp"

namespace heatfront::input {
namespace {

constexpr std::size_t kMostFootprintCorners = 10'000;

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

/// A list of values is read as "2;4". What is nested deeper is no value that can be used, but is named.
std::string property_text(const Json& value) {
  if (value.is_primitive()) return text_of(value);
  std::string list;
  for (const Json& each : value) {
    if (value.is_object() || each.is_structured()) return value.dump();
    if (!each.is_null()) list.append(list.empty() ? "" : ";").append(text_of(each));
  }
  return list;
}

/// GDAL gathers OpenStreetMap's rarer tags in one text: "height"=>"12","roof:shape"=>"flat".
Json tags_in(const Json& value) {
  if (!value.is_string()) return value;
  std::string text = text_of(value);
  for (std::size_t at = 0; (at = text.find("\"=>", at)) != std::string::npos;) text.replace(at + 1, 2, ":");
  const auto is_tag = [](int depth, Json::parse_event_t, Json&) { return depth <= 1; };
  return Json::parse(text.starts_with('{') ? text : "{" + text + "}", is_tag, false);
}

/// Exports of OpenStreetMap may keep its tags in a property of their own.
Properties properties_of(const Json& feature, std::span<const FieldName> fields, FieldCensus& census) {
  Properties properties(fields);
  const auto add = [&](const std::string& name, const Json& value) {
    census.add_name(name);
    properties.add(name, property_text(value));
  };
  const Json& given = member(feature, "properties");
  if (!given.is_object()) return properties;
  std::vector<Json> tag_sets;
  for (const auto& [name, value] : given.items()) {
    const bool holds_tags = same_word(name, "tags") || same_word(name, "other_tags");
    if (Json tags = holds_tags ? tags_in(value) : Json(); tags.is_object()) {
      tag_sets.push_back(std::move(tags));
    } else {
      add(name, value);
    }
  }
  for (const Json& tags : tag_sets) {
    for (const auto& [name, value] : tags.items()) add(name, value);
  }
  return properties;
}

void name_entry(const Json& feature, const Properties& properties, std::size_t number, DistrictEntry& entry) {
  // A feature's own id is often just the number of its row.
  entry.id = id_of(properties);
  if (entry.id.empty()) entry.id = text_of(member(feature, "id"));
  if (!entry.id.empty()) return;
  const Property* name = properties.find({"name"});
  if (name != nullptr) name->is_used = true;
  entry.id = name != nullptr ? name->text : fmt::format("feature-{}", number);
  entry.notes.emplace_back("default id");
  entry.defaults.id = true;
}

void read_features(const std::string& file_name, const Projection* projection, const DistrictUnits& units,
                   District& district) {
  const bool is_metric = projection == nullptr || projection->unit_m() == 0 || projection->unit_m() == 1;
  const std::optional<double> bare_unit_m = is_metric ? units.height_unit_m.value_or(1) : units.height_unit_m;
  FieldCensus census;
  std::optional<Problem> off_the_globe;
  bool has_place = false;
  for (std::size_t at = 0; at < district.features.size(); ++at) {
    const Json feature = Json::parse(district.features[at].json);
    const Properties properties = properties_of(feature, units.fields, census);
    if (!member(feature, "id").is_null()) census.add_name("id");
    if (!is_building(properties)) continue;
    district.features[at].building = district.buildings.size();
    DistrictEntry& entry = district.buildings.emplace_back();
    name_entry(feature, properties, at + 1, entry);
    try {
      read_attributes(properties, bare_unit_m, units.height_unit_m.has_value(), entry);
    } catch (const std::invalid_argument& error) {
      entry.problem = error.what();
    }
    census.add_building(properties);
    try {
      entry.footprint.polygons = GeometryReader(projection).read(member(feature, "geometry"));
      has_place = true;
    } catch (const OffTheGlobe& error) {
      entry.problem = error.what();
      if (!off_the_globe)
        off_the_globe = Problem{file_name, 0, fmt::format("feature {}", at + 1), error.what()};
    } catch (const std::invalid_argument& error) {
      entry.problem = error.what();
    }
  }
  if (off_the_globe && !has_place) throw InputError(*off_the_globe);
  census.refuse_absent(units.fields, file_name);
  district.unused_fields = census.unused();
}

}  // namespace

District parse_geojson(std::string_view text, const std::string& file_name, const DistrictUnits& units) {
  refuse_other_keys(units.fields, true, file_name);
  District district;
  const std::string stated_crs = split_features(text, file_name, district);
  const std::unique_ptr<Projection> projection =
      open_projection(units.crs.empty() ? stated_crs : units.crs, file_name);
  read_features(file_name, projection.get(), units, district);
  if (district.buildings.empty()) throw InputError(Problem{file_name, 0, "", "it has no building"});
  return district;
}

}  // namespace heatfront::input
