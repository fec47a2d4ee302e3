// Polygons in space, and their images along the sun's rays on a receiving plane.
#include "models/physics/solar/projection.hpp"

#include <cstddef>

namespace heatfront::physics {
namespace {

/// A polygon with more of either is intricate.
constexpr std::size_t kMostSimpleVertices = 256;
constexpr std::size_t kMostSimplePieces = 512;

/// Along the longest edge, so that a rectilinear roof falls into few pieces.
Point longest_edge(std::span<const Point> polygon) {
  Point longest{};
  for (std::size_t i = 0; i < polygon.size(); ++i) {
    const Point edge = difference(polygon[(i + 1) % polygon.size()], polygon[i]);
    if (dot(edge, edge) > dot(longest, longest)) longest = edge;
  }
  return longest;
}

std::vector<Polygon> in_space(const PlaneFrame& frame, std::span<const Convex> outline) {
  std::vector<Polygon> pieces;
  for (const Convex& flat : outline) {
    Polygon& piece = pieces.emplace_back();
    piece.reserve(flat.size());
    for (const PlanePoint& vertex : flat) piece.push_back(frame.world(vertex));
  }
  return pieces;
}

}  // namespace

PlaneFrame::PlaneFrame(std::span<const Point> polygon, const Point& normal)
    : origin_(polygon[0]), z_(normal) {
  const bool is_level = std::abs(normal[2]) > 0.9999;
  const Point up_the_slope = cross(normal, is_level ? longest_edge(polygon) : cross({0, 0, 1}, normal));
  y_ = scaled(up_the_slope, 1 / length(up_the_slope));
  x_ = cross(y_, z_);
}

Point PlaneFrame::world(const PlanePoint& point) const {
  Point result = origin_;
  for (std::size_t axis = 0; axis < 3; ++axis) result[axis] += point.x * x_[axis] + point.y * y_[axis];
  return result;
}

std::vector<PlanePoint> PlaneFrame::flattened(std::span<const Point> polygon) const {
  std::vector<PlanePoint> flat;
  flat.reserve(polygon.size());
  for (const Point& vertex : polygon) {
    const Point local = position(vertex);
    flat.push_back({local[0], local[1]});
  }
  return flat;
}

std::vector<Convex> PlaneFrame::outline(std::span<const Point> polygon) const {
  return convex_pieces(flattened(polygon));
}

std::optional<std::vector<Convex>> PlaneFrame::simple_outline(std::span<const Point> polygon) const {
  if (polygon.size() > kMostSimpleVertices) return std::nullopt;
  std::vector<Convex> pieces = outline(polygon);
  if (pieces.size() > kMostSimplePieces) return std::nullopt;
  return pieces;
}

std::array<Point, 4> PlaneFrame::corners(const PlaneBox& box) const {
  return {world({box.left, box.bottom}), world({box.right, box.bottom}), world({box.right, box.top}),
          world({box.left, box.top})};
}

Polygon PlaneFrame::bounds(std::span<const Point> polygon) const {
  PlaneBox box;
  for (const PlanePoint& vertex : flattened(polygon)) box.include(vertex);
  const std::array<Point, 4> around = corners(box);
  return {around.begin(), around.end()};
}

std::vector<Polygon> convex_pieces(std::span<const Point> polygon, const Point& normal) {
  const PlaneFrame frame(polygon, normal);
  return in_space(frame, frame.outline(polygon));
}

std::optional<std::vector<Polygon>> simple_pieces(std::span<const Point> polygon, const Point& normal) {
  const PlaneFrame frame(polygon, normal);
  const std::optional<std::vector<Convex>> outline = frame.simple_outline(polygon);
  if (!outline) return std::nullopt;
  return in_space(frame, *outline);
}

std::optional<Silhouette> Silhouette::make(std::span<const Point> convex, const PlaneFrame& frame, Side side,
                                           const PlaneBox& target) {
  const double sign = side == Side::kInFront ? 1 : -1;
  const auto stands_out = [&](const Point& vertex) { return sign * frame.position(vertex)[2] > kInPlaneM; };
  if (std::none_of(convex.begin(), convex.end(), stands_out)) return std::nullopt;

  Silhouette result;
  result.vertices_.reserve(convex.size() + 1);
  Point before = frame.position(convex.back());
  for (const Point& vertex : convex) {
    const Point here = frame.position(vertex);
    if (before[2] * here[2] < 0 && std::min(std::abs(before[2]), std::abs(here[2])) > kInPlaneM) {
      const double along = before[2] / (before[2] - here[2]);
      result.vertices_.push_back(
          {before[0] + along * (here[0] - before[0]), before[1] + along * (here[1] - before[1]), 0});
    }
    if (sign * here[2] >= -kInPlaneM) result.vertices_.push_back(here);
    before = here;
  }
  // The slope from a point of the target to one of the polygon is extreme at their corners.
  for (const Point& vertex : result.vertices_) {
    const double height = sign * std::max(sign * vertex[2], kInPlaneM / 100);
    result.slopes_.include({(vertex[0] - target.left) / height, (vertex[1] - target.bottom) / height});
    result.slopes_.include({(vertex[0] - target.right) / height, (vertex[1] - target.top) / height});
  }
  return result;
}

bool Silhouette::project(const PlanePoint& slope, Convex& image) const {
  image.clear();
  for (const Point& vertex : vertices_) {
    image.add({vertex[0] - vertex[2] * slope.x, vertex[1] - vertex[2] * slope.y});
  }
  const double area = image.area();
  if (area < 0) image.reverse();
  return std::abs(area) > 1e-8;
}

}  // namespace heatfront::physics
