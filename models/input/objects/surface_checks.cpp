// Warns of geometry that can be simulated as it stands, but is most likely a slip.
#include <algorithm>

#include "models/input/objects/reading.hpp"

namespace heatfront::input {
namespace {

constexpr double kPlaneToleranceM = 0.01;
constexpr double kEdgeToleranceM = 0.02;
constexpr double kAreaTolerance = 0.02;

double angle_between_deg(const Point& a, const Point& b) {
  return std::acos(std::clamp(dot(a, b), -1.0, 1.0)) / kRadiansPerDegree;
}

/// Whether the spot, seen along the normal, is inside: a ray from there crosses the edges an odd number of
/// times.
bool surrounds(const Surface& base, const Point& spot) {
  const Axes axes = axes_of(base.azimuth_deg, base.tilt_deg);
  bool is_inside = false;
  Point before = base.vertices.back() - spot;
  for (const Point& vertex : base.vertices) {
    const Point after = vertex - spot;
    const double from_m = dot(before, axes.up);
    const double to_m = dot(after, axes.up);
    if ((from_m > 0) != (to_m > 0) &&
        dot(before + from_m / (from_m - to_m) * (after - before), axes.right) > 0)
      is_inside = !is_inside;
    before = after;
  }
  return is_inside;
}

void check_in_base(const Surface& opening, const Surface& base, const Object& o) {
  if (angle_between_deg(opening.normal, base.normal) > 30)
    return o.warn(
        "Doors and windows face more than 30 degrees away from their base surface; is it the right one?");
  const bool is_inside =
      std::all_of(opening.vertices.begin(), opening.vertices.end(), [&](const Point& vertex) {
        const Point inwards = opening.centroid - vertex;
        return surrounds(base,
                         vertex + kEdgeToleranceM / std::max(kEdgeToleranceM, length(inwards)) * inwards);
      });
  if (!is_inside) o.warn("Doors and windows reach beyond their base surface, and count in full");
}

void check_shape(const Surface& surface, const Object& o) {
  if (std::any_of(surface.vertices.begin(), surface.vertices.end(), [&](const Point& vertex) {
        return std::abs(dot(vertex - surface.centroid, surface.normal)) > kPlaneToleranceM;
      })) {
    o.warn("Surfaces are not plane; their area and direction are those of their mean plane");
  }
  const bool lies_flat =
      surface.surface_class == SurfaceClass::kFloor || surface.surface_class == SurfaceClass::kRoof;
  if (lies_flat && std::abs(surface.tilt_deg - 90) < 10)
    o.warn("Floors and roofs stand upright, as walls do");
}

bool areas_differ(double a_m2, double b_m2) {
  return std::abs(a_m2 - b_m2) > kAreaTolerance * std::max(a_m2, b_m2);
}

void check_sides(const Surface& near, const Surface& far, const Building& building, const Object& o) {
  const double near_m2 = near.gross_area_m2 * near.multiplier;
  const double far_m2 = far.gross_area_m2 * far.multiplier;
  const double near_copies = building.zones[near.zone].multiplier;
  const double far_copies = building.zones[far.zone].multiplier;
  if (areas_differ(near_m2 * near_copies, far_m2 * far_copies)) {
    o.warn(
        near_copies != far_copies
            ? "Surfaces join zones of unequal multipliers, so the building's totals do not conserve the "
              "heat that they pass"
            : "The two sides of these surfaces differ in area, so the heat that they pass is not conserved");
  }
  if (angle_between_deg(near.normal, far.normal) < 170)
    o.warn("The two sides of these surfaces do not face each other; is the other side the right one?");
}

void check_exposure(const Surface& surface, const Object& o) {
  if (surface.boundary == Boundary::kOutdoors) {
    if (surface.wind_exposed && surface.centroid[2] < -kPlaneToleranceM)
      o.warn("Outdoor surfaces whose centre is below a height of 0 get no wind");
  } else if (o.has_key("sun_exposure") && o["sun_exposure"].is("SunExposed")) {
    o.warn("Surfaces that do not face outdoors get no sun, although they say SunExposed");
  }
}

void check_ground(const Reading& reading) {
  const Building& building = reading.building;
  const auto [least_c, most_c] = std::ranges::minmax(building.site.ground_c);
  if ((least_c >= 15 && most_c <= 25) || std::ranges::none_of(building.surfaces, [](const Surface& surface) {
        return surface.boundary == Boundary::kGround;
      })) {
    return;
  }
  reading.document.diagnostics().warn(
      "Site:GroundTemperature:BuildingSurface leaves 15 to 25 C; it is the temperature right under the "
      "floor, "
      "and that of undisturbed soil overstates the loss");
}

/// An origin that lies at its zone's surfaces is only a note of where they are.
void check_ignored_placements(const Reading& reading) {
  const GeometryRules& rules = reading.rules;
  if (rules.polygons_are_relative) return;
  constexpr double kNearM = 1;
  struct Bounds {
    Point least{kUnlimited, kUnlimited, kUnlimited};
    Point most{-kUnlimited, -kUnlimited, -kUnlimited};
  };
  std::vector<Bounds> in_world(reading.zones.size());
  for (std::size_t i = 0; i < reading.surfaces.size(); ++i) {
    const Surface& surface = reading.building.surfaces[i];
    if (rules.rectangles_are_relative && !reading.surfaces[i].object.has_key("number_of_vertices")) continue;
    auto& [least, most] = in_world[surface.zone];
    for (const Point& vertex : surface.vertices) {
      for (std::size_t axis = 0; axis < 3; ++axis) {
        least[axis] = std::min(least[axis], vertex[axis] - kNearM);
        most[axis] = std::max(most[axis], vertex[axis] + kNearM);
      }
    }
  }
  for (const Index zone : reading.each_zone()) {
    const auto& [least, most] = in_world[zone];
    const auto& [turn_deg, origin] = reading.zones[zone].placement;
    const bool is_away = origin != Point{} && !(std::ranges::equal(least, origin, std::less()) &&
                                                std::ranges::equal(origin, most, std::less()));
    if (least < most && (turn_deg != rules.world.turn_deg || is_away)) {
      reading.zones[zone].object.warn(
          "World coordinates ignore the building's north axis, and the origins and axes of these zones");
    }
  }
}

void warn_of_idle_shading(const Reading& reading) {
  Journal* journal = reading.journal();
  const auto visit = [&](Index i) {
    if (journal != nullptr) {
      const Journal::Mark& made = journal->marks(Journal::kShading)[i];
      journal->visit({.serial = made.moment.serial, .is_own = made.is_own}, made.moment.pass);
    }
    return in_quotes(reading.building.shading[i].name);
  };
  for (const std::string& name : pass_over(journal, reading.building.shading.size(), visit))
    reading.document.diagnostics().warn(
        "Shading has no effect, since the solar distribution is MinimalShadowing", name);
}

}  // namespace

void check_surfaces(Reading& reading) {
  Diagnostics& diagnostics = reading.document.diagnostics();
  if (diagnostics.problem_count() > 0) return;
  const Building& building = reading.building;
  for (const Index i : reading.each_surface()) {
    const Surface& surface = building.surfaces[i];
    const Object& o = reading.surfaces[i].object;
    if (surface.vertices.empty() || diagnostics.is_muted()) continue;
    check_shape(surface, o);
    check_exposure(surface, o);
    if (surface.base != kNone) check_in_base(surface, building.surfaces[surface.base], o);
    if (surface.partner > i) check_sides(surface, building.surfaces[surface.partner], building, o);
  }
  check_ground(reading);
  check_ignored_placements(reading);
  if (building.solar.distribution == SolarDistribution::kMinimalShadowing) warn_of_idle_shading(reading);
}

}  // namespace heatfront::input
