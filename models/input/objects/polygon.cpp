// Measures of plane polygons.
#include "models/input/objects/polygon.hpp"

#include <algorithm>
#include <utility>

namespace heatfront::input {
namespace {

/// Vertices nearer than this to a neighbour, or to the line between their neighbours, add nothing.
constexpr double kVertexToleranceM = 1e-4;

/// Exact at right angles, so that a building turned by them stays square.
std::pair<double, double> sin_cos(double angle_deg) {
  const double sine = std::sin(angle_deg * kRadiansPerDegree);
  const double cosine = std::cos(angle_deg * kRadiansPerDegree);
  return std::fmod(angle_deg, 90) == 0 ? std::pair(std::round(sine), std::round(cosine))
                                       : std::pair(sine, cosine);
}

bool adds_nothing(const Point& before, const Point& vertex, const Point& after) {
  return length(cross(vertex - before, after - before)) <= kVertexToleranceM * length(after - before);
}

Point centroid_of(std::span<const Point> polygon, const Point& normal, double area_m2) {
  Point moment{};
  for (std::size_t i = 2; i < polygon.size(); ++i) {
    const Point a = polygon[i - 1] - polygon[0];
    const Point b = polygon[i] - polygon[0];
    moment = moment + dot(cross(a, b), normal) * (a + b);
  }
  return polygon[0] + (1 / (6 * area_m2)) * moment;
}

double extent(std::span<const Point> polygon, const Point& direction) {
  const auto [least, most] = std::minmax_element(
      polygon.begin(), polygon.end(),
      [&](const Point& a, const Point& b) { return dot(a, direction) < dot(b, direction); });
  return dot(*most - *least, direction);
}

}  // namespace

Point Placement::operator()(const Point& local) const {
  if (turn_deg == 0) return local + shift;
  const auto [sine, cosine] = sin_cos(turn_deg);
  return Point{local[0] * cosine + local[1] * sine, local[1] * cosine - local[0] * sine, local[2]} + shift;
}

Axes axes_of(double azimuth_deg, double tilt_deg) {
  const auto [east, north] = sin_cos(azimuth_deg);
  const auto [sine, cosine] = sin_cos(tilt_deg);
  return {{-north, east, 0}, {-cosine * east, -cosine * north, sine}, {sine * east, sine * north, cosine}};
}

std::vector<Point> rectangle(const Point& lower_left, const Point& width, const Point& height) {
  return {lower_left + height, lower_left, lower_left + width, lower_left + width + height};
}

Point area_vector(std::span<const Point> polygon) {
  Point twice{};
  for (std::size_t i = 2; i < polygon.size(); ++i)
    twice = twice + cross(polygon[i - 1] - polygon[0], polygon[i] - polygon[0]);
  return 0.5 * twice;
}

void simplify(std::vector<Point>& polygon) {
  // Backwards, with the vertices that stay collected in that order.
  std::vector<Point> kept;
  kept.reserve(polygon.size());
  std::size_t removed_in_a_row = 0;
  for (std::size_t i = polygon.size(); i-- > 0;) {
    bool is_needed = i + 1 + kept.size() <= 3;
    if (!is_needed) {
      const Point& before = i > 0 ? polygon[i - 1] : kept.front();
      const Point& after = kept.empty() ? polygon.front() : kept.back();
      // On a finely divided curve each vertex is near the line, but the middle of a long run is not.
      constexpr std::size_t kLongRun = 4;
      is_needed =
          !adds_nothing(before, polygon[i], after) ||
          (removed_in_a_row >= kLongRun && !adds_nothing(before, polygon[i + removed_in_a_row / 2], after));
    }
    if (is_needed) kept.push_back(polygon[i]);
    removed_in_a_row = is_needed ? 0 : removed_in_a_row + 1;
  }
  polygon.assign(kept.rbegin(), kept.rend());
}

void measure(Surface& surface) {
  const std::vector<Point>& polygon = surface.vertices;
  const Point area = area_vector(polygon);
  surface.gross_area_m2 = length(area);
  if (surface.gross_area_m2 == 0) return;
  const Point normal = {area[0] / surface.gross_area_m2, area[1] / surface.gross_area_m2,
                        area[2] / surface.gross_area_m2};
  surface.normal = normal;
  surface.centroid = centroid_of(polygon, normal, surface.gross_area_m2);
  surface.tilt_deg = std::acos(std::clamp(normal[2], -1.0, 1.0)) / kRadiansPerDegree;

  // A level surface faces no way; its lower edge, from the second vertex to the third, says which is right.
  const bool is_level = std::abs(normal[0]) + std::abs(normal[1]) < 1e-8;
  const Point edge = is_level ? polygon[2] - polygon[1] : Point{-normal[1], normal[0], 0};
  const Point right = (1 / length(edge)) * edge;
  surface.azimuth_deg = std::fmod(std::atan2(right[1], -right[0]) / kRadiansPerDegree + 360, 360);
  surface.width_m = extent(polygon, right);
  surface.height_m = extent(polygon, cross(normal, right));
}

void flip(Surface& surface) {
  std::reverse(surface.vertices.begin(), surface.vertices.end());
  measure(surface);
}

bool is_hit(const Surface& surface, const Point& origin, const Point& direction) {
  const double approach = dot(direction, surface.normal);
  const double ahead_m = dot(surface.centroid - origin, surface.normal);
  if (approach * ahead_m <= 0) return false;
  const Point spot = origin + (ahead_m / approach) * direction;
  double angle = 0;
  Point before = surface.vertices.back() - spot;
  for (const Point& vertex : surface.vertices) {
    const Point after = vertex - spot;
    angle += std::atan2(dot(cross(before, after), surface.normal), dot(before, after));
    before = after;
  }
  return std::abs(angle) > std::numbers::pi;
}

}  // namespace heatfront::input
