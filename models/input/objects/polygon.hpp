// The vector and polygon arithmetic that reading geometry needs.
#pragma once

#include <cmath>
#include <numbers>
#include <span>
#include <vector>

#include "models/input/surface.hpp"

namespace heatfront::input {

constexpr double kRadiansPerDegree = std::numbers::pi / 180;

constexpr Point operator+(const Point& a, const Point& b) { return {a[0] + b[0], a[1] + b[1], a[2] + b[2]}; }
constexpr Point operator-(const Point& a, const Point& b) { return {a[0] - b[0], a[1] - b[1], a[2] - b[2]}; }
constexpr Point operator*(double k, const Point& a) { return {k * a[0], k * a[1], k * a[2]}; }
constexpr double dot(const Point& a, const Point& b) { return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]; }
constexpr Point cross(const Point& a, const Point& b) {
  return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}
inline double length(const Point& a) { return std::sqrt(dot(a, a)); }

/// A turn about the vertical, clockwise from above, and then a shift.
struct Placement {
  double turn_deg = 0;
  Point shift{};

  Point operator()(const Point& local) const;
};

/// The directions of a plane as seen from outside.
struct Axes {
  Point right;
  Point up;
  Point out;
};

Axes axes_of(double azimuth_deg, double tilt_deg);

/// Counter-clockwise from the upper left corner.
std::vector<Point> rectangle(const Point& lower_left, const Point& width, const Point& height);

/// The normal times the area.
Point area_vector(std::span<const Point> polygon);

/// Removes repeated vertices and those that lie on the line between their neighbours.
void simplify(std::vector<Point>& polygon);

/// Sets the normal, centroid, angles, width, height and gross area from the vertices.
void measure(Surface& surface);

/// Makes the surface face the other way.
void flip(Surface& surface);

/// Whether the ray meets the surface's polygon.
bool is_hit(const Surface& surface, const Point& origin, const Point& direction);

}  // namespace heatfront::input
