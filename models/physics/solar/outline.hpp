// Internal. Tells whether a point lies in a region of a plane, however many edges bound it.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "models/physics/solar/convex.hpp"

namespace heatfront::physics {

/// Polygons of any shape and winding, by the even-odd rule: one that lies in another is a hole. With n edges
/// it is built in n log² n and answers in log² n.
class Outline {
 public:
  explicit Outline(std::span<const std::vector<PlanePoint>> polygons);

  [[nodiscard]] const PlaneBox& box() const { return box_; }
  [[nodiscard]] bool contains(const PlanePoint& point) const;

 private:
  struct Edge {
    PlanePoint low;
    double top;
    double x_by_y;

    [[nodiscard]] double x_at(double y) const { return low.x + x_by_y * (y - low.y); }
  };

  void index_edges();
  [[nodiscard]] std::size_t band_of(double y) const;

  PlaneBox box_;
  std::vector<Edge> edges_;  ///< Without the level ones.

  // A segment tree (de Berg et al., Computational Geometry, section 10.3), unless the edges are few.
  std::vector<double> heights_;  ///< Of the vertices, rising. Between two lies a band, which is a leaf.
  /// By node: the edges that span its bands and not its parent's, from left to right.
  std::vector<std::vector<std::uint32_t>> spanning_;
};

}  // namespace heatfront::physics
