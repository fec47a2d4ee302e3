// Regions of the ground plan, in metres east and north.
#pragma once

#include <cmath>
#include <utility>
#include <vector>

namespace heatfront::district {

struct Vec {
  double x = 0;
  double y = 0;

  auto operator<=>(const Vec&) const = default;
};

constexpr Vec operator+(Vec a, Vec b) { return {a.x + b.x, a.y + b.y}; }
constexpr Vec operator-(Vec a, Vec b) { return {a.x - b.x, a.y - b.y}; }
constexpr Vec operator*(double k, Vec a) { return {k * a.x, k * a.y}; }
constexpr double dot(Vec a, Vec b) { return a.x * b.x + a.y * b.y; }
constexpr double cross(Vec a, Vec b) { return a.x * b.y - a.y * b.x; }
inline double length(Vec a) { return std::sqrt(dot(a, a)); }

/// Its region lies on its left.
struct Edge {
  Vec from;
  Vec to;

  [[nodiscard]] double length_m() const { return length(to - from); }
  [[nodiscard]] Vec along() const { return (1 / length_m()) * (to - from); }
  [[nodiscard]] Vec outward() const { return {along().y, -along().x}; }
  [[nodiscard]] Vec at(double distance_m) const { return from + distance_m * along(); }
};

/// The first corner is not repeated.
using Ring = std::vector<Vec>;
/// Outlines run counter-clockwise and holes clockwise.
using Shape = std::vector<Ring>;

/// Negative for a hole.
double area_m2(const Ring& ring);
double area_m2(const Shape& shape);
double perimeter_m(const Ring& ring);
std::vector<Edge> edges_of(const Ring& ring);
std::vector<Edge> edges_of(const Shape& shape);

// The results have rings that neither cross nor touch themselves, on a grid of 0.01 mm.
Shape united(const Shape& overlapping_rings);
Shape intersection(const Shape& a, const Shape& b);
Shape difference(const Shape& a, const Shape& b);

/// With all edges moved inwards, and sharp corners.
Shape shrunk(const Shape& shape, double by_m);

/// Without gaps and spikes narrower than `width_m`.
Shape without_slivers(const Shape& shape, double width_m);

/// Without the parts that are narrower than `width_m`. Gaps stay.
Shape without_strips(const Shape& shape, double width_m);

/// Each ring starts at its least corner, and the rings are sorted, so that equal shapes are equal data.
void put_in_order(Shape& shape);

/// Leaves out the corners, and whole rings, that matter less than `tolerance_m` (Douglas and Peucker 1973).
Shape simplified(Shape shape, double tolerance_m);

/// Rings without holes that tile the shape, and the same cut further into convex ones.
Shape without_holes(const Shape& shape);
Shape convex_parts(const Shape& shape);

/// Where an edge runs inside a shape, as distances from its start, in rising order.
std::vector<std::pair<double, double>> spans_inside(const Edge& edge, const Shape& shape);

}  // namespace heatfront::district
