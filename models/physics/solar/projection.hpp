// Polygons in space, and their images along the sun's rays on a receiving plane.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "models/physics/solar/convex.hpp"
#include "models/physics/solar/point.hpp"

namespace heatfront::physics {

using Polygon = std::vector<Point>;

/// What stands out less than this from a plane lies in it.
inline constexpr double kInPlaneM = 1e-4;

/// Coordinates of a plane: x along a horizontal line where there is just one, z along the normal.
class PlaneFrame {
 public:
  PlaneFrame(std::span<const Point> polygon, const Point& normal);

  [[nodiscard]] Point direction(const Point& world) const {
    return {dot(world, x_), dot(world, y_), dot(world, z_)};
  }
  [[nodiscard]] Point position(const Point& world) const { return direction(difference(world, origin_)); }
  [[nodiscard]] Point world(const PlanePoint& point) const;
  [[nodiscard]] const Point& origin() const { return origin_; }
  [[nodiscard]] const Point& normal() const { return z_; }

  /// Convex pieces of the polygon's outline as seen along the normal.
  [[nodiscard]] std::vector<Convex> outline(std::span<const Point> polygon) const;

  /// The same, but nothing for an intricate polygon: n vertices may take n² pieces.
  [[nodiscard]] std::optional<std::vector<Convex>> simple_outline(std::span<const Point> polygon) const;

  /// As seen along the normal.
  [[nodiscard]] std::vector<PlanePoint> flattened(std::span<const Point> polygon) const;

  /// Counter-clockwise.
  [[nodiscard]] std::array<Point, 4> corners(const PlaneBox& box) const;

  /// The corners of the rectangle around a polygon.
  [[nodiscard]] Polygon bounds(std::span<const Point> polygon) const;

 private:
  Point origin_;
  Point x_{};
  Point y_{};
  Point z_;
};

/// Convex pieces of a plane polygon, counter-clockwise around `normal`.
std::vector<Polygon> convex_pieces(std::span<const Point> polygon, const Point& normal);

/// The same, but nothing for an intricate polygon.
std::optional<std::vector<Polygon>> simple_pieces(std::span<const Point> polygon, const Point& normal);

/// How far a ray towards the sun moves along a plane for each metre that it rises above it.
inline PlanePoint ray_slope(const Point& local_sun) {
  return {local_sun[0] / local_sun[2], local_sun[1] / local_sun[2]};
}

/// The part of a convex polygon on one side of a plane, ready to be projected onto it.
class Silhouette {
 public:
  enum class Side : bool { kBehind, kInFront };

  /// Empty if nothing of the polygon is on that side. `target` bounds where images are of interest.
  static std::optional<Silhouette> make(std::span<const Point> convex, const PlaneFrame& frame, Side side,
                                        const PlaneBox& target);

  /// False when the image surely misses the target. It costs four comparisons.
  [[nodiscard]] bool may_hit(const PlanePoint& slope) const { return slopes_.contains(slope); }

  /// False when the image has no area.
  bool project(const PlanePoint& slope, Convex& image) const;

 private:
  PlaneBox slopes_;
  Polygon vertices_;
};

}  // namespace heatfront::physics
