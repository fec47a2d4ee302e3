// Measures zones and spaces, after turning outwards any wall that faces into its zone.
#include <algorithm>

#include "models/input/objects/reading.hpp"

namespace heatfront::input {
namespace {

/// The walls, roofs and floors of a zone.
using Shell = std::vector<Surface*>;

/// Beyond this many faces, searching for the reversed ones would take too long.
constexpr std::size_t kMaxFacesToRepair = 500;
constexpr double kVolumeWithoutShapeM3 = 10;  // As in EnergyPlus.

/// The volume, if the shell is closed. By Gauss's theorem the area vectors of a closed shell cancel,
/// and their moments along each axis all give the volume.
std::optional<double> enclosed_volume_m3(const Shell& shell) {
  constexpr double kTolerance = 2e-3;
  if (shell.size() < 4) return std::nullopt;
  Point gap{};
  Point moments{};
  double area_m2 = 0;
  for (const Surface* face : shell) {
    const Point area = face->gross_area_m2 * face->normal;
    const Point arm = face->centroid - shell[0]->centroid;
    gap = gap + area;
    moments = moments + Point{area[0] * arm[0], area[1] * arm[1], area[2] * arm[2]};
    area_m2 += face->gross_area_m2;
  }
  const double volume_m3 = (moments[0] + moments[1] + moments[2]) / 3;
  const bool is_closed =
      length(gap) < kTolerance * area_m2 &&
      length(moments - Point{volume_m3, volume_m3, volume_m3}) < 3 * kTolerance * volume_m3;
  return is_closed ? std::optional(volume_m3) : std::nullopt;
}

/// A ray from a wall that faces outwards crosses the rest of a closed shell an even number of times.
bool faces_inwards(const Surface& wall, const Shell& shell) {
  const Point direction = wall.normal + Point{0.0137, 0.0071, 0.0113};  // Skew, to miss edges.
  const auto crossings = std::count_if(shell.begin(), shell.end(), [&](const Surface* face) {
    return face != &wall && is_hit(*face, wall.centroid + 1e-3 * wall.normal, direction);
  });
  return crossings % 2 == 1;
}

/// Turns walls only if that closes the shell.
void repair(const Shell& shell, Reading& reading) {
  if (shell.size() > kMaxFacesToRepair || enclosed_volume_m3(shell)) return;
  Shell reversed;
  std::copy_if(shell.begin(), shell.end(), std::back_inserter(reversed), [&](const Surface* face) {
    return face->surface_class == SurfaceClass::kWall && faces_inwards(*face, shell);
  });
  for (Surface* wall : reversed) flip(*wall);
  const bool is_repaired = enclosed_volume_m3(shell).has_value();
  for (Surface* wall : reversed) {
    if (is_repaired) {
      reading.surfaces[wall - reading.building.surfaces.data()].object.warn(
          "Walls that face into their zone are turned outwards");
    } else {
      flip(*wall);
    }
  }
}

/// The area and the mean height of the faces of one class.
std::pair<double, double> level_of(const Shell& shell, SurfaceClass surface_class) {
  double area_m2 = 0;
  double moment_m3 = 0;
  for (const Surface* face : shell) {
    if (face->surface_class != surface_class) continue;
    area_m2 += face->gross_area_m2;
    moment_m3 += face->gross_area_m2 * face->centroid[2];
  }
  return {area_m2, area_m2 > 0 ? moment_m3 / area_m2 : 0};
}

/// Plan area times height, for a shell with holes.
double estimated_volume_m3(const Shell& shell, double floor_area_m2) {
  const auto [floor_m2, floor_z] = level_of(shell, SurfaceClass::kFloor);
  const auto [roof_m2, roof_z] = level_of(shell, SurfaceClass::kRoof);
  double height_m = floor_m2 > 0 && roof_m2 > 0 ? roof_z - floor_z : 0;
  if (height_m <= 0) {
    for (const Surface* face : shell) {
      if (face->surface_class == SurfaceClass::kWall) height_m = std::max(height_m, face->height_m);
    }
  }
  return (floor_area_m2 > 0 ? floor_area_m2 : roof_m2) * height_m;
}

/// EnergyPlus takes 0 and less to mean "calculate".
std::optional<double> given(const std::optional<Object>& object, std::string_view key) {
  const std::optional<double> value = object ? (*object)[key].number_if_given() : std::nullopt;
  return value > 0.0 ? value : std::nullopt;
}

/// By EnergyPlus's margin. A measure of 0 is unknown.
bool is_far_off(double stated, double measured) {
  return measured > 0 && std::abs(stated - measured) > 0.05 * stated;
}

double zone_volume_m3(const Object& o, const Shell& shell, double floor_area_m2) {
  if (const auto volume_m3 = given(o, "volume")) {
    if (is_far_off(*volume_m3, enclosed_volume_m3(shell).value_or(0)))
      o.warn("Stated volumes are used, but are more than 5 % from those that the surfaces enclose");
    return *volume_m3;
  }
  if (const auto height_m = given(o, "ceiling_height"); height_m && floor_area_m2 > 0)
    return *height_m * floor_area_m2;
  if (const auto volume_m3 = enclosed_volume_m3(shell)) return *volume_m3;
  const double estimate_m3 = estimated_volume_m3(shell, floor_area_m2);
  o.warn(estimate_m3 > 0
             ? "Zones that their surfaces do not close have floor area times height as their volume"
             : "Zones without a shape or a stated volume are given 10 m3");
  return estimate_m3 > 0 ? estimate_m3 : kVolumeWithoutShapeM3;
}

void measure_zone(Zone& zone, const ZoneSource& source, const Shell& shell, std::vector<Space>& spaces) {
  double sum_m2 = 0;
  for (const Index i : source.spaces) {
    double& area_m2 = spaces[i].extent.floor_area_m2;
    area_m2 = given(spaces[i].object, "floor_area").value_or(area_m2);
    sum_m2 += area_m2;
  }
  zone.floor_area_m2 = given(source.object, "floor_area").value_or(sum_m2);
  if (is_far_off(zone.floor_area_m2, sum_m2))
    source.object.warn("Stated floor areas are used, but are more than 5 % from those of the floors");
  if (zone.floor_area_m2 == 0)
    source.object.warn(
        "Zones without a floor or a stated floor area get nothing that is given per floor area");
  zone.volume_m3 = zone_volume_m3(source.object, shell, zone.floor_area_m2);
  for (const Index i : source.spaces) {
    Extent& extent = spaces[i].extent;
    const double share =
        sum_m2 > 0 ? extent.floor_area_m2 / sum_m2 : 1.0 / static_cast<double>(source.spaces.size());
    extent.floor_area_m2 = share * zone.floor_area_m2;
    extent.volume_m3 = given(spaces[i].object, "volume").value_or(share * zone.volume_m3);
  }

  double area_m2 = 0;
  for (const Surface* face : shell) area_m2 += face->gross_area_m2;
  for (const Surface* face : shell)
    zone.centroid = zone.centroid + (face->gross_area_m2 / area_m2) * face->centroid;
}

/// Where some of a zone's faces are in spaces, the others form one more. Else they go to its last space.
void assign_remaining_spaces(Reading& reading) {
  std::vector<bool> needs_remainder(reading.zones.size());
  for (const SurfaceSource& source : reading.surfaces) {
    if (source.space != kNone && reading.spaces[source.space].object)
      needs_remainder[reading.spaces[source.space].zone] = true;
  }
  for (std::size_t i = 0; i < reading.surfaces.size(); ++i) {
    const Surface& surface = reading.building.surfaces[i];
    if (reading.surfaces[i].space != kNone) continue;
    std::vector<Index>& spaces = reading.zones[surface.zone].spaces;
    if (needs_remainder[surface.zone] && surface.surface_class != SurfaceClass::kInternalMass) {
      needs_remainder[surface.zone] = false;
      spaces.push_back(static_cast<Index>(reading.spaces.size()));
      reading.spaces.push_back({std::nullopt, surface.zone});
    }
    reading.surfaces[i].space = spaces.back();
  }
}

/// As in EnergyPlus, a door's area counts beside that of its wall.
void add_to_extent(const Surface& surface, Extent& extent) {
  if (surface.surface_class == SurfaceClass::kFloor) extent.floor_area_m2 += surface.gross_area_m2;
  if (surface.boundary != Boundary::kOutdoors || surface.surface_class == SurfaceClass::kWindow) return;
  extent.exterior_area_m2 += surface.gross_area_m2 * surface.multiplier;
  if (surface.surface_class == SurfaceClass::kWall) extent.exterior_wall_area_m2 += surface.gross_area_m2;
}

std::vector<Shell> shells_of(Building& building) {
  std::vector<Shell> shells(building.zones.size());
  for (Surface& surface : building.surfaces) {
    if (surface.base == kNone && !surface.vertices.empty()) shells[surface.zone].push_back(&surface);
  }
  return shells;
}

}  // namespace

void turn_walls_outwards(Reading& reading) {
  const std::vector<Shell> shells = shells_of(reading.building);
  for (const Index zone : reading.each_zone()) repair(shells[zone], reading);
}

void measure_zones(Reading& reading) {
  Building& building = reading.building;
  assign_remaining_spaces(reading);
  for (std::size_t i = 0; i < building.surfaces.size(); ++i) {
    add_to_extent(building.surfaces[i], reading.spaces[reading.surfaces[i].space].extent);
  }
  const std::vector<Shell> shells = shells_of(building);
  for (const Index zone : reading.each_zone()) {
    measure_zone(building.zones[zone], reading.zones[zone], shells[zone], reading.spaces);
  }
  for (Surface& surface : building.surfaces) {
    if (surface.vertices.empty()) surface.centroid = building.zones[surface.zone].centroid;
  }
}

}  // namespace heatfront::input
