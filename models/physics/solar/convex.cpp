// Convex polygons in a plane, clipped without allocation.
#include "models/physics/solar/convex.hpp"

#include <cstdint>
#include <utility>

namespace heatfront::physics {
namespace {

/// Twice the area of a triangle that rounding could have made: its apex counts as on the line.
constexpr double kOnLineM2 = 1e-9;
constexpr std::size_t kMostVerticesOfAPiece = 8;

double left_of(const PlanePoint& from, const PlanePoint& to, const PlanePoint& point) {
  return (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x);
}

enum class Side : std::uint8_t { kLeft, kRight, kBoth };

/// Splits a polygon by a line. The parts are set only when it lies on both sides; `right` may be null.
inline Side split(const Convex& polygon, const PlanePoint& from, const PlanePoint& to, Convex& left,
                  Convex* right) {
  std::array<double, Convex::kCapacity> distance;
  double lowest = 0;
  double highest = 0;
  const PlanePoint start = from;
  const PlanePoint end = to;
  for (int i = 0, count = polygon.size(); i < count; ++i) {
    const double each = left_of(start, end, polygon[i]);
    distance[i] = each;
    lowest = std::min(lowest, each);
    highest = std::max(highest, each);
  }
  if (lowest >= -kOnLineM2) return Side::kLeft;
  if (highest <= kOnLineM2) return Side::kRight;

  left.clear();
  if (right != nullptr) right->clear();
  for (int i = 0, last = polygon.size() - 1; i < polygon.size(); last = i++) {
    const double here = distance[i];
    const double before = distance[last];
    if ((here > kOnLineM2 && before < -kOnLineM2) || (here < -kOnLineM2 && before > kOnLineM2)) {
      const double along = before / (before - here);
      const PlanePoint crossing{polygon[last].x + along * (polygon[i].x - polygon[last].x),
                                polygon[last].y + along * (polygon[i].y - polygon[last].y)};
      left.add(crossing);
      if (right != nullptr) right->add(crossing);
    }
    if (here >= -kOnLineM2) left.add(polygon[i]);
    if (right != nullptr && here <= kOnLineM2) right->add(polygon[i]);
  }
  return Side::kBoth;
}

/// The intersection, which is `a` itself or lies in one of the buffers; null when there is none.
const Convex* clip(const Convex& a, const Convex& b, std::array<Convex, 2>& buffers) {
  const Convex* rest = &a;
  std::size_t free = 0;
  for (int i = 0, last = b.size() - 1; i < b.size(); last = i++) {
    const Side side = split(*rest, b[last], b[i], buffers[free], nullptr);
    if (side == Side::kRight) return nullptr;
    if (side == Side::kBoth) {
      rest = &buffers[free];
      free = 1 - free;
    }
  }
  return rest;
}

bool is_small_and_convex(std::span<const PlanePoint> polygon) {
  const std::size_t count = polygon.size();
  if (count > kMostVerticesOfAPiece) return false;
  bool some_left = false;
  bool some_right = false;
  for (std::size_t i = 0; i < count; ++i) {
    for (const PlanePoint& point : polygon) {
      const double distance = left_of(polygon[i], polygon[(i + 1) % count], point);
      some_left = some_left || distance > kOnLineM2;
      some_right = some_right || distance < -kOnLineM2;
    }
  }
  return !(some_left && some_right);
}

/// Appends the trapezoids between two heights, with no vertex between them, by the even-odd rule.
void add_trapezoids(std::span<const PlanePoint> polygon, double low, double high,
                    std::vector<Convex>& pieces) {
  std::vector<std::pair<double, double>> edges;  // Their x at the low and the high end.
  const double middle = (low + high) / 2;
  for (std::size_t i = 0; i < polygon.size(); ++i) {
    const PlanePoint& a = polygon[i];
    const PlanePoint& b = polygon[(i + 1) % polygon.size()];
    if ((a.y < middle) == (b.y < middle)) continue;
    const double slope = (b.x - a.x) / (b.y - a.y);
    edges.emplace_back(a.x + slope * (low - a.y), a.x + slope * (high - a.y));
  }
  std::sort(edges.begin(), edges.end(),
            [](const auto& a, const auto& b) { return a.first + a.second < b.first + b.second; });
  constexpr double kPointM = 1e-6;
  for (std::size_t i = 0; i + 1 < edges.size(); i += 2) {
    Convex piece;
    piece.add({edges[i].first, low});
    if (edges[i + 1].first - edges[i].first > kPointM) piece.add({edges[i + 1].first, low});
    if (edges[i + 1].second - edges[i].second > kPointM) piece.add({edges[i + 1].second, high});
    piece.add({edges[i].second, high});
    if (piece.area() > kOnLineM2) pieces.push_back(piece);
  }
}

}  // namespace

double Convex::area() const {
  double twice = 0;
  for (int i = 2; i < size_; ++i) twice += left_of(vertices_[0], vertices_[i - 1], vertices_[i]);
  return twice / 2;
}

bool Convex::surrounds(const PlaneBox& box) const {
  for (int i = 0, last = size_ - 1; i < size_; last = i++) {
    const PlanePoint& from = vertices_[last];
    const PlanePoint& to = vertices_[i];
    const PlanePoint rightmost{to.y > from.y ? box.right : box.left, to.x > from.x ? box.bottom : box.top};
    if (left_of(from, to, rightmost) < 0) return false;
  }
  return true;
}

bool intersect(const Convex& a, const Convex& b, Convex& common) {
  std::array<Convex, 2> buffers;
  const Convex* result = clip(a, b, buffers);
  if (result != nullptr) common = *result;
  return result != nullptr;
}

std::vector<Convex> convex_pieces(std::span<const PlanePoint> polygon) {
  std::vector<Convex> pieces;
  if (is_small_and_convex(polygon)) {
    Convex whole;
    for (const PlanePoint& vertex : polygon) whole.add(vertex);
    if (whole.area() < 0) whole.reverse();
    if (whole.area() > kOnLineM2) pieces.push_back(whole);
    return pieces;
  }
  std::vector<double> heights;
  heights.reserve(polygon.size());
  for (const PlanePoint& vertex : polygon) heights.push_back(vertex.y);
  std::sort(heights.begin(), heights.end());
  constexpr double kThinnestSlabM = 1e-5;
  for (std::size_t i = 1; i < heights.size(); ++i) {
    if (heights[i] - heights[i - 1] > kThinnestSlabM)
      add_trapezoids(polygon, heights[i - 1], heights[i], pieces);
  }
  return pieces;
}

bool LitRegion::cut(std::size_t piece, const Convex& shadow, Convex& covered) {
  const std::size_t count = pieces_.size();
  const double light = pieces_[piece].light;
  covered = pieces_[piece].polygon;
  Convex inside;
  Convex outside;
  for (int i = 0, last = shadow.size() - 1; i < shadow.size(); last = i++) {
    const Side side = split(covered, shadow[last], shadow[i], inside, &outside);
    if (side == Side::kRight) {
      pieces_.erase(pieces_.begin() + static_cast<std::ptrdiff_t>(count), pieces_.end());
      return false;
    }
    if (side == Side::kBoth) {
      add(outside, light);
      covered = inside;
    }
  }
  return true;
}

void LitRegion::shade(const Convex& shadow, const PlaneBox& box, double transmittance) {
  Convex covered;
  // Backwards, so that the pieces which are appended or moved forward are not visited.
  for (std::size_t i = pieces_.size(); i-- > 0;) {
    if (!pieces_[i].box.overlaps(box) || !cut(i, shadow, covered)) continue;
    if (transmittance > 0) {
      pieces_[i] = {covered, covered.box(), pieces_[i].light * transmittance};
    } else {
      pieces_[i] = pieces_.back();
      pieces_.pop_back();
    }
  }
}

double LitRegion::area() const {
  double sum = 0;
  for (const Piece& piece : pieces_) sum += piece.light * piece.polygon.area();
  return sum;
}

double LitRegion::area_within(const Convex& polygon, const PlaneBox& box) const {
  std::array<Convex, 2> buffers;
  double sum = 0;
  for (const Piece& piece : pieces_) {
    if (!piece.box.overlaps(box)) continue;
    if (const Convex* common = clip(piece.polygon, polygon, buffers)) sum += piece.light * common->area();
  }
  return sum;
}

}  // namespace heatfront::physics
