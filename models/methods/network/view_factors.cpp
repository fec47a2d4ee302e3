#include "models/methods/network/view_factors.hpp"

#include <algorithm>

#include "models/input/objects/polygon.hpp"

namespace heatfront::methods {
namespace {

using input::Point;
using input::operator+;  // NOLINT(misc-unused-using-decls)
using input::operator-;  // NOLINT(misc-unused-using-decls)
using input::operator*;  // NOLINT(misc-unused-using-decls)

/// The integral of the logarithm of the distance from a point, along a straight edge.
double log_distance_along(const Point& point, const Point& start, const Point& edge) {
  const double length_m = input::length(edge);
  const double foot_m = input::dot(point - start, edge) / length_m;
  const double off_m = input::length(input::cross(point - start, edge)) / length_m;
  const auto primitive = [&](double x) {
    return x == 0 ? 0 : x * (std::log(std::hypot(x, off_m)) - 1) + off_m * std::atan2(x, off_m);
  };
  return primitive(length_m - foot_m) - primitive(-foot_m);
}

/// Stokes's theorem turns the integral over two areas into one over their outlines.
double view_area_m2(std::span<const Point> a, std::span<const Point> b) {
  constexpr int kPoints = 96;
  double sum_m2 = 0;
  for (std::size_t i = 0; i < a.size(); ++i) {
    const Point a_edge = a[(i + 1) % a.size()] - a[i];
    for (std::size_t j = 0; j < b.size(); ++j) {
      const Point b_edge = b[(j + 1) % b.size()] - b[j];
      const double along_m = input::dot(a_edge, b_edge) / input::length(b_edge);
      for (int point = 0; point < kPoints && along_m != 0; ++point) {
        // The points crowd towards the corners, where edges meet.
        const double t = (point + 0.5) / kPoints;
        const double share = t * t * t * (10 + t * (6 * t - 15));
        const double weight = 30 * t * t * (1 - t) * (1 - t) / kPoints;
        sum_m2 += weight * along_m * log_distance_along(a[i] + share * a_edge, b[j], b_edge);
      }
    }
  }
  return std::abs(sum_m2) / (2 * std::numbers::pi);
}

/// How far the nearest and the farthest vertex of `other` lie on the room's side of `surface`.
std::pair<double, double> depths_m(const input::Surface& surface, const input::Surface& other) {
  std::pair<double, double> depths{HUGE_VAL, -HUGE_VAL};
  for (const Point& vertex : other.vertices) {
    const double depth_m = input::dot(surface.centroid - vertex, surface.normal);
    depths = {std::min(depths.first, depth_m), std::max(depths.second, depth_m)};
  }
  return depths;
}

/// Takes the row and the column of each door and window off those of its base.
void cut_out_openings(const input::Building& building, std::span<const input::Index> surfaces,
                      physics::PairAreas& view) {
  const std::size_t count = surfaces.size();
  for (std::size_t opening = 0; opening < count; ++opening) {
    const std::size_t base =
        std::find(surfaces.begin(), surfaces.end(), building.surfaces[surfaces[opening]].base) -
        surfaces.begin();
    for (std::size_t other = 0; base < count && other < count; ++other) {
      view.m2[other * count + base] = view.m2[base * count + other] -= view(opening, other);
    }
  }
}

}  // namespace

std::optional<physics::PairAreas> exact_view_areas(const input::Building& building,
                                                   std::span<const input::Index> surfaces) {
  constexpr double kInPlaneM = 1e-3;
  constexpr double kLeastSeenShare = 0.995;
  const std::size_t count = surfaces.size();
  physics::PairAreas view{count, std::vector<double>(count * count)};
  for (std::size_t i = 0; i < count; ++i) {
    for (std::size_t j = 0; j < count; ++j) {
      const input::Surface& a = building.surfaces[surfaces[i]];
      const input::Surface& b = building.surfaces[surfaces[j]];
      const auto [nearest_m, farthest_m] = depths_m(a, b);
      if (b.vertices.empty() || nearest_m < -kInPlaneM) return std::nullopt;
      if (j < i && farthest_m > kInPlaneM) {
        view.m2[i * count + j] = view.m2[j * count + i] = view_area_m2(a.vertices, b.vertices);
      }
    }
  }
  cut_out_openings(building, surfaces, view);
  for (std::size_t i = 0; i < count; ++i) {
    double seen_m2 = 0;
    for (std::size_t j = 0; j < count; ++j) seen_m2 += view(i, j);
    const double area_m2 = building.surfaces[surfaces[i]].area_m2;
    if (std::abs(seen_m2 - area_m2) > (1 - kLeastSeenShare) * area_m2) return std::nullopt;
  }
  return view;
}

}  // namespace heatfront::methods
