#include "models/input/district/attributes.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "models/input/district/quantities.hpp"
#include "models/input/district/structures.hpp"
#include "models/input/district/table.hpp"
#include "models/input/syntax/text.hpp"

namespace heatfront::input {
namespace {

/// Of the first that has a value.
template <class Read>
auto first_value(const std::vector<const Property*>& candidates, const Read& read)
    -> decltype(read(Property{})) {
  for (const Property* property : candidates) {
    if (const auto value = read(*property)) return value;
  }
  return std::nullopt;
}

/// As in "height_ft" and "Height (m)". URBANopt's schema is in feet.
std::optional<double> unit_in_name_m(std::string_view name) {
  const std::string bare = bare_name(name);
  if (bare.ends_with("FT") || bare.ends_with("FEET") || bare == "MAXIMUMROOFHEIGHT") return kMetresPerFoot;
  const std::size_t last_word = name.find_last_of("_ ([:") + 1;
  const bool is_metric = bare == "HEIGHTM" || bare_name(name.substr(last_word)) == "M" ||
                         bare.ends_with("METRES") || bare.ends_with("METERS");
  return is_metric ? std::optional(1.0) : std::nullopt;
}

class HeightReader {
 public:
  HeightReader(const Properties& properties, std::optional<double> bare_unit_m, bool is_unit_stated,
               DistrictEntry& entry)
      : properties_(properties), bare_unit_m_(bare_unit_m), is_unit_stated_(is_unit_stated), entry_(entry) {
    // OpenStreetMap's heights are in metres wherever it is drawn.
    if (!bare_unit_m && properties.find({"osm_id", "@id", "building", "building:levels"}) != nullptr) {
      bare_unit_m_ = 1;
    }
  }

  void read() {
    Footprint& footprint = entry_.footprint;
    footprint.height_m = first_value(
        properties_.candidates(BuildingField::kHeight,
                               {"height_m", "height_metres", "height_meters", "maximum_roof_height",
                                "height_ft", "height_feet", "height", "building:height", "bldg_height",
                                "measured_height", "height_roof", "height_ag", "est_height"}),
        [&](const Property& property) {
          return length_m_of(property, [&](double amount) { return unit_m_ = unit_m_of(property, amount); });
        });
    footprint.min_height_m =
        first_value(properties_.candidates(BuildingField::kMinHeight, {"min_height", "building:min_height"}),
                    [&](const Property& property) {
                      return length_m_of(property, [&](double) {
                        return unit_in_name_m(property.name).value_or(bare_unit_m_.value_or(unit_m_));
                      });
                    })
            .value_or(0);
  }

 private:
  /// Feet are 3.3 times as many as metres, so at most one of the two gives storeys of a usual height.
  [[nodiscard]] bool suits_storeys(double height_m) const {
    const std::optional<int> storeys = entry_.footprint.storeys;
    return storeys && height_m >= 2 * *storeys && height_m <= 6 * *storeys;
  }

  double taken_as(double unit_m, std::string_view why) {
    entry_.notes.push_back(fmt::format("height taken as {}, {}", unit_m == 1 ? "metres" : "feet", why));
    return unit_m;
  }

  double unit_m_of(const Property& property, double amount) {
    if (const FieldName* given = properties_.meaning_of(property); given != nullptr && given->unit_m)
      return *given->unit_m;
    if (const std::optional<double> unit_m = unit_in_name_m(property.name)) return *unit_m;

    const bool is_of_new_york = bare_name(property.name) == "HEIGHTROOF" && !is_unit_stated_;
    if (bare_unit_m_ && !is_of_new_york) return *bare_unit_m_;
    if (is_of_new_york && !suits_storeys(amount)) return taken_as(kMetresPerFoot, "as New York gives it");
    for (const double unit_m : {1.0, kMetresPerFoot}) {
      if (suits_storeys(amount * unit_m)) return taken_as(unit_m, "to suit the storeys");
    }
    refuse_value(property, "on a map in feet, it could be in feet or metres; say which with --height-unit");
  }

  const Properties& properties_;
  std::optional<double> bare_unit_m_;
  bool is_unit_stated_;
  DistrictEntry& entry_;
  double unit_m_ = 1;  ///< Of the height, once it is read.
};

void read_storeys(const Properties& properties, DistrictEntry& entry) {
  const auto count = [&](const std::vector<const Property*>& candidates) {
    return first_value(candidates, [&](const Property& property) { return storeys_of(property, entry); });
  };
  std::optional<int> all = count(properties.candidates(
      BuildingField::kStoreys,
      {"number_of_stories", "building:levels", "levels", "storeys", "stories", "floors", "num_floors",
       "number_of_floors", "num_stories", "number_of_storeys", "building_l", "floors_ag", "building:floors",
       "no_stories", "n_floors", "floor_count", "num_storeys"}));
  std::optional<int> above;
  if (!properties.is_named_by_user(BuildingField::kStoreys)) {
    above = count(properties.candidates(BuildingField::kStoreys,
                                        {"number_of_stories_above_ground", "storeys_above_ground"}));
    // In other files these hold a material, an area or a tale.
    std::vector<const Property*> vague =
        properties.candidates(BuildingField::kStoreys, {"floor", "storey", "story"});
    std::erase_if(vague, [](const Property* each) {
      return parse_number(each->text).value_or(HUGE_VAL) > kMostStoreys;
    });
    if (!all && !above) all = count(vague);
  }

  Footprint& footprint = entry.footprint;
  footprint.storeys = above ? above : all;
  // Other maps' basements are mostly cellars and car parks, so they are heated only when the user names them.
  footprint.basements = count(properties.candidates(BuildingField::kBasements, {}))
                            .value_or(above && all ? std::max(0, *all - *above) : 0);
  footprint.min_storey =
      count(properties.candidates(BuildingField::kMinStorey, {"building:min_level", "min_floor"}))
          .value_or(0);
}

void read_year(const Properties& properties, DistrictEntry& entry) {
  entry.footprint.year_built =
      first_value(properties.candidates(BuildingField::kYear,
                                        {"year_built", "start_date", "construction_year", "built", "year",
                                         "year_of_construction", "building:year_built", "cnstrct_yr",
                                         "yr_built", "built_year", "construction_date"}),
                  [&](const Property& property) { return year_of(property, entry); });
}

/// Of URBANopt's mixed uses, the first of those with the largest share.
void read_main_use(const Properties& properties, DistrictEntry& entry) {
  double largest = 0;
  for (int part = 1; part <= 4; ++part) {
    const Property* type = properties.find({fmt::format("mixed_type_{}", part)});
    const Property* share = properties.find({fmt::format("mixed_type_{}_percentage", part)});
    if (type == nullptr || share == nullptr) continue;
    type->is_used = true;
    share->is_used = true;
    const double percent = parse_number(share->text).value_or(0);
    if (percent <= largest) continue;
    largest = percent;
    entry.footprint.type = type->text;
  }
  if (largest > 0) entry.notes.push_back("mixed use taken as its largest part, " + entry.footprint.type);
}

void read_use(const Properties& properties, DistrictEntry& entry) {
  std::vector<const Property*> uses = properties.candidates(
      BuildingField::kUse, {"archetype", "building_type", "building:use", "building", "building:part", "use",
                            "type", "use_type", "use_type1", "1st_use", "class", "subtype"});
  for (const Property* property : uses) property->is_used = true;
  std::erase_if(uses, [](const Property* property) {
    return is_one_of(property->text,
                     {"yes", "no", "true", "building", "building_part", "multipolygon", "way", "relation"});
  });

  Footprint& footprint = entry.footprint;
  for (const Property* property : uses) {
    for (std::string_view list = property->text; !list.empty();) {
      const std::string_view type = trim(take_until(list, ';'));
      if (footprint.type.empty()) {
        footprint.type = type;
      } else {
        footprint.further_types.emplace_back(type);
      }
    }
  }
  footprint.structure = structure_of(properties, uses);
  footprint.is_part = is_building_part(properties);
  if (bare_name(footprint.type) == "MIXEDUSE") read_main_use(properties, entry);
}

}  // namespace

std::string id_of(const Properties& properties) {
  std::vector<const Property*> ids = properties.candidates(
      BuildingField::kId,
      {"id", "building_id", "bldg_id", "osm_id", "osm_way_id", "@id", "fid", "objectid", "doitt_id", "bin"});
  // That of a part names the whole.
  if (!properties.is_named_by_user(BuildingField::kId) && is_building_part(properties))
    std::erase(ids, properties.find({"building_id"}));
  if (ids.empty()) return "";
  ids.front()->is_used = true;
  return ids.front()->text;
}

void read_attributes(const Properties& properties, std::optional<double> bare_unit_m, DistrictEntry& entry) {
  read_attributes(properties, bare_unit_m, bare_unit_m.has_value(), entry);
}

void read_attributes(const Properties& properties, std::optional<double> bare_unit_m, bool is_unit_stated,
                     DistrictEntry& entry) {
  // What cannot fail comes first: a shed is left out whatever its height says.
  read_use(properties, entry);
  read_year(properties, entry);
  read_storeys(properties, entry);
  HeightReader(properties, bare_unit_m, is_unit_stated, entry).read();
  for (const std::string_view name : {"detailed_model_filename", "weather_filename"}) {
    if (properties.find({name}) != nullptr) entry.notes.push_back(fmt::format("{} is not used", name));
  }
}

}  // namespace heatfront::input
