#include "models/district/outline.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>

#include "models/input/objects/polygon.hpp"

namespace heatfront::district {
namespace {

constexpr double kWidestFootprintM = 3000;
constexpr double kLeastFootprintM2 = 1;
constexpr std::size_t kCornersWorthKeeping = 40;
constexpr std::size_t kMostCorners = 1000;

/// More than a slip of the hand makes. Clipping a scribble would take very long.
bool is_tangled(const Ring& ring) {
  constexpr int kMostCrossings = 8;
  const auto parts = [](const Edge& line, const Edge& edge) {
    return cross(line.to - line.from, edge.from - line.from) *
               cross(line.to - line.from, edge.to - line.from) <
           0;
  };
  const std::vector<Edge> edges = edges_of(ring);
  int crossings = 0;
  for (std::size_t a = 0; a < edges.size() && crossings <= kMostCrossings; ++a) {
    for (std::size_t b = 0; b < a; ++b)
      crossings += parts(edges[a], edges[b]) && parts(edges[b], edges[a]) ? 1 : 0;
  }
  return crossings > kMostCrossings;
}

/// What one ring encloses. Corners are rounded to a millimetre, which hides the noise of a projection.
Shape enclosed(const input::Footprint::Ring& degrees, const LocalMap& map) {
  using input::operator-;
  Ring ring;
  for (const auto& corner : degrees) {
    const LocalMap::Space place = LocalMap::in_space(corner);
    if (const double away_m = input::length(place - map.in_space(Vec{})); away_m > kWidestFootprintM) {
      throw std::invalid_argument(
          fmt::format("the footprint is over {:.0f} km across, and the limit is 3 km; if its units are not "
                      "degrees, name the CRS "
                      "with --crs",
                      std::floor(away_m / 1000)));
    }
    const Vec point = map.on_map(place);
    ring.push_back({std::round(point.x * 1000) / 1000, std::round(point.y * 1000) / 1000});
  }
  if (!is_tangled(ring)) {
    // A loop that runs the wrong way counts against the ring's area, but not against the region's.
    Shape region = united({ring});
    if (std::abs(area_m2(region) - std::abs(area_m2(ring))) <= 0.02 * area_m2(region) + 1e-3) return region;
  }
  throw std::invalid_argument("the footprint's outline crosses itself");
}

/// A courtyard that lies outside the outline is a further part, as some converters write those.
Shape enclosed(const input::Footprint::Polygon& polygon, const LocalMap& map) {
  Shape region;
  for (const input::Footprint::Ring& ring : polygon) {
    Shape inner = enclosed(ring, map);
    Shape rest = difference(region, inner);
    const bool is_hole = area_m2(region) - area_m2(rest) > area_m2(inner) / 2;
    if (!is_hole && area_m2(rest) < 1e-3) inner = difference(inner, region);  // The courtyard came first.
    if (!is_hole) rest.insert(rest.end(), inner.begin(), inner.end());
    region = std::move(rest);
  }
  return region;
}

/// Small steps and finely drawn curves cost faces, and change the loads little.
void simplify_outline(const Shape& exact, Prism& prism) {
  for (const double tolerance_m : {0.02, 0.2, 0.4, 0.8, 1.6}) {
    if (tolerance_m > 0.2 && edges_of(prism.outline).size() <= kCornersWorthKeeping) break;
    Shape simpler = simplified(exact, tolerance_m);
    if (!prism.outline.empty() && std::abs(area_m2(simpler) / area_m2(exact) - 1) > 0.02) break;
    if (edges_of(simpler).size() == edges_of(prism.outline).size()) continue;
    // Most corners that a small tolerance removes lay on the wall anyway.
    prism.slack_m = tolerance_m > 0.2 ? tolerance_m : 0;
    prism.outline = std::move(simpler);
  }
}

}  // namespace

Shape place_on_map(const input::Footprint& footprint, Block& block) {
  std::array<double, 2> least{HUGE_VAL, HUGE_VAL};
  for (const auto& polygon : footprint.polygons) {
    for (const auto& ring : polygon) {
      for (const auto& corner : ring) least = std::min(least, corner);
    }
  }
  block.map = LocalMap(least);
  Shape parts;
  for (const auto& polygon : footprint.polygons) {
    for (Ring& ring : enclosed(polygon, block.map)) parts.push_back(std::move(ring));
  }
  return united(parts);
}

void set_outline(const Shape& exact, Block& block) {
  block.prism = {};
  block.footprint_m2 = area_m2(exact);
  if (block.footprint_m2 >= kLeastFootprintM2) simplify_outline(without_slivers(exact, 0.1), block.prism);
  if (area_m2(block.prism.outline) < std::max(kLeastFootprintM2, block.footprint_m2) / 2) {
    throw std::invalid_argument(
        fmt::format("the footprint, of {:.2f} m2, is too small or thin: the limits are 1 m2 and 0.1 m",
                    block.footprint_m2));
  }
  if (edges_of(block.prism.outline).size() > kMostCorners) {
    throw std::invalid_argument(fmt::format("the footprint needs more than {} walls", kMostCorners));
  }
}

Shape moved_to_map(Shape shape, const LocalMap& from, const LocalMap& to) {
  for (Ring& ring : shape) {
    for (Vec& corner : ring) corner = to.on_map(from.in_space(corner));
  }
  return shape;
}

}  // namespace heatfront::district
