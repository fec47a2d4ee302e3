// Reads the shape, class and construction of walls, roofs, floors, doors, windows and internal mass.
#include <algorithm>

#include "models/input/objects/reading.hpp"

namespace heatfront::input {
namespace {

using enum SurfaceClass;

constexpr std::string_view kBaseTypes =
    "BuildingSurface:Detailed Wall:Detailed RoofCeiling:Detailed Floor:Detailed Wall:Exterior Wall:Adiabatic "
    "Wall:Underground "
    "Wall:Interzone Roof Ceiling:Adiabatic Ceiling:Interzone Floor:GroundContact Floor:Adiabatic "
    "Floor:Interzone";
constexpr std::string_view kOpeningTypes =
    "FenestrationSurface:Detailed Window Door GlazedDoor Window:Interzone Door:Interzone "
    "GlazedDoor:Interzone";

constexpr std::size_t kMaxSurfaces = 20'000'000;
constexpr double kLevelCosine = 0.9999;  // Of a tilt below one degree.
constexpr double kSameCorner = 1e-3;     // As a share of a base's width and height.

Surface named_surface(const Object& o, SurfaceClass surface_class, Reading& reading) {
  Surface surface;
  surface.name = o.name();
  surface.line = o.line();
  surface.surface_class = surface_class;
  surface.construction = reading.constructions.use(o["construction_name"]);
  if (surface.construction != kNone) {
    const Construction::Kind kind = reading.building.constructions[surface.construction].kind;
    if (kind != Construction::Kind::kAirBoundary &&
        (kind == Construction::Kind::kGlazing) != (surface_class == kWindow)) {
      o["construction_name"].fail(surface_class == kWindow ? "a window or glass door needs glazing"
                                                           : "only a window or glass door may have glazing");
    }
  }
  return surface;
}

/// A surface that cannot be placed keeps its name, so that those who refer to it add no errors of their own.
void add_surface(Reading& reading, Surface surface, const Object& o, Index space) {
  const bool is_usable = surface.zone != kNone && surface.gross_area_m2 > 0;
  if (surface.zone != kNone && !surface.vertices.empty() && !is_usable) o.fail("it has no area");
  if (!register_name(reading.surface_by_name, o,
                     is_usable ? static_cast<Index>(reading.surfaces.size()) : kNone) ||
      !is_usable)
    return;
  reading.surfaces.push_back(
      {o, space, surface.base == kNone ? SurfaceSource::kBase : SurfaceSource::kOpening});
  reading.building.surfaces.push_back(std::move(surface));
}

SurfaceClass base_class(const Object& o) {
  if (o.has_key("surface_type")) {
    return o["surface_type"].choice<SurfaceClass>(
        {{"Wall", kWall}, {"Floor", kFloor}, {"Roof", kRoof}, {"Ceiling", kRoof}});
  }
  if (o.type().starts_with("Wall")) return kWall;
  return o.type().starts_with("Floor") ? kFloor : kRoof;
}

Index read_space(const Object& o, Index zone, const Reading& reading) {
  const Field name = o["space_name"];
  const Index* space = name.empty() ? nullptr : name.find_in(reading.space_by_name, "space");
  if (space == nullptr) return kNone;
  if (reading.spaces[*space].zone == zone) return *space;
  name.fail("this space is in another zone");
  return kNone;
}

void read_base(const Object& o, Reading& reading) {
  Surface surface = named_surface(o, base_class(o), reading);
  surface.zone = reading.zone(o["zone_name"]);
  if (surface.zone == kNone) return add_surface(reading, surface, o, kNone);

  const Placement& relative = reading.zones[surface.zone].placement;
  const double upright = surface.surface_class == kWall ? 0 : (surface.surface_class == kRoof ? 1 : -1);
  surface.vertices = o.has_key("number_of_vertices")
                         ? reading.polygon(o, "vertices", relative)
                         : reading.ruled_rectangle(o, 90 - 90 * upright, relative);
  measure(surface);
  if (upright * surface.normal[2] < -1e-6) {
    o.warn("Floors that face up and roofs that face down are turned over");
    flip(surface);
  }
  const Index space = read_space(o, surface.zone, reading);
  add_surface(reading, std::move(surface), o, space);
}

SurfaceClass opening_class(const Object& o) {
  if (!o.has_key("surface_type")) return o.type().starts_with("Door") ? kDoor : kWindow;
  const Field type = o["surface_type"];
  if (starts_with_word(type.text(), "Tubular"))
    o.warn("The ends of light pipes are simulated as plain windows");
  return type.choice<SurfaceClass>({{"Window", kWindow},
                                    {"Door", kDoor},
                                    {"GlassDoor", kWindow},
                                    {"TubularDaylightDome", kWindow},
                                    {"TubularDaylightDiffuser", kWindow}});
}

/// The vertex nearest the lower left corner of the rectangle around the base. A level base has no way up
/// but the one that its second vertex gives it.
const Point& lower_left_of(const Surface& base, const Axes& axes) {
  const Point& second = base.vertices[1];
  if (std::abs(base.normal[2]) > kLevelCosine) return second;
  const Point diagonal = (1 / base.width_m) * axes.right + (1 / base.height_m) * axes.up;
  const Point& lowest =
      *std::min_element(base.vertices.begin(), base.vertices.end(),
                        [&](const Point& a, const Point& b) { return dot(a, diagonal) < dot(b, diagonal); });
  return dot(second - lowest, diagonal) < kSameCorner ? second : lowest;
}

/// Measured from the base's lower left corner.
std::vector<Point> rectangle_in(const Surface& base, const Object& o) {
  constexpr Range kLengthM{-1e8, 1e8};
  const Axes axes = axes_of(base.azimuth_deg, base.tilt_deg);
  const Point& origin = lower_left_of(base, axes);
  if (origin != base.vertices[1]) {
    o.warn(
        "Rectangular doors and windows are measured from their base's lower left corner; EnergyPlus takes "
        "its "
        "second vertex, which here is another");
  }
  const Point corner = origin + o["starting_x_coordinate"].number_or(0, kLengthM) * axes.right +
                       o["starting_z_coordinate"].number_or(0, kLengthM) * axes.up;
  return rectangle(corner, o["length"].number(kLengthM) * axes.right, o["height"].number(kLengthM) * axes.up);
}

void read_opening(const Object& o, Reading& reading) {
  Surface surface = named_surface(o, opening_class(o), reading);
  const Field base_name = o["building_surface_name"];
  const Index* found = base_name.find_in(reading.surface_by_name, "surface");
  if (found == nullptr || *found == kNone) return add_surface(reading, surface, o, kNone);
  const Surface& base = reading.building.surfaces[*found];
  if (base.base != kNone) base_name.fail("it must be a wall, roof or floor");

  surface.base = *found;
  surface.zone = base.zone;
  surface.multiplier = std::floor(o["multiplier"].number_or(1, {1, 1e6}));
  if (surface.multiplier > 1 && !o.has_key("number_of_vertices") &&
      follows(reading.building.quirks, Quirk::kRectangleMultiplier)) {
    o.warn(
        "As in EnergyPlus 25.2, only a FenestrationSurface:Detailed is multiplied; unless --no-quirks is "
        "given, these count once");
    surface.multiplier = 1;
  }
  surface.vertices = o.has_key("number_of_vertices")
                         ? reading.polygon(o, "vertex_1_x_coordinate", reading.zones[base.zone].placement)
                         : rectangle_in(base, o);
  measure(surface);
  add_surface(reading, std::move(surface), o, reading.surfaces[*found].space);
}

void read_internal_mass(const Object& o, Reading& reading) {
  Surface mass = named_surface(o, kInternalMass, reading);
  mass.gross_area_m2 = o["surface_area"].number(kPositive);
  mass.normal = {0, 1, 0};
  mass.boundary = Boundary::kAdiabatic;
  const bool is_in_spaces = !o["space_or_spacelist_name"].empty();
  const std::vector<Place> places =
      reading.places(o[is_in_spaces ? "space_or_spacelist_name" : "zone_or_zonelist_name"]);
  if (places.size() == 1 && places[0].list_size == 1)
    register_name(reading.surface_by_name, o, static_cast<Index>(reading.surfaces.size()));
  for (const Place& place : places) {
    if (reading.surfaces.size() >= kMaxSurfaces)
      reading.document.diagnostics().stop(o.line(), "the model has more than 20000000 surfaces");
    mass.zone = place.zone;
    if (place.list_size > 1)
      mass.name = std::string(reading.building.zones[place.zone].name).append(" ").append(o.name());
    reading.building.surfaces.push_back(mass);
    reading.surfaces.push_back({o, is_in_spaces ? place.spaces.front() : kNone, SurfaceSource::kMass});
  }
}

}  // namespace

void read_surfaces(Reading& reading) {
  std::vector<Object> bases = reading.document.all(kBaseTypes);
  std::vector<Object> openings = reading.document.all(kOpeningTypes);
  std::vector<Object> masses = reading.document.all("InternalMass");
  reading.building.surfaces.reserve(bases.size() + openings.size() + masses.size());
  reading.surfaces.reserve(reading.building.surfaces.capacity());
  reading.surface_by_name.reserve(bases.size() + openings.size());
  for (const Object& o : reading.document.each(std::move(bases))) read_base(o, reading);
  turn_walls_outwards(reading);  // Before openings are measured from their corners.
  for (const Object& o : reading.document.each(std::move(openings))) read_opening(o, reading);
  for (const Object& o : reading.document.each(std::move(masses))) read_internal_mass(o, reading);
}

}  // namespace heatfront::input
