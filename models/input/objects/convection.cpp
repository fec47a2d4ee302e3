// Gives each face its convection model: the model's, then its zone's, then its group's, then its own.
#include <algorithm>

#include "models/input/objects/reading.hpp"

namespace heatfront::input {
namespace {

using Model = Convection::Model;

/// Every algorithm that EnergyPlus has beyond those simulated starts with one of these.
constexpr std::string_view kOtherAlgorithms[] = {
    "Adaptive", "ASTMC1340",  "ASHRAE",    "CeilingDiffuser", "TrombeWall", "Alamdari",
    "Awbi",     "Beausoleil", "Blocken",   "Clear",           "Emmel",      "Fisher",
    "Fohanno",  "Goldstein",  "ISO15099",  "Karadag",         "Khalifa",    "McAdams",
    "Mitchell", "Nusselt",    "UserCurve", "Walton"};

Convection read_algorithm(const Field& field, bool is_inside) {
  for (const std::string_view other : kOtherAlgorithms) {
    if (!starts_with_word(field.text(), other)) continue;
    field.object().warn(
        "Convection algorithms other than Simple, TARP, DOE-2 and MoWiTT are replaced by TARP inside and "
        "DOE-2 outside");
    return {is_inside ? Model::kTarp : Model::kDoe2};
  }
  if (is_inside)
    return {field.choice<Model>(
        {{"TARP", Model::kTarp}, {"Simple", Model::kSimple}, {"Detailed", Model::kTarp}})};
  return {field.choice<Model>({{"DOE-2", Model::kDoe2},
                               {"TARP", Model::kTarp},
                               {"SimpleCombined", Model::kSimple},
                               {"MoWiTT", Model::kMowitt},
                               {"Simple", Model::kSimple},
                               {"Detailed", Model::kTarp}})};
}

struct Override {
  Convection Surface::*face;
  Convection convection;
};

/// An object has up to two, each of five fields: location, type, value, schedule and curve.
std::vector<Override> read_overrides(const Object& o, ScheduleBook& schedules) {
  std::vector<Override> overrides;
  for (const Field& location :
       {o["convection_coefficient_1_location"], o["convection_coefficient_2_location"]}) {
    if (location.empty()) continue;
    const bool is_inside = location.choice<bool>({{"Inside", true}, {"Outside", false}});
    const Field type = location.next();
    Convection convection{Model::kGiven};
    if (type.is("Value")) {
      convection.schedule = schedules.constant(type.next(1).number_or(0.1, {0, 1e6, true}));
    } else if (type.is("Schedule")) {
      convection.schedule = schedules.use(type.next(2));
      if (schedules.values(type.next(2)).min() < 0)
        type.next(2).fail("a convection coefficient cannot be negative");
    } else {
      convection = read_algorithm(type, is_inside);
    }
    overrides.push_back({is_inside ? &Surface::inside_convection : &Surface::outside_convection, convection});
  }
  return overrides;
}

/// As in EnergyPlus, surfaces on the ground are exterior, and adiabatic ones interior.
void override_group(const Object& o, Reading& reading) {
  using enum SurfaceClass;
  using Group = std::pair<bool, std::optional<SurfaceClass>>;
  const Group group = o["surface_type"].choice<Group>({{"AllExteriorSurfaces", {false, {}}},
                                                       {"AllExteriorWindows", {false, kWindow}},
                                                       {"AllExteriorWalls", {false, kWall}},
                                                       {"AllExteriorRoofs", {false, kRoof}},
                                                       {"AllExteriorFloors", {false, kFloor}},
                                                       {"AllInteriorSurfaces", {true, {}}},
                                                       {"AllInteriorWindows", {true, kWindow}},
                                                       {"AllInteriorWalls", {true, kWall}},
                                                       {"AllInteriorCeilings", {true, kRoof}},
                                                       {"AllInteriorFloors", {true, kFloor}}});
  for (const Override& change : read_overrides(o, reading.schedules)) {
    for (Surface& surface : reading.building.surfaces) {
      const bool is_interior =
          surface.boundary == Boundary::kPartner || surface.boundary == Boundary::kAdiabatic;
      if (is_interior == group.first && (!group.second || group.second == surface.surface_class))
        surface.*change.face = change.convection;
    }
  }
}

}  // namespace

void read_convection(Reading& reading) {
  const Document& document = reading.document;
  Convection inside{Model::kTarp};
  Convection outside{Model::kDoe2};
  if (const auto o = document.single("SurfaceConvectionAlgorithm:Inside"))
    inside = read_algorithm((*o)["algorithm"], true);
  if (const auto o = document.single("SurfaceConvectionAlgorithm:Outside"))
    outside = read_algorithm((*o)["algorithm"], false);

  std::vector<std::pair<Convection, Convection>> of_zone;
  for (const ZoneSource& zone : reading.zones) {
    const Field own = zone.object["zone_inside_convection_algorithm"];
    of_zone.emplace_back(own.empty() ? inside : read_algorithm(own, true),
                         own.next().empty() ? outside : read_algorithm(own.next(), false));
  }
  for (Surface& surface : reading.building.surfaces)
    std::tie(surface.inside_convection, surface.outside_convection) = of_zone[surface.zone];

  const std::vector<Object> groups = document.all("SurfaceProperty:ConvectionCoefficients:MultipleSurface");
  std::for_each(groups.rbegin(), groups.rend(),
                [&](const Object& o) { override_group(o, reading); });  // The first wins.
  for (const Object& o : document.all("SurfaceProperty:ConvectionCoefficients")) {
    const Index* surface = o["surface_name"].find_in(reading.surface_by_name, "surface");
    if (surface == nullptr || *surface == kNone) continue;
    for (const Override& change : read_overrides(o, reading.schedules))
      reading.building.surfaces[*surface].*change.face = change.convection;
  }
}

}  // namespace heatfront::input
