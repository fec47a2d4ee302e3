// The words are those of OpenStreetMap's key "building", which Overture's classes follow, and of URBANopt.
#include "models/input/district/structures.hpp"

#include <algorithm>

#include "models/input/district/quantities.hpp"
#include "models/input/district/table.hpp"
#include "models/input/syntax/text.hpp"

namespace heatfront::input {
namespace {

bool says_yes(const Property* tag) { return tag != nullptr && is_one_of(tag->text, {"yes", "true"}); }
bool says_no(const Property* tag) { return tag != nullptr && is_one_of(tag->text, {"no", "false"}); }

std::optional<LeftOut> reason_against(std::string_view type) {
  const std::string bare = bare_name(type);
  if (is_one_of(bare,
                {"roof", "canopy", "carport", "shelter", "gazebo", "pergola", "grandstand", "bandstand",
                 "bridge", "skybridge", "tent", "porch", "balcony", "steps", "column", "UncoveredParking"})) {
    return LeftOut::kOpen;
  }
  if (is_one_of(bare, {"garage",
                       "garages",
                       "parking",
                       "ParkingGarage",
                       "CoveredParking",
                       "CarPark",
                       "shed",
                       "outbuilding",
                       "hut",
                       "AllotmentHouse",
                       "boathouse",
                       "container",
                       "barn",
                       "cowshed",
                       "stable",
                       "sty",
                       "FarmAuxiliary",
                       "agricultural",
                       "greenhouse",
                       "glasshouse",
                       "silo",
                       "tank",
                       "StorageTank",
                       "SlurryTank",
                       "digester",
                       "WaterTower",
                       "TransformerTower",
                       "service",
                       "bunker",
                       "chimney",
                       "antenna",
                       "spire",
                       "unheated",
                       "unconditioned"})) {
    return LeftOut::kUnheated;
  }
  if (is_one_of(bare, {"ruins", "ruin", "collapsed", "destroyed", "demolished", "abandoned", "construction",
                       "UnderConstruction", "proposed", "planned"})) {
    return LeftOut::kNotStanding;
  }
  return bare == "UNDERGROUND" ? std::optional(LeftOut::kUnderground) : std::nullopt;
}

Structure told_by(const Property& tag, LeftOut reason, std::string_view type) {
  tag.is_used = true;
  return {reason, std::string(type), tag.name + "=" + tag.text};
}

std::optional<Structure> told_by_value(const Property* tag) {
  const std::optional<LeftOut> reason = tag != nullptr ? reason_against(tag->text) : std::nullopt;
  if (!reason) return std::nullopt;
  // In surveys of buildings' uses these are heated workshops and hostels.
  const bool is_of_osm = is_one_of(tag->name, {"building", "building:part", "class", "amenity"});
  if (!is_of_osm && is_one_of(tag->text, {"service", "shelter"})) return std::nullopt;
  return told_by(*tag, *reason, tag->text);
}

std::optional<Structure> told_by_use(const Properties& properties, std::span<const Property* const> uses) {
  std::vector<const Property*> tags(uses.begin(), uses.end());
  tags.insert(tags.end(), {properties.find({"building"}), properties.find({"building:part"})});
  // A barn may have become a house.
  const Property* present_use = properties.find({"building:use"});
  const bool is_converted = present_use != nullptr && !reason_against(present_use->text);
  for (const Property* tag : tags) {
    // Overture's class is finer than its subtype.
    if (tag == properties.find({"subtype"}) && properties.find({"class"}) != nullptr) continue;
    std::optional<Structure> structure = told_by_value(tag);
    if (structure && !(is_converted && structure->reason == LeftOut::kUnheated)) return structure;
  }
  return std::nullopt;
}

/// A negative layer alone says only that something else passes above.
const Property* tag_of_burial(const Properties& properties) {
  const Property* location = properties.find({"location"});
  if (location != nullptr && same_word(location->text, "underground")) return location;
  const auto number = [](const Property* tag) {
    return tag != nullptr ? parse_number(tag->text) : std::nullopt;
  };
  if (const Property* flag = properties.find({"is_underground"}); says_yes(flag) || number(flag) == 1)
    return flag;
  if (const Property* flag = properties.find({"underground"}); says_yes(flag)) return flag;

  const Property* above = properties.find({"building:levels", "num_floors", "floors_ag"});
  const Property* below =
      properties.find({"building:levels:underground", "num_floors_underground", "floors_bg"});
  const bool reaches_down = number(below) > 0 || number(properties.find({"layer"})).value_or(0) < 0;
  return number(above) == 0 && reaches_down ? above : nullptr;
}

std::optional<Structure> told_by_state(const Properties& properties) {
  if (const Property* tag = tag_of_burial(properties))
    return told_by(*tag, LeftOut::kUnderground, "underground");
  if (const Property* tag = properties.find({"wall"}); says_no(tag))
    return told_by(*tag, LeftOut::kOpen, "roof");
  if (const Property* tag = properties.find({"heated", "is_heated", "conditioned"}); says_no(tag))
    return told_by(*tag, LeftOut::kUnheated, "unheated");
  for (const std::string state : {"ruins", "abandoned", "demolished", "destroyed", "razed", "proposed"}) {
    const Property* tag = properties.find({state});
    // With a prefix, as "demolished:building", the key tells of what once stood there.
    if (!says_yes(tag))
      tag = properties.find({"building"}) == nullptr ? properties.find({state + ":building"}) : nullptr;
    if (tag != nullptr) return told_by(*tag, LeftOut::kNotStanding, state);
  }
  return std::nullopt;
}

/// FEAT_CODE in the metadata of New York's building footprints.
std::optional<Structure> told_by_new_york(const Properties& properties) {
  constexpr std::pair<int, std::string_view> kCodes[] = {
      {1000, "parking"},   {1001, "canopy"},       {1002, "storage tank"},
      {1003, "proposed"},  {1004, "outbuilding"},  {1005, "container"},
      {2110, "skybridge"}, {5100, "construction"}, {5110, "garage"}};
  const Property* tag = properties.find({"feat_code", "feature_code"});
  if (tag == nullptr || properties.find({"bin", "doitt_id", "heightroof"}) == nullptr) return std::nullopt;
  tag->is_used = true;
  for (const auto& [code, type] : kCodes) {
    if (parse_number(tag->text) == code) return told_by(*tag, *reason_against(type), type);
  }
  return std::nullopt;
}

bool is_land_or_road(const Properties& properties) {
  const Property* id = properties.find({"id"});
  const bool is_of_osm =
      properties.find({"osm_id", "osm_way_id", "@id"}) != nullptr ||
      (id != nullptr && (id->text.starts_with("way/") || id->text.starts_with("relation/")));
  if (!is_of_osm || properties.find({"building", "building:part", "building:levels", "height"}) != nullptr)
    return false;
  return properties.find({"landuse", "natural", "leisure", "highway", "railway", "waterway", "boundary"}) !=
         nullptr;
}

}  // namespace

bool is_building(const Properties& properties) {
  const Property* tag = properties.find({"building"});
  const Property* kind = properties.find({"type"});
  if (tag != nullptr && is_one_of(tag->text, {"no", "false"})) return is_building_part(properties);
  if (is_land_or_road(properties)) return false;
  return kind == nullptr ||
         !is_one_of(bare_name(kind->text),
                    {"SiteOrigin", "DistrictSystem", "Region", "Taxlot", "ElectricalConnector",
                     "ElectricalJunction", "ThermalConnector", "ThermalJunction"});
}

bool is_building_part(const Properties& properties) {
  const Property* kind = properties.find({"type"});
  if (kind != nullptr && bare_name(kind->text) == "BUILDINGPART") return true;
  const Property* part = properties.find({"building:part"});
  const Property* whole = properties.find({"building"});
  if (part == nullptr || says_no(part) || (whole != nullptr && !says_no(whole))) return false;
  part->is_used = true;
  return true;
}

std::optional<Structure> structure_of(const Properties& properties, std::span<const Property* const> uses) {
  // Whoever names an archetype wants it simulated.
  if (const Property* own = properties.find({"archetype"})) return told_by_value(own);
  if (auto structure = told_by_use(properties, uses)) return structure;
  if (auto structure = told_by_state(properties)) return structure;
  if (auto structure = told_by_new_york(properties)) return structure;
  // On a building of a known use, these tell of one part of it, such as the car park in its basement.
  if (!uses.empty()) return std::nullopt;
  if (auto structure = told_by_value(properties.find({"amenity"}))) return structure;
  return told_by_value(properties.find({"man_made"}));
}

}  // namespace heatfront::input
