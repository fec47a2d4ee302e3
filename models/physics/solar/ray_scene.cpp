#include "models/physics/solar/ray_scene.hpp"

#include <algorithm>
#include <complex>
#include <numeric>
#include <tuple>
#include <utility>

namespace heatfront::physics {
namespace {

/// Around every box, for rounding.
constexpr double kMarginM = 1e-6;

/// The direction, within a right angle, that most of the long edges have in plan. Boxes that are turned by it
/// fit a building's walls and louvres whichever way it faces.
double main_azimuth_rad(std::span<const Caster> polygons) {
  std::complex<double> sum;
  for (const Caster& polygon : polygons) {
    Point before = polygon.vertices.back();
    for (const Point& vertex : polygon.vertices) {
      const std::complex<double> edge(vertex[0] - before[0], vertex[1] - before[1]);
      if (std::norm(edge) > 0) sum += (edge * edge) * (edge * edge) / std::norm(edge);
      before = vertex;
    }
  }
  return std::arg(sum) / 4;
}

/// Copies of an opaque polygon stop no more light, and no tree could tell them apart.
std::vector<std::uint32_t> distinct_polygons(std::span<const Caster> polygons) {
  std::vector<std::uint32_t> order(polygons.size());
  std::iota(order.begin(), order.end(), 0);
  const auto key = [&](std::uint32_t at) {
    const Caster& polygon = polygons[at];
    return std::tie(polygon.vertices, polygon.normal, polygon.is_sheet, polygon.transmittance);
  };
  std::stable_sort(order.begin(), order.end(),
                   [&](std::uint32_t a, std::uint32_t b) { return key(a) < key(b); });
  const auto is_copy = [&](std::uint32_t a, std::uint32_t b) {
    return polygons[a].transmittance == Caster::kOpaque && key(a) == key(b);
  };
  order.erase(std::unique(order.begin(), order.end(), is_copy), order.end());
  return order;
}

}  // namespace

/// A rectangle, or a point, that moves along a direction; all in the axes of the boxes.
class RayScene::Sweep {
 public:
  /// The rectangle reaches from its middle by `across` and by `up`, both ways.
  Sweep(const Point& middle, const Point& direction, double nearest_m, const Point& across = {},
        const Point& up = {})
      : middle_(middle),
        direction_(direction),
        across_(across),
        up_(up),
        nearest_m_(nearest_m),
        is_ray_(across == Point{} && up == Point{}) {
    for (std::size_t axis = 0; axis < 3; ++axis) {
      const double reach_m = std::abs(across[axis]) + std::abs(up[axis]) + kMarginM;
      start_.low[axis] = middle[axis] - reach_m;
      start_.high[axis] = middle[axis] + reach_m;
      inverse_[axis] = 1 / (std::abs(direction[axis]) > 1e-15 ? direction[axis] : 1e-15);
    }
  }

  [[nodiscard]] bool rises_along(std::size_t axis) const { return direction_[axis] > 0; }
  void stop_at(double farthest_m) { farthest_m_ = farthest_m; }

  /// By the slabs of Kay and Kajiya (1986).
  [[nodiscard, gnu::always_inline]] bool meets(const Node& node) const {
    double from_m = nearest_m_;
    double to_m = farthest_m_;
    for (std::size_t axis = 0; axis < 3; ++axis) {
      const double at_low_m = (node.box.low[axis] - start_.high[axis]) * inverse_[axis];
      const double at_high_m = (node.box.high[axis] - start_.low[axis]) * inverse_[axis];
      from_m = std::max(from_m, std::min(at_low_m, at_high_m));
      to_m = std::min(to_m, std::max(at_low_m, at_high_m));
    }
    if (from_m > to_m) return false;

    const double start_m = dot(middle_, node.normal);
    const double rate = dot(direction_, node.normal);
    const double reach_m =
        kMarginM + (is_ray_ ? 0 : std::abs(dot(across_, node.normal)) + std::abs(dot(up_, node.normal)));
    return start_m + std::min(rate * from_m, rate * to_m) - reach_m <= node.most_m &&
           start_m + std::max(rate * from_m, rate * to_m) + reach_m >= node.least_m;
  }

 private:
  Point middle_;
  Point direction_;
  Point across_;
  Point up_;
  double nearest_m_;
  double farthest_m_ = HUGE_VAL;
  bool is_ray_;
  Box start_;
  Point inverse_{};
};

RayScene::RayScene(std::span<const Caster> polygons) {
  const double azimuth_rad = main_azimuth_rad(polygons);
  cosine_ = std::cos(azimuth_rad);
  sine_ = std::sin(azimuth_rad);

  targets_.reserve(polygons.size());
  for (const Caster& polygon : polygons) {
    const PlaneFrame frame(polygon.vertices, polygon.normal);
    const std::vector<PlanePoint> flat = frame.flattened(polygon.vertices);
    targets_.push_back({frame, Outline({&flat, 1}), polygon.is_sheet, polygon.transmittance});
  }
  std::vector<Node> leaves;
  for (const std::uint32_t target : distinct_polygons(polygons)) {
    Node& leaf = leaves.emplace_back();
    leaf.target = target;
    for (const Point& vertex : polygons[target].vertices) leaf.box.include(turned(vertex));
  }
  nodes_.reserve(2 * leaves.size());
  if (!leaves.empty()) index(leaves, polygons);
}

void RayScene::index(std::span<Node> leaves, std::span<const Caster> polygons) {
  const auto middle = [](const Node& leaf) {
    return Point{leaf.box.low[0] + leaf.box.high[0], leaf.box.low[1] + leaf.box.high[1],
                 leaf.box.low[2] + leaf.box.high[2]};
  };
  const std::size_t node = nodes_.size();
  nodes_.push_back(leaves.front());
  Box middles;
  for (const Node& leaf : leaves) {
    nodes_[node].box.include(leaf.box.low);
    nodes_[node].box.include(leaf.box.high);
    middles.include(middle(leaf));
  }
  const Point size = difference(middles.high, middles.low);
  const auto axis = static_cast<std::uint32_t>(std::max_element(size.begin(), size.end()) - size.begin());
  const std::span lower = leaves.first(leaves.size() / 2);
  std::nth_element(leaves.begin(), leaves.begin() + std::ssize(lower), leaves.end(),
                   [&](const Node& a, const Node& b) {
                     return std::pair(middle(a)[axis], a.target) < std::pair(middle(b)[axis], b.target);
                   });

  Node& added = nodes_[node];
  const Point& normal = polygons[leaves[lower.size()].target].normal;
  added.axis = axis;
  added.normal = turned(normal);
  for (const Node& leaf : leaves) {
    for (const Point& vertex : polygons[leaf.target].vertices) {
      added.least_m = std::min(added.least_m, dot(vertex, normal));
      added.most_m = std::max(added.most_m, dot(vertex, normal));
    }
  }
  if (lower.empty()) return;
  index(lower, polygons);
  nodes_[node].upper_child = static_cast<std::uint32_t>(nodes_.size());
  index(leaves.subspan(lower.size()), polygons);
}

template <class Visit>
bool RayScene::walk(const Sweep& sweep, std::size_t& visits, const Visit& visit) const {
  if (nodes_.empty()) return true;
  std::array<std::uint32_t, 32> waiting;  // One for each level of a balanced tree.
  std::size_t depth = 0;
  for (std::uint32_t at = 0;;) {
    const Node& node = nodes_[at];
    ++visits;
    if (sweep.meets(node)) {
      if (node.upper_child != 0) {
        const bool is_lower_first = sweep.rises_along(node.axis);
        waiting[depth++] = is_lower_first ? node.upper_child : at + 1;
        at = is_lower_first ? at + 1 : node.upper_child;
        continue;
      }
      if (!visit(node)) return false;
    }
    if (depth == 0) return true;
    at = waiting[--depth];
  }
}

std::optional<double> RayScene::distance_m(const Ray& ray, const Target& target) {
  const Point way = target.frame.direction(ray.direction);
  if (way[2] == 0 || (!target.is_sheet && way[2] > 0)) return std::nullopt;
  const Point start = target.frame.position(ray.origin);
  const double along_m = -start[2] / way[2];
  if (along_m <= ray.nearest_m ||
      !target.outline.contains({start[0] + along_m * way[0], start[1] + along_m * way[1]})) {
    return std::nullopt;
  }
  return along_m;
}

double RayScene::transmittance(const Ray& ray, std::span<const double> transmittances,
                               std::size_t& visits) const {
  constexpr double kDark = 1e-6;
  double light = 1;
  const bool is_lit =
      walk({turned(ray.origin), turned(ray.direction), ray.nearest_m}, visits, [&](const Node& leaf) {
        const Target& target = targets_[leaf.target];
        if (distance_m(ray, target))
          light *= target.transmittance == Caster::kOpaque ? 0 : transmittances[target.transmittance];
        return light >= kDark;
      });
  return is_lit ? light : 0;
}

std::optional<std::uint32_t> RayScene::first_hit(const Ray& ray, std::size_t& visits) const {
  Sweep sweep(turned(ray.origin), turned(ray.direction), ray.nearest_m);
  std::optional<std::uint32_t> first;
  double first_m = HUGE_VAL;
  walk(sweep, visits, [&](const Node& leaf) {
    const double hit_m = distance_m(ray, targets_[leaf.target]).value_or(HUGE_VAL);
    if (hit_m < first_m) {
      first = leaf.target;
      first_m = hit_m;
      // Short of its plane, so that no copy of it is tried.
      sweep.stop_at(hit_m -
                    2 * kMarginM / std::abs(dot(ray.direction, targets_[leaf.target].frame.normal())));
    }
    return true;
  });
  return first;
}

bool RayScene::in_beam(const PlaneFrame& frame, const PlaneBox& rectangle, const Point& direction,
                       std::size_t most, std::vector<std::uint32_t>& found) const {
  found.clear();
  return along_beam(frame, rectangle, direction, [&](std::uint32_t polygon) {
    found.push_back(polygon);
    return found.size() <= most;
  });
}

bool RayScene::along_beam(const PlaneFrame& frame, const PlaneBox& rectangle, const Point& direction,
                          const std::function<bool(std::uint32_t)>& visit) const {
  const Point middle =
      frame.world({(rectangle.left + rectangle.right) / 2, (rectangle.bottom + rectangle.top) / 2});
  const Point across =
      difference(frame.world({rectangle.right, (rectangle.bottom + rectangle.top) / 2}), middle);
  const Point up = difference(frame.world({(rectangle.left + rectangle.right) / 2, rectangle.top}), middle);
  // It starts just off its own plane, to miss all that lies in it.
  const Sweep sweep(turned(middle), turned(direction), kInPlaneM / dot(direction, frame.normal()),
                    turned(across), turned(up));
  std::size_t visits = 0;
  return walk(sweep, visits, [&](const Node& leaf) {
    const Target& target = targets_[leaf.target];
    return (!target.is_sheet && dot(target.frame.normal(), direction) > 0) || visit(leaf.target);
  });
}

}  // namespace heatfront::physics
