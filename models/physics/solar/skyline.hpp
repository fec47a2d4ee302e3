// Everything that casts a shadow, joined into few convex polygons and indexed by place.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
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
  /// Set by a Skyline on the rectangle that stands in for an intricate polygon.
  std::optional<std::uint32_t> stands_for = std::nullopt;
};

class Skyline {
 public:
  /// What becomes of a polygon of very many convex pieces. Only rays can find a stand-in's true shadow.
  enum class Intricate : bool { kCutUp, kStandIn };

  explicit Skyline(std::span<const Caster> casters) : Skyline(casters, Intricate::kCutUp) {}
  Skyline(std::span<const Caster> casters, Intricate intricate);

  struct Candidate {
    const Caster* caster;  ///< Convex.
    double reach;          ///< The sine of the highest sun in which it may shade the receiver.
  };

  /// What may shade a polygon in a sun more than 1 degree high, by falling reach.
  [[nodiscard]] std::vector<Candidate> candidates(std::span<const Point> receiver, const Point& normal) const;

  /// The same, but nothing if they are more than `most`, or too hard to tell from the others.
  [[nodiscard]] std::optional<std::vector<Candidate>> few_candidates(std::span<const Point> receiver,
                                                                     const Point& normal,
                                                                     std::size_t most) const;

  /// The same, among those that reach a sun whose sine is `least_reach`.
  [[nodiscard]] std::optional<std::vector<Candidate>> few_candidates(std::span<const Point> receiver,
                                                                     const Point& normal, std::size_t most,
                                                                     double least_reach) const;

  /// That of a candidate, or 0 for a caster that is none.
  [[nodiscard]] static double reach_of(const Caster& caster, std::span<const Point> receiver,
                                       const Point& normal);

  /// Whether it is so wide and full that most candidates are far away, and seldom in the way of the sun.
  [[nodiscard]] bool is_district() const;

  [[nodiscard]] std::span<const Caster> casters() const { return casters_; }

  /// The casters, with each intricate polygon in the place of its stand-in.
  [[nodiscard]] std::vector<Caster> true_casters() const;

  struct Box {
    Point low{HUGE_VAL, HUGE_VAL, HUGE_VAL};
    Point high{-HUGE_VAL, -HUGE_VAL, -HUGE_VAL};

    void include(const Point& point) {
      for (std::size_t axis = 0; axis < 3; ++axis) {
        low[axis] = std::min(low[axis], point[axis]);
        high[axis] = std::max(high[axis], point[axis]);
      }
    }
  };

 private:
  /// Of a bounding-volume tree in pre-order. A leaf holds one caster.
  struct Node {
    Box box;
    std::size_t first_caster = 0;
    std::size_t end_node = 0;  ///< The next that is not below this one.
  };

  struct Leaf;

  void index();
  /// `first` is the place of the leaves among all.
  void index(std::span<Leaf> leaves, std::size_t first, std::span<const Box> boxes,
             std::optional<std::size_t> sorted_axis);

  std::vector<Caster> casters_;
  std::vector<Node> nodes_;
  std::vector<Polygon> intricate_;
};

}  // namespace heatfront::physics
