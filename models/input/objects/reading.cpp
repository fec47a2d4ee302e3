// Resolving the places and the coordinates that objects give.
#include "models/input/objects/reading.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace heatfront::input {
namespace {

constexpr std::size_t kMaxVertices = 10'000;
constexpr Range kCoordinateM{-1e8, 1e8};

Point read_point(const Field& x) {
  return {x.number_or(0, kCoordinateM), x.next(1).number_or(0, kCoordinateM),
          x.next(2).number_or(0, kCoordinateM)};
}

Point read_vertex(const Field& x) {
  return {x.number(kCoordinateM), x.next(1).number(kCoordinateM), x.next(2).number(kCoordinateM)};
}

void number_places(std::vector<Place>& places, const WordMap<const Excerpt::CutList*>& cut_lists,
                   std::string_view list) {
  const auto cut = cut_lists.find(list);
  for (Index i = 0; i < std::ssize(places); ++i) {
    places[i].position = cut != cut_lists.end() ? cut->second->positions.at(i) : i;
    places[i].list_size =
        cut != cut_lists.end() ? cut->second->whole_size : static_cast<Index>(places.size());
  }
}

}  // namespace

std::vector<Place> Reading::places(const Field& name) const {
  std::vector<Place> found;
  const auto add_zone = [&](Index index) { found.push_back({index, zones[index].spaces}); };
  const auto add_space = [&](Index index) { found.push_back({spaces[index].zone, {index}}); };
  if (const auto one = zone_by_name.find(name.text()); one != zone_by_name.end()) {
    add_zone(one->second);
  } else if (const auto space = space_by_name.find(name.text()); space != space_by_name.end()) {
    add_space(space->second);
  } else if (const auto list = zone_lists.find(name.text()); list != zone_lists.end()) {
    std::for_each(list->second.begin(), list->second.end(), add_zone);
    number_places(found, cut_zone_lists, name.text());
  } else if (const auto parts = space_lists.find(name.text()); parts != space_lists.end()) {
    std::for_each(parts->second.begin(), parts->second.end(), add_space);
    number_places(found, cut_space_lists, name.text());
  } else if (!document.diagnostics().is_muted()) {
    WordMap<Index> known = zone_by_name;
    known.insert(space_by_name.begin(), space_by_name.end());
    for (const auto& entry : zone_lists) known.emplace(entry.first, kNone);
    for (const auto& entry : space_lists) known.emplace(entry.first, kNone);
    static_cast<void>(name.find_in(known, "zone, space or list"));
  }
  return found;
}

Extent Reading::extent(const Place& place) const {
  Extent sum;
  for (const Index space : place.spaces) {
    const Extent& part = spaces[space].extent;
    sum.floor_area_m2 += part.floor_area_m2;
    sum.volume_m3 += part.volume_m3;
    sum.exterior_area_m2 += part.exterior_area_m2;
    sum.exterior_wall_area_m2 += part.exterior_wall_area_m2;
    sum.occupants += part.occupants;
  }
  return sum;
}

Index Reading::zone(const Field& name) const {
  const Index* found = name.find_in(zone_by_name, "zone");
  return found != nullptr ? *found : kNone;
}

std::vector<Point> Reading::polygon(const Object& object, std::string_view first,
                                    const Placement& relative) const {
  const std::vector<Field> fields = object.from(first);
  const std::optional<double> stated = object["number_of_vertices"].number_if_given(kNotNegative);
  std::size_t count = fields.size() / 3;
  if (stated && *stated >= 3 && *stated < static_cast<double>(count)) {
    object.warn("Vertices beyond the stated number are left out");
    count = static_cast<std::size_t>(*stated);
  } else if (stated && *stated > static_cast<double>(count) && fields.size() % 3 == 0) {
    object.fail(fmt::format("it states {:g} vertices, but gives {}", *stated, count));
    return {};
  } else if (fields.size() % 3 != 0 || count < 3 || count > kMaxVertices) {
    object.fail(fmt::format("it has {} coordinates, but needs three for each of 3 to {} vertices",
                            fields.size(), kMaxVertices));
    return {};
  }

  const Placement& placement = rules.polygons_are_relative ? relative : rules.world;
  std::vector<Point> vertices(count);
  for (std::size_t i = 0; i < count; ++i) vertices[i] = placement(read_vertex(fields[3 * i]));
  if (rules.is_clockwise) std::reverse(vertices.begin() + 1, vertices.end());
  simplify(vertices);
  std::rotate(vertices.begin(), vertices.end() - rules.first_corner, vertices.end());
  return vertices;
}

std::vector<Point> Reading::placed_rectangle(const Object& object, double blank_tilt_deg,
                                             const Placement& placement) const {
  const Axes axes = axes_of(object["azimuth_angle"].number_or(0, {-360, 360}),
                            object["tilt_angle"].number_or(blank_tilt_deg, {0, 180}));
  const Field width = object["length"];
  std::vector<Point> vertices =
      rectangle(read_point(object["starting_x_coordinate"]), width.number(kCoordinateM) * axes.right,
                width.next().number(kCoordinateM) * axes.up);
  std::transform(vertices.begin(), vertices.end(), vertices.begin(), placement);
  return vertices;
}

/// One rule says whether the corner is relative, and that of the polygons whether the azimuth is.
std::vector<Point> Reading::ruled_rectangle(const Object& object, double blank_tilt_deg,
                                            const Placement& relative) const {
  const Placement& of_corner = rules.rectangles_are_relative ? relative : rules.world;
  const Placement turn{(rules.polygons_are_relative ? relative : rules.world).turn_deg};
  if (std::remainder(turn.turn_deg - of_corner.turn_deg, 360) == 0)
    return placed_rectangle(object, blank_tilt_deg, of_corner);

  object.warn(
      "GlobalGeometryRules has both World and Relative, so the north axes turn only the corners or only the "
      "azimuths of these rectangles");
  const Point corner = read_point(object["starting_x_coordinate"]);
  return placed_rectangle(object, blank_tilt_deg, {turn.turn_deg, of_corner(corner) - turn(corner)});
}

void Reading::visit_surface(Index surface) const {
  Excerpt::Origin origin = surfaces[surface].object.origin();
  origin.is_own = is_own(building.surfaces[surface].zone);
  journal()->visit(origin, surfaces[surface].stage);
}

bool Reading::is_air_boundary(const Surface& surface) const {
  return surface.construction != kNone &&
         building.constructions[surface.construction].kind == Construction::Kind::kAirBoundary;
}

}  // namespace heatfront::input
