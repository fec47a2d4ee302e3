// Points and directions in space: x east, y north, z up.
#pragma once

#include <array>
#include <cmath>
#include <numbers>

namespace heatfront::physics {

using Point = std::array<double, 3>;

constexpr double kRadiansPerDegree = std::numbers::pi / 180;

inline double dot(const Point& a, const Point& b) { return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]; }

inline Point cross(const Point& a, const Point& b) {
  return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}

inline Point difference(const Point& a, const Point& b) { return {a[0] - b[0], a[1] - b[1], a[2] - b[2]}; }

inline Point scaled(const Point& a, double factor) { return {a[0] * factor, a[1] * factor, a[2] * factor}; }

inline double length(const Point& a) { return std::sqrt(dot(a, a)); }

}  // namespace heatfront::physics
