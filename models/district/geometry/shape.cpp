#include "models/district/geometry/shape.hpp"

#include <algorithm>
#include <tuple>

#include "models/district/geometry/clipping.hpp"
#include "runtime/modules.hpp"

namespace heatfront::district {
namespace {

Shape clipped(ClipOperation operation, const Shape& a, const Shape& b) {
  static auto* const clip = runtime::module_function<decltype(heatfront_clip)>("clipper", "heatfront_clip");
  Shape result;
  clip(operation, a, b, result);
  return result;
}

Shape grown(const Shape& shape, double by_m) {
  static auto* const offset =
      runtime::module_function<decltype(heatfront_offset)>("clipper", "heatfront_offset");
  Shape result;
  offset(shape, by_m, result);
  return result;
}

double distance_m(Vec point, const Edge& edge) {
  const Vec way = edge.to - edge.from;
  const double share =
      dot(way, way) > 0 ? std::clamp(dot(point - edge.from, way) / dot(way, way), 0.0, 1.0) : 0;
  return length(point - (edge.from + share * way));
}

/// Appends the corners that matter after `first` and before `last`, which may be the ring's size.
void keep_between(const Ring& ring, std::size_t first, std::size_t last, double tolerance_m, Ring& kept) {
  const Edge chord{ring[first], ring[last % ring.size()]};
  std::size_t farthest = first;
  double farthest_m = tolerance_m;
  for (std::size_t at = first + 1; at < last; ++at) {
    if (const double away_m = distance_m(ring[at], chord); away_m > farthest_m) {
      farthest = at;
      farthest_m = away_m;
    }
  }
  if (farthest == first) return;
  keep_between(ring, first, farthest, tolerance_m, kept);
  kept.push_back(ring[farthest]);
  keep_between(ring, farthest, last, tolerance_m, kept);
}

Ring simplified_ring(Ring ring, double tolerance_m) {
  // The corner farthest from another is a true one, and not a point along a wall.
  const Vec some = ring.front();
  std::rotate(ring.begin(),
              std::max_element(ring.begin(), ring.end(),
                               [&](Vec a, Vec b) { return length(a - some) < length(b - some); }),
              ring.end());
  Ring kept{ring.front()};
  keep_between(ring, 0, ring.size(), tolerance_m, kept);
  // A chord that is parallel to a wall may have picked any point of it.
  for (std::size_t at = kept.size(); at-- > 1 && kept.size() > 3;) {
    if (distance_m(kept[at], {kept[at - 1], kept[(at + 1) % kept.size()]}) > tolerance_m / 4) continue;
    kept.erase(kept.begin() + static_cast<std::ptrdiff_t>(at));
  }
  return kept;
}

/// Adds to `halves` the two sides of the bisector of the ring's first re-entrant corner, if it has one.
bool cut_at_reentrant_corner(Ring& ring, Shape& halves) {
  const auto is_reentrant = [&] {
    return cross(Edge{ring.back(), ring[0]}.along(), Edge{ring[0], ring[1]}.along()) < -1e-6;
  };
  for (std::size_t turns = 0; !is_reentrant(); std::rotate(ring.begin(), ring.begin() + 1, ring.end())) {
    if (++turns == ring.size()) return false;
  }
  const Vec way = -1 * (Edge{ring.back(), ring[0]}.outward() + Edge{ring[0], ring[1]}.outward());
  std::ptrdiff_t hit = 0;
  double nearest = HUGE_VAL;
  for (std::ptrdiff_t at = 1; at + 1 < std::ssize(ring); ++at) {
    const Vec a = ring[at] - ring[0];
    const Vec b = ring[at + 1] - ring[0];
    if (cross(way, a) > 0 || cross(way, b) <= 0) continue;
    const double reach = cross(a, b) / cross(way, b - a);
    if (reach > 0 && reach < nearest) std::tie(hit, nearest) = std::pair(at, reach);
  }
  if (hit == 0) return false;
  const Vec end = ring[0] + nearest * way;
  Ring right(ring.begin(), ring.begin() + hit + 1);
  Ring left(ring.begin() + hit + 1, ring.end());
  if (length(end - right.back()) > 1e-4) right.push_back(end);
  left.push_back(ring[0]);
  if (length(end - left.front()) > 1e-4) left.push_back(end);
  for (Ring* half : {&right, &left}) {
    if (half->size() >= 3) halves.push_back(std::move(*half));
  }
  return true;
}

}  // namespace

double area_m2(const Ring& ring) {
  double twice = 0;
  for (std::size_t at = 2; at < ring.size(); ++at) twice += cross(ring[at - 1] - ring[0], ring[at] - ring[0]);
  return twice / 2;
}

double area_m2(const Shape& shape) {
  double sum = 0;
  for (const Ring& ring : shape) sum += area_m2(ring);
  return sum;
}

double perimeter_m(const Ring& ring) {
  double sum = 0;
  for (const Edge& edge : edges_of(ring)) sum += edge.length_m();
  return sum;
}

std::vector<Edge> edges_of(const Ring& ring) {
  std::vector<Edge> edges;
  edges.reserve(ring.size());
  for (std::size_t at = 0; at < ring.size(); ++at) edges.push_back({ring[at], ring[(at + 1) % ring.size()]});
  return edges;
}

std::vector<Edge> edges_of(const Shape& shape) {
  std::vector<Edge> edges;
  for (const Ring& ring : shape) {
    const std::vector<Edge> more = edges_of(ring);
    edges.insert(edges.end(), more.begin(), more.end());
  }
  return edges;
}

Shape united(const Shape& overlapping_rings) { return clipped(ClipOperation::kUnion, overlapping_rings, {}); }
Shape intersection(const Shape& a, const Shape& b) { return clipped(ClipOperation::kIntersection, a, b); }
Shape difference(const Shape& a, const Shape& b) { return clipped(ClipOperation::kDifference, a, b); }

Shape shrunk(const Shape& shape, double by_m) { return grown(shape, -by_m); }

Shape without_slivers(const Shape& shape, double width_m) {
  return united(grown(grown(grown(shape, width_m / 2), -width_m), width_m / 2));
}

Shape without_strips(const Shape& shape, double width_m) {
  return intersection(shape, grown(grown(shape, -width_m / 2), width_m / 2));
}

void put_in_order(Shape& shape) {
  for (Ring& ring : shape) std::rotate(ring.begin(), std::min_element(ring.begin(), ring.end()), ring.end());
  std::sort(shape.begin(), shape.end());
}

Shape simplified(Shape shape, double tolerance_m) {
  put_in_order(shape);
  for (Ring& ring : shape) ring = simplified_ring(std::move(ring), tolerance_m);
  shape = united(shape);
  put_in_order(shape);
  return shape;
}

Shape without_holes(const Shape& shape) {
  constexpr double kFarM = 9000;
  constexpr double kLeastHoleM2 = 0.01;
  Shape outlines;
  for (const Ring& ring : shape) {
    if (area_m2(ring) > 0) outlines.push_back(ring);
    if (area_m2(ring) > -kLeastHoleM2) continue;
    const auto [west, east] = std::minmax_element(ring.begin(), ring.end());
    const double x = (west->x + east->x) / 2;
    const Shape west_side{{{-kFarM, -kFarM}, {x, -kFarM}, {x, kFarM}, {-kFarM, kFarM}}};
    Shape halves = without_holes(intersection(shape, west_side));
    for (Ring& part : without_holes(difference(shape, west_side))) halves.push_back(std::move(part));
    return halves;
  }
  return outlines;
}

Shape convex_parts(const Shape& shape) {
  Shape parts;
  for (Shape rest = without_holes(shape); !rest.empty();) {
    Ring ring = std::move(rest.back());
    rest.pop_back();
    if (!cut_at_reentrant_corner(ring, rest)) parts.push_back(std::move(ring));
  }
  return parts;
}

std::vector<std::pair<double, double>> spans_inside(const Edge& edge, const Shape& shape) {
  const Vec along = edge.along();
  std::vector<double> crossings_m;
  for (const Ring& ring : shape) {
    for (std::size_t at = 0; at < ring.size(); ++at) {
      const Vec a = ring[at] - edge.from;
      const Vec b = ring[(at + 1) % ring.size()] - edge.from;
      const double a_left = cross(along, a);
      const double b_left = cross(along, b);
      if ((a_left > 0) != (b_left > 0))
        crossings_m.push_back(dot(along, a + a_left / (a_left - b_left) * (b - a)));
    }
  }
  std::sort(crossings_m.begin(), crossings_m.end());
  std::vector<std::pair<double, double>> spans;
  for (std::size_t at = 1; at < crossings_m.size(); at += 2) {
    const double from_m = std::max(crossings_m[at - 1], 0.0);
    const double to_m = std::min(crossings_m[at], edge.length_m());
    if (from_m < to_m) spans.emplace_back(from_m, to_m);
  }
  return spans;
}

}  // namespace heatfront::district
