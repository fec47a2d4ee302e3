// Everything that casts a shadow, joined into few convex polygons and indexed by place.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "models/physics/solar/projection.hpp"

namespace heatfront::physics {

struct Caster {
  static constexpr std::int32_t kOpaque = -1;

  Polygon vertices;  ///< Of any shape.
  Point normal{};
  /// A closed body needs only the faces that look away from the sun; a sheet casts from either side.
  bool is_sheet = false;
  std::int32_t transmittance = kOpaque;  ///< Or a position in the list of values that a query brings.
};

class Skyline {
 public:
  explicit Skyline(std::span<const Caster> casters);

  struct Candidate {
    const Caster* caster;  ///< Convex.
    double reach;          ///< The sine of the highest sun in which it may shade the receiver.
  };

  /// What may shade a polygon in a sun more than 1 degree high, by falling reach.
  [[nodiscard]] std::vector<Candidate> candidates(std::span<const Point> receiver, const Point& normal) const;

  [[nodiscard]] std::span<const Caster> casters() const { return casters_; }

  struct Box {
    Point low{HUGE_VAL, HUGE_VAL, HUGE_VAL};
    Point high{-HUGE_VAL, -HUGE_VAL, -HUGE_VAL};
  };

 private:
  /// Of a bounding-volume tree in pre-order. A leaf holds one caster.
  struct Node {
    Box box;
    std::size_t first_caster = 0;
    std::size_t end_node = 0;  ///< The next that is not below this one.
  };

  void index(std::size_t first, std::size_t end);

  std::vector<Caster> casters_;
  std::vector<Node> nodes_;
};

}  // namespace heatfront::physics
