// Turns every kind of shading object into polygons.
#include "models/input/objects/reading.hpp"

namespace heatfront::input {
namespace {

constexpr Range kProjectionM{-1e4, 1e4};
constexpr Range kTiltDeg{0, 180};

/// Polygons without area and those that always let all light through are left out.
void add_polygon(Reading& reading, const Object& o, std::vector<Point> vertices, Index base,
                 std::string_view suffix = "") {
  Index transmittance = kNone;
  if (o.has_key("transmittance_schedule_name") && !o["transmittance_schedule_name"].empty()) {
    const Field name = o["transmittance_schedule_name"];
    const Schedule& values = reading.schedules.values(name);
    if (values.min() < 0 || values.max() > 1) name.fail("its values must lie from 0 to 1");
    if (values.min() == 1) return;
    if (values.max() > 0) transmittance = reading.schedules.use(name);
  }
  const Point area = area_vector(vertices);
  if (length(area) < 1e-8) return;
  reading.building.shading.push_back({std::string(o.name()).append(suffix), o.line(), std::move(vertices),
                                      (1 / length(area)) * area, base, transmittance});
  reading.document.diagnostics().note(Journal::kShading);
}

void read_detached(const Object& o, Reading& reading) {
  const GeometryRules& rules = reading.rules;
  if (o.type().starts_with("Shading:Building")) {
    add_polygon(reading, o,
                o.has_key("length") ? reading.ruled_rectangle(o, 90, rules.building)
                                    : reading.polygon(o, "vertices", rules.building),
                kNone);
  } else if (o.has_key("length")) {
    add_polygon(reading, o, reading.placed_rectangle(o, 90, {}), kNone);
  } else {
    std::vector<Point> vertices = reading.polygon(o, "vertices", rules.world);
    for (Point& vertex : vertices)
      vertex = Placement{-rules.world.turn_deg}(vertex);  // The site never turns.
    add_polygon(reading, o, std::move(vertices), kNone);
  }
}

const Surface* find_carrier(const Field& name, const Reading& reading) {
  const Index* found = name.find_in(reading.surface_by_name, "surface");
  if (found == nullptr || *found == kNone) return nullptr;
  const Surface& surface = reading.building.surfaces[*found];
  if (surface.vertices.empty()) name.fail("internal mass cannot carry shading");
  return surface.vertices.empty() ? nullptr : &surface;
}

/// The rectangle around a door or window, in the plane of its base.
struct Opening {
  Index base;
  Axes axes;
  Point lower_left;
  double width_m;
  double height_m;

  [[nodiscard]] Point at(double right_m, double up_m) const {
    return lower_left + right_m * axes.right + up_m * axes.up;
  }
};

std::optional<Opening> find_opening(const Object& o, const Reading& reading) {
  const Surface* window = find_carrier(o["window_or_door_name"], reading);
  if (window == nullptr) return std::nullopt;
  const Axes axes = axes_of(window->azimuth_deg, window->tilt_deg);
  Opening opening{window->base, axes, window->centroid + window->reveal_depth_m * axes.out, window->width_m,
                  window->height_m};
  double left_m = 0;
  double bottom_m = 0;
  for (const Point& vertex : window->vertices) {
    left_m = std::min(left_m, dot(vertex - window->centroid, axes.right));
    bottom_m = std::min(bottom_m, dot(vertex - window->centroid, axes.up));
  }
  opening.lower_left = opening.at(left_m, bottom_m);
  return opening;
}

/// The direction that is `tilt` away from `along`, towards the outside.
Point tilted(const Point& along, const Axes& axes, const Field& tilt) {
  const double angle = tilt.number_or(90, kTiltDeg) * kRadiansPerDegree;
  return std::cos(angle) * along + std::sin(angle) * axes.out;
}

void read_overhang(const Object& o, const Opening& opening, Reading& reading) {
  const double left_m = o["left_extension_from_window_door_width"].number_or(0, kProjectionM);
  const Field right = o["right_extension_from_window_door_width"];
  const double depth_m =
      right.next().number_or(0, kProjectionM) * (o.type().ends_with("Projection") ? opening.height_m : 1);
  add_polygon(reading, o,
              rectangle(opening.at(-left_m, opening.height_m +
                                                o["height_above_window_or_door"].number_or(0, kProjectionM)),
                        (left_m + opening.width_m + right.number_or(0, kProjectionM)) * opening.axes.right,
                        depth_m * tilted(opening.axes.up, opening.axes, o["tilt_angle_from_window_door"])),
              opening.base);
}

/// Each side has five fields: extension, distance above, distance below, tilt and depth.
void read_fins(const Object& o, const Opening& opening, Reading& reading) {
  for (const bool is_left : {true, false}) {
    const Field extension =
        o[is_left ? "left_extension_from_window_door" : "right_extension_from_window_door"];
    const double aside_m = extension.number_or(0, kProjectionM);
    const double below_m = extension.next(2).number_or(0, kProjectionM);
    const double depth_m = extension.next(4).number_or(0, kProjectionM) *
                           (o.type().ends_with("Projection") ? opening.width_m : 1);
    add_polygon(reading, o,
                rectangle(opening.at(is_left ? -aside_m : opening.width_m + aside_m, -below_m),
                          depth_m * tilted(opening.axes.right, opening.axes, extension.next(3)),
                          (below_m + opening.height_m + extension.next(1).number_or(0, kProjectionM)) *
                              opening.axes.up),
                opening.base, is_left ? " Left" : " Right");
  }
}

}  // namespace

void read_shading(Reading& reading) {
  const Document& document = reading.document;
  for (const Object& o :
       document.each("Shading:Site Shading:Building Shading:Site:Detailed Shading:Building:Detailed"))
    read_detached(o, reading);
  for (const Object& o : document.each("Shading:Zone:Detailed")) {
    if (const Surface* base = find_carrier(o["base_surface_name"], reading)) {
      add_polygon(reading, o, reading.polygon(o, "vertices", reading.zones[base->zone].placement),
                  static_cast<Index>(base - reading.building.surfaces.data()));
    }
  }
  for (const Object& o : document.each("Shading:Overhang Shading:Overhang:Projection")) {
    if (const std::optional<Opening> opening = find_opening(o, reading)) read_overhang(o, *opening, reading);
  }
  for (const Object& o : document.each("Shading:Fin Shading:Fin:Projection")) {
    if (const std::optional<Opening> opening = find_opening(o, reading)) read_fins(o, *opening, reading);
  }
}

}  // namespace heatfront::input
