// Convex polygons in a plane, clipped without allocation.
//
// A year needs millions of clips of one quadrilateral by another. General clipping libraries build an
// edge graph on the heap for each; convex pieces need a few half-plane cuts on the stack.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <span>
#include <vector>

namespace heatfront::physics {

struct PlanePoint {
  double x;
  double y;
};

struct PlaneBox {
  double left = HUGE_VAL;
  double right = -HUGE_VAL;
  double bottom = HUGE_VAL;
  double top = -HUGE_VAL;

  void include(const PlanePoint& point) {
    left = std::min(left, point.x);
    right = std::max(right, point.x);
    bottom = std::min(bottom, point.y);
    top = std::max(top, point.y);
  }
  [[nodiscard]] bool overlaps(const PlaneBox& other) const {
    return left < other.right && other.left < right && bottom < other.top && other.bottom < top;
  }
  [[nodiscard]] bool contains(const PlanePoint& point) const {
    return left <= point.x && point.x <= right && bottom <= point.y && point.y <= top;
  }
};

/// Counter-clockwise. A copy touches only the vertices in use.
class Convex {
 public:
  Convex() {}  // NOLINT(modernize-use-equals-default): that would zero the vertices of `Convex()`.
  Convex(const Convex& other) { *this = other; }
  Convex& operator=(const Convex& other) {  // NOLINT(bugprone-unhandled-self-assignment): harmless.
    size_ = other.size_;
    for (int i = 0; i < size_; ++i) vertices_[i] = other.vertices_[i];
    return *this;
  }
  ~Convex() = default;

  /// A full polygon leaves the vertex out, which cuts off one of its very blunt corners.
  void add(const PlanePoint& vertex) {
    if (size_ < kCapacity) vertices_[size_++] = vertex;
  }
  void clear() { size_ = 0; }
  void reverse() { std::reverse(vertices_.begin(), vertices_.begin() + size_); }

  [[nodiscard]] int size() const { return size_; }
  [[nodiscard]] const PlanePoint& operator[](int index) const { return vertices_[index]; }
  [[nodiscard]] const PlanePoint* begin() const { return vertices_.data(); }
  [[nodiscard]] const PlanePoint* end() const { return vertices_.data() + size_; }

  /// Negative when clockwise.
  [[nodiscard]] double area() const;
  [[nodiscard]] PlaneBox box() const {
    PlaneBox box;
    for (const PlanePoint& vertex : *this) box.include(vertex);
    return box;
  }

  /// Whether no edge leaves a corner of the box outside.
  [[nodiscard]] bool surrounds(const PlaneBox& box) const;

  static constexpr int kCapacity = 32;

 private:
  int size_ = 0;
  std::array<PlanePoint, kCapacity> vertices_;
};

/// Whether the two overlap; then `common` is their intersection.
bool intersect(const Convex& a, const Convex& b, Convex& common);

/// Convex pieces, with few vertices each, that tile a polygon of any shape and winding.
std::vector<Convex> convex_pieces(std::span<const PlanePoint> polygon);

/// A part of a plane as disjoint convex pieces, each with the share of light that still reaches it.
class LitRegion {
 public:
  struct Piece {
    Convex polygon;
    PlaneBox box;
    double light;
  };

  void clear() { pieces_.clear(); }
  void add(const Convex& polygon, double light = 1) { pieces_.push_back({polygon, polygon.box(), light}); }

  /// Multiplies the light under `shadow`, whose box is `box`, by `transmittance`.
  void shade(const Convex& shadow, const PlaneBox& box, double transmittance);

  /// Areas are weighted by their light.
  [[nodiscard]] double area() const;
  [[nodiscard]] double area_within(const Convex& polygon, const PlaneBox& box) const;
  [[nodiscard]] std::span<const Piece> pieces() const { return pieces_; }

 private:
  /// Appends what lies outside the shadow, and returns true, only if the shadow touches the piece.
  bool cut(std::size_t piece, const Convex& shadow, Convex& covered);

  std::vector<Piece> pieces_;
};

}  // namespace heatfront::physics
