// Gives each face its convection model: the model's, then its zone's, then its group's, then its own.
#include <fmt/core.h>

#include <algorithm>

#include "models/input/objects/reading.hpp"

namespace heatfront::input {
namespace {

using Model = Convection::Model;

/// The coefficient that no face falls below, which is EnergyPlus's default too.
constexpr double kLeastWM2K = 0.1;

/// Those that are not simulated get the face's default here, and their warning from schema/field_classes.cpp.
Convection read_algorithm(const Field& field, bool is_inside) {
  if (field.is("TARP")) return {Model::kTarp};
  if (field.is("Simple")) {
    if (!is_inside) field.fail("Simple is for inside faces; outside it is SimpleCombined");
    return {Model::kSimple};
  }
  for (const auto& [word, model] :
       {std::pair{"DOE-2", Model::kDoe2}, {"MoWiTT", Model::kMowitt}, {"SimpleCombined", Model::kSimple}}) {
    if (!field.is(word)) continue;
    if (is_inside) field.fail(fmt::format("{} is for outside faces", word));
    return {model};
  }
  return {is_inside ? Model::kTarp : Model::kDoe2};
}

/// The coefficients that a model allows itself to give.
Range read_allowed_coefficients(const Document& document) {
  const std::optional<Object> o = document.single("HeatBalanceAlgorithm");
  if (!o) return {kLeastWM2K, 1000};
  const Field least = (*o)["minimum_surface_convection_heat_transfer_coefficient_value"];
  const Range range{least.number_or(kLeastWM2K, kPositive), least.next().number_or(1000, kPositive)};
  if (range.min > range.max) {
    least.fail("it is above the maximum");
    return kPositive;
  }
  if (range.min > kLeastWM2K)
    least.warn(
        "The least convection coefficient stays 0.1 W/m2K, so faces may pass less heat than the model asks");
  return range;
}

Index read_given(const Field& type, Range allowed, ScheduleBook& schedules) {
  const bool is_constant = type.is("Value");
  const Field field = type.next(is_constant ? 1 : 2);
  const Index index = is_constant ? schedules.constant(field.number(allowed)) : schedules.use(field);
  const double least = is_constant ? field.number(allowed) : schedules.values(field).min();
  if (!is_constant && (least < allowed.min || schedules.values(field).max() > allowed.max)) {
    field.fail(fmt::format("its values must lie from {:g} to {:g}, the limits of HeatBalanceAlgorithm",
                           allowed.min, allowed.max));
  }
  if (least < kLeastWM2K) field.warn("Convection coefficients below 0.1 W/m2K are raised to that");
  return index;
}

struct Override {
  bool is_inside;
  Convection convection;

  void apply(Surface& surface) const {
    (is_inside ? surface.inside_convection : surface.outside_convection) = convection;
  }
};

/// An object has up to two, each of five fields: location, type, value, schedule and curve.
std::vector<Override> read_overrides(const Object& o, Range allowed, ScheduleBook& schedules) {
  std::vector<Override> overrides;
  for (const Field& location :
       {o["convection_coefficient_1_location"], o["convection_coefficient_2_location"]}) {
    const Field type = location.next();
    if (location.empty()) {
      if (!type.empty()) location.warn("Convection coefficients without a location are not used");
      continue;
    }
    if (type.empty()) type.fail("it is required");
    const bool is_inside = location.choice<bool>({{"Inside", true}, {"Outside", false}});
    overrides.push_back({is_inside, type.is("Value") || type.is("Schedule")
                                        ? Convection{Model::kGiven, read_given(type, allowed, schedules)}
                                        : read_algorithm(type, is_inside)});
  }
  return overrides;
}

class FaceSet {
 public:
  explicit FaceSet(const Building& building) : has_(2 * building.surfaces.size()) {}

  /// False if it has the face already.
  bool add(Index surface, bool is_inside) {
    auto has = has_[2 * surface + (is_inside ? 1 : 0)];
    const bool is_new = !has;
    has = true;
    return is_new;
  }

 private:
  std::vector<bool> has_;
};

/// As in EnergyPlus, surfaces on the ground are exterior, and adiabatic ones interior.
void override_group(const Object& o, Range allowed, FaceSet& overridden, Reading& reading) {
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
  const std::vector<Override> changes = read_overrides(o, allowed, reading.schedules);
  bool overlaps = false;
  for (Index i = 0; i < std::ssize(reading.building.surfaces); ++i) {
    Surface& surface = reading.building.surfaces[i];
    const bool is_interior =
        surface.boundary == Boundary::kPartner || surface.boundary == Boundary::kAdiabatic;
    if (is_interior != group.first || (group.second && group.second != surface.surface_class)) continue;
    std::for_each(changes.rbegin(), changes.rend(), [&](const Override& change) {
      change.apply(surface);
      overlaps |= !overridden.add(i, change.is_inside);
    });
  }
  if (overlaps) o.warn("Where groups of convection coefficients overlap, the first in the file wins");
}

void override_surface(const Object& o, Range allowed, FaceSet& overridden, Reading& reading) {
  const Index* found = o["surface_name"].find_in(reading.surface_by_name, "surface");
  if (found == nullptr || *found == kNone) return;
  Surface& surface = reading.building.surfaces[*found];
  for (const Override& change : read_overrides(o, allowed, reading.schedules)) {
    if (!overridden.add(*found, change.is_inside))
      o.fail(fmt::format("its {} face has a coefficient already", change.is_inside ? "inside" : "outside"));
    if (!change.is_inside && surface.boundary == Boundary::kOtherSide)
      o.fail("its outside face takes the film of its SurfaceProperty:OtherSideCoefficients");
    change.apply(surface);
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

  const Range allowed = read_allowed_coefficients(document);
  std::vector<Object> groups = document.all("SurfaceProperty:ConvectionCoefficients:MultipleSurface");
  std::reverse(groups.begin(), groups.end());  // The first wins.
  FaceSet in_groups(reading.building);
  for (const Object& o : groups) {
    if (reading.journal() != nullptr) reading.journal()->begin_pass();  // Any excerpt may find an overlap.
    override_group(o, allowed, in_groups, reading);
  }
  FaceSet named(reading.building);
  for (const Object& o : document.each("SurfaceProperty:ConvectionCoefficients"))
    override_surface(o, allowed, named, reading);
}

}  // namespace heatfront::input
