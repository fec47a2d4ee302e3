// Everything that casts a shadow, joined into few convex polygons and indexed by place.
#include "models/physics/solar/skyline.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "models/physics/solar/joining.hpp"

namespace heatfront::physics {
namespace {

constexpr double kToleranceM = 1e-4;
constexpr double kLowestReach = 0.01745;  // The sine of 1 degree.

using Box = Skyline::Box;

void include(Box& box, std::span<const Point> polygon) {
  for (const Point& vertex : polygon) box.include(vertex);
}

double reach(const Box& caster, const Box& receiver) {
  const double rise = caster.high[2] - receiver.low[2];
  if (rise <= kToleranceM) return 0;
  Point way{0, 0, rise};
  for (std::size_t axis = 0; axis < 2; ++axis) {
    way[axis] =
        std::max({0.0, caster.low[axis] - receiver.high[axis], receiver.low[axis] - caster.high[axis]});
  }
  return rise / length(way);
}

bool is_in_front(const Point& point, const Point& origin, const Point& normal) {
  return dot(difference(point, origin), normal) > kToleranceM;
}

Point foremost_corner(const Box& box, const Point& normal) {
  Point corner{};
  for (std::size_t axis = 0; axis < 3; ++axis)
    corner[axis] = normal[axis] > 0 ? box.high[axis] : box.low[axis];
  return corner;
}

/// A closed body's face casts only on what lies in front of it.
bool may_face(const Caster& caster, std::span<const Point> receiver) {
  return caster.is_sheet || std::ranges::any_of(receiver, [&](const Point& vertex) {
           return is_in_front(vertex, caster.vertices[0], caster.normal);
         });
}

/// The reach of a box that may hold a caster of the receiver; else 0.
double useful_reach(const Box& box, const Box& receiver, const Point& origin, const Point& normal) {
  const double sine = reach(box, receiver);
  return sine >= kLowestReach && is_in_front(foremost_corner(box, normal), origin, normal) ? sine : 0;
}

}  // namespace

Skyline::Skyline(std::span<const Caster> casters, Intricate intricate) {
  casters_.reserve(casters.size());
  for (const Caster& caster : casters) {
    if (!caster.is_sheet && caster.normal[2] > 0.9999)
      continue;  // A flat roof never looks away from the sun.
    std::optional<std::vector<Polygon>> pieces = intricate == Intricate::kCutUp
                                                     ? convex_pieces(caster.vertices, caster.normal)
                                                     : simple_pieces(caster.vertices, caster.normal);
    if (!pieces) {
      casters_.push_back({PlaneFrame(caster.vertices, caster.normal).bounds(caster.vertices), caster.normal,
                          caster.is_sheet, caster.transmittance,
                          static_cast<std::uint32_t>(intricate_.size())});
      intricate_.push_back(caster.vertices);
      continue;
    }
    for (Polygon& piece : *pieces) {
      casters_.push_back({std::move(piece), caster.normal, caster.is_sheet, caster.transmittance});
    }
  }
  join_casters(casters_);
  if (!casters_.empty()) index();
}

std::vector<Caster> Skyline::true_casters() const {
  std::vector<Caster> casters = casters_;
  for (Caster& caster : casters) {
    if (caster.stands_for) caster.vertices = intricate_[*caster.stands_for];
  }
  return casters;
}

/// A caster while the tree is built.
struct Skyline::Leaf {
  double key;           ///< Along the axis of the latest sort.
  std::uint32_t place;  ///< Before that sort, which keeps the order of equal keys.
  std::uint32_t caster;
};

void Skyline::index() {
  std::vector<Box> boxes(casters_.size());
  std::vector<Leaf> leaves(casters_.size());
  for (std::uint32_t at = 0; at < leaves.size(); ++at) {
    include(boxes[at], casters_[at].vertices);
    leaves[at].caster = at;
  }
  nodes_.reserve(2 * leaves.size());
  index(leaves, 0, boxes, std::nullopt);

  std::vector<Caster> sorted;
  sorted.reserve(leaves.size());
  for (const Leaf& leaf : leaves) sorted.push_back(std::move(casters_[leaf.caster]));
  casters_ = std::move(sorted);
}

void Skyline::index(std::span<Leaf> leaves, std::size_t first, std::span<const Box> boxes,
                    std::optional<std::size_t> sorted_axis) {
  Box box;
  for (const Leaf& leaf : leaves) {
    box.include(boxes[leaf.caster].low);
    box.include(boxes[leaf.caster].high);
  }
  const std::size_t node = nodes_.size();
  nodes_.push_back({box, first, 0});
  if (leaves.size() > 1) {
    const Point size = difference(box.high, box.low);
    const auto axis = static_cast<std::size_t>(std::max_element(size.begin(), size.end()) - size.begin());
    if (axis != sorted_axis) {
      for (std::uint32_t at = 0; at < leaves.size(); ++at)
        leaves[at] = {casters_[leaves[at].caster].vertices[0][axis], at, leaves[at].caster};
      std::sort(leaves.begin(), leaves.end(), [](const Leaf& a, const Leaf& b) {
        return a.key < b.key || (a.key == b.key && a.place < b.place);
      });
    }
    const std::size_t half = leaves.size() / 2;
    index(leaves.first(half), first, boxes, axis);
    index(leaves.subspan(half), first + half, boxes, axis);
  }
  nodes_[node].end_node = nodes_.size();
}

bool Skyline::is_district() const {
  constexpr std::size_t kLeastCasters = 1024;
  constexpr double kLeastWidthM = 250;
  if (casters_.size() < kLeastCasters) return false;
  const Point size = difference(nodes_[0].box.high, nodes_[0].box.low);
  return std::max(size[0], size[1]) >= kLeastWidthM;
}

double Skyline::reach_of(const Caster& caster, std::span<const Point> receiver, const Point& normal) {
  Box own;
  include(own, caster.vertices);
  Box box;
  include(box, receiver);
  return may_face(caster, receiver) ? useful_reach(own, box, receiver[0], normal) : 0;
}

std::vector<Skyline::Candidate> Skyline::candidates(std::span<const Point> receiver,
                                                    const Point& normal) const {
  return *few_candidates(receiver, normal, casters_.size());
}

std::optional<std::vector<Skyline::Candidate>> Skyline::few_candidates(std::span<const Point> receiver,
                                                                       const Point& normal,
                                                                       std::size_t most) const {
  return few_candidates(receiver, normal, most, kLowestReach);
}

std::optional<std::vector<Skyline::Candidate>> Skyline::few_candidates(std::span<const Point> receiver,
                                                                       const Point& normal, std::size_t most,
                                                                       double least_reach) const {
  const std::size_t most_visits = 4096 + 8 * most;
  Box box;
  include(box, receiver);
  std::vector<Candidate> found;
  for (std::size_t at = 0, visits = 0; at < nodes_.size(); ++visits) {
    if (visits > most_visits) return std::nullopt;
    const Node& node = nodes_[at];
    const double node_reach = useful_reach(node.box, box, receiver[0], normal);
    if (node_reach == 0 || node_reach < least_reach) {
      at = node.end_node;
      continue;
    }
    if (node.end_node != ++at) continue;
    const Caster& caster = casters_[node.first_caster];
    if (may_face(caster, receiver)) {
      if (found.size() == most) return std::nullopt;
      found.push_back({&caster, node_reach});
    }
  }
  std::sort(found.begin(), found.end(), [](const Candidate& a, const Candidate& b) {
    return std::tie(b.reach, a.caster) < std::tie(a.reach, b.caster);
  });
  return found;
}

}  // namespace heatfront::physics
