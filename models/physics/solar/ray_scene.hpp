// Internal. Polygons in a bounding-volume tree, for single rays and narrow beams.
//
// Clipping is exact, but n shadows that cross leave n² pieces, and n surfaces that each try n casters cost as
// much. A ray costs about the logarithm of n.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "models/physics/solar/outline.hpp"
#include "models/physics/solar/skyline.hpp"

namespace heatfront::physics {

struct Ray {
  Point origin;
  Point direction;       ///< Of length 1.
  double nearest_m = 0;  ///< What lies nearer is not hit.
};

/// A polygon that is no sheet is hit only by rays that run against its normal. Polygons are known by their
/// positions in the list that the scene was made of. Threads may query it at once.
class RayScene {
 public:
  explicit RayScene(std::span<const Caster> polygons);

  /// The share of light that passes all along a ray. `visits` grows by the nodes of the tree that it tried.
  [[nodiscard]] double transmittance(const Ray& ray, std::span<const double> transmittances,
                                     std::size_t& visits) const;

  [[nodiscard]] std::optional<std::uint32_t> first_hit(const Ray& ray, std::size_t& visits) const;

  /// Finds at least all that stands in the way of a rectangle's rays. False if that is more than `most`.
  bool in_beam(const PlaneFrame& frame, const PlaneBox& rectangle, const Point& direction, std::size_t most,
               std::vector<std::uint32_t>& found) const;

  /// Shows the same to `visit`, roughly the nearest first. Stops and returns false when that does.
  bool along_beam(const PlaneFrame& frame, const PlaneBox& rectangle, const Point& direction,
                  const std::function<bool(std::uint32_t)>& visit) const;

 private:
  using Box = Skyline::Box;

  struct Target {
    PlaneFrame frame;
    Outline outline;
    bool is_sheet;
    std::int32_t transmittance;
  };
  /// In pre-order. A leaf holds one target.
  struct Node {
    Box box;
    /// All of the node also lies between two planes of this normal. They fit slanted polygons that lie side
    /// by side, whose boxes would all overlap.
    Point normal{};
    double least_m = HUGE_VAL;
    double most_m = -HUGE_VAL;

    std::uint32_t target = 0;
    std::uint32_t upper_child = 0;  ///< Along `axis`; the lower is the next node. 0 for a leaf.
    std::uint32_t axis = 0;
  };
  class Sweep;

  /// In the axes of the boxes.
  [[nodiscard]] Point turned(const Point& world) const {
    return {cosine_ * world[0] + sine_ * world[1], cosine_ * world[1] - sine_ * world[0], world[2]};
  }
  void index(std::span<Node> leaves, std::span<const Caster> polygons);
  /// Calls `visit` with the targets that the sweep may meet, the nearer first, until it returns false.
  template <class Visit>
  bool walk(const Sweep& sweep, std::size_t& visits, const Visit& visit) const;
  [[nodiscard]] static std::optional<double> distance_m(const Ray& ray, const Target& target);

  double cosine_ = 1;
  double sine_ = 0;
  std::vector<Target> targets_;
  std::vector<Node> nodes_;
};

}  // namespace heatfront::physics
