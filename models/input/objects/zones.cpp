// Reads zones, spaces, their lists and groups, and the rules by which they place their surfaces.
#include <algorithm>

#include "models/input/objects/reading.hpp"

namespace heatfront::input {
namespace {

constexpr int kMaxMultiplier = 10'000;
constexpr Range kTurnDeg{-3600, 3600};

bool says_relative(const Field& field, bool blank) {
  if (field.empty()) return blank;
  return field.choice<bool>({{"Relative", true},
                             {"World", false},
                             {"WorldCoordinateSystem", false},
                             {"Absolute", false},
                             {"RelativeCoordinateSystem", true},
                             {"Local", true}});
}

GeometryRules read_rules(const Document& document) {
  GeometryRules rules;
  if (const auto o = document.single("GlobalGeometryRules")) {
    rules.first_corner = (*o)["starting_vertex_position"].choice<int>({{"UpperLeftCorner", 0},
                                                                       {"LowerLeftCorner", 1},
                                                                       {"LowerRightCorner", 2},
                                                                       {"UpperRightCorner", 3},
                                                                       {"ULC", 0},
                                                                       {"LLC", 1},
                                                                       {"LRC", 2},
                                                                       {"URC", 3}});
    rules.is_clockwise = (*o)["vertex_entry_direction"].choice<bool>(
        {{"Counterclockwise", false}, {"Clockwise", true}, {"CCW", false}, {"CW", true}});
    rules.polygons_are_relative = says_relative((*o)["coordinate_system"], false);
    rules.rectangles_are_relative = says_relative((*o)["rectangular_surface_coordinate_system"], true);
  } else {
    document.diagnostics().warn(
        "The model has no GlobalGeometryRules; vertices are taken as world coordinates, counter-clockwise "
        "from the upper left");
  }
  if (const auto o = document.single("Compliance:Building")) {
    rules.world.turn_deg = (*o)["building_rotation_for_appendix_g"].number_or(0, kTurnDeg);
  }
  rules.building = rules.world;
  if (const auto o = document.single("Building"))
    rules.building.turn_deg += (*o)["north_axis"].number_or(0, kTurnDeg);
  return rules;
}

void read_zone(const Object& o, Reading& reading) {
  if (!register_name(reading.zone_by_name, o, static_cast<Index>(reading.zones.size()))) return;
  constexpr Range kOriginM{-1e8, 1e8};
  const Placement& building = reading.rules.building;
  const Point origin{o["x_origin"].number_or(0, kOriginM), o["y_origin"].number_or(0, kOriginM),
                     o["z_origin"].number_or(0, kOriginM)};
  reading.zones.push_back(
      {o, {building.turn_deg + o["direction_of_relative_north"].number_or(0, kTurnDeg), building(origin)}});
  Zone& zone = reading.building.zones.emplace_back();
  zone.name = o.name();
  zone.line = o.line();
  zone.multiplier = o["multiplier"].integer_or(1, 1, kMaxMultiplier);
}

void add_space(Reading& reading, Index zone, const std::optional<Object>& object) {
  reading.zones[zone].spaces.push_back(static_cast<Index>(reading.spaces.size()));
  reading.spaces.push_back({object, zone});
}

void read_spaces(Reading& reading) {
  for (const Object& o : reading.document.all("Space")) {
    const Index zone = reading.zone(o["zone_name"]);
    if (zone != kNone && register_name(reading.space_by_name, o, static_cast<Index>(reading.spaces.size())))
      add_space(reading, zone, o);
  }
  for (Index zone = 0; zone < std::ssize(reading.zones); ++zone) {
    if (!reading.zones[zone].spaces.empty()) continue;
    reading.space_by_name.emplace(reading.zones[zone].object.name(), reading.spaces.size());
    add_space(reading, zone, std::nullopt);
  }
}

WordMap<std::vector<Index>> read_lists(const Document& document, std::string_view type,
                                       std::string_view group, const WordMap<Index>& members,
                                       std::string_view kind, WordMap<const Excerpt::CutList*>& cut_lists) {
  WordMap<std::vector<Index>> lists;
  for (const Object& o : document.each(type)) {
    const Excerpt::CutList* cut =
        document.excerpt() != nullptr ? &document.excerpt()->lists.at(o.origin().serial) : nullptr;
    if (cut != nullptr) cut_lists.emplace(o.name(), cut);
    std::vector<Index> list;
    for (const Field& name : o.from(group)) {
      if (const Index* member = name.empty() ? nullptr : name.find_in(members, kind)) list.push_back(*member);
    }
    std::vector<Index> sorted = list;
    std::sort(sorted.begin(), sorted.end());
    if (std::adjacent_find(sorted.begin(), sorted.end()) != sorted.end())
      o.fail(std::string("it lists a ").append(kind).append(" twice"));
    if (cut != nullptr ? cut->whole_size == 0 : o.size() <= 1) o.fail("it lists nothing");
    if (members.contains(o.name()))
      o.warn("Where a list has the name of a zone or space, that zone or space is meant");
    register_name(lists, o, std::move(list));
  }
  return lists;
}

void read_groups(Reading& reading) {
  std::vector<bool> is_grouped(reading.zones.size());
  for (const Object& o : reading.document.all("ZoneGroup")) {
    const int multiplier = o["zone_list_multiplier"].integer_or(1, 1, kMaxMultiplier);
    const std::vector<Index>* list = o["zone_list_name"].find_in(reading.zone_lists, "zone list");
    for (const Index zone : list != nullptr ? *list : std::vector<Index>()) {
      if (is_grouped[zone]) {
        o.fail(reading.zones[zone].object.label() + " is in a group already");
      } else {
        reading.building.zones[zone].multiplier *= multiplier;
      }
      is_grouped[zone] = true;
    }
  }
}

/// An object that names no zone is for all those that no other names.
void read_capacitance(Reading& reading) {
  const std::vector<Object> objects = reading.document.all("ZoneCapacitanceMultiplier:ResearchSpecial");
  const auto multiplier = [](const Object& o) {
    return o["temperature_capacity_multiplier"].number_or(1, kPositive);
  };
  for (const Object& o : objects) {
    if (!o["zone_or_zonelist_name"].empty()) continue;
    for (Zone& zone : reading.building.zones) zone.capacitance_multiplier = multiplier(o);
  }
  for (const Object& o : objects) {
    if (o["zone_or_zonelist_name"].empty()) continue;
    for (const Place& place : reading.places(o["zone_or_zonelist_name"])) {
      reading.building.zones[place.zone].capacitance_multiplier = multiplier(o);
    }
  }
}

}  // namespace

void read_zones(Reading& reading) {
  const Document& document = reading.document;
  reading.rules = read_rules(document);
  const std::vector<Object> objects = document.all("Zone");
  if (std::ranges::none_of(document.types(),
                           [](const ObjectType& type) { return type.name == "Zone" && type.count > 0; }))
    document.diagnostics().stop(0, "the model has no Zone");
  reading.building.zones.reserve(objects.size());
  for (const Object& o : objects) read_zone(o, reading);
  read_spaces(reading);
  reading.zone_lists =
      read_lists(document, "ZoneList", "zones", reading.zone_by_name, "zone", reading.cut_zone_lists);
  reading.space_lists =
      read_lists(document, "SpaceList", "spaces", reading.space_by_name, "space", reading.cut_space_lists);
  read_groups(reading);
  read_capacitance(reading);
}

}  // namespace heatfront::input
