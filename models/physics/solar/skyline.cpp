// Everything that casts a shadow, joined into few convex polygons and indexed by place.
#include "models/physics/solar/skyline.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

namespace heatfront::physics {
namespace {

constexpr double kToleranceM = 1e-4;
constexpr double kLowestReach = 0.01745;  // The sine of 1 degree.
constexpr std::size_t kMostJoinedVertices = 8;
/// A round halves a row of casters. The limit stops shapes that grow by one piece in each.
constexpr int kMostJoiningRounds = 64;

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

/// An edge of a caster, with its ends in millimetres and in rising order, so that shared edges are equal.
struct Edge {
  std::array<std::array<std::int64_t, 3>, 2> ends;
  std::size_t caster;
  std::size_t start;  ///< The vertex.

  bool operator<(const Edge& other) const {
    return std::tie(ends, caster, start) < std::tie(other.ends, other.caster, other.start);
  }
};

std::vector<Edge> sorted_edges(const std::vector<Caster>& casters, bool with_level_edges) {
  const auto millimetres = [](const Point& point) {
    return std::array<std::int64_t, 3>{std::llround(point[0] * 1e3), std::llround(point[1] * 1e3),
                                       std::llround(point[2] * 1e3)};
  };
  std::vector<Edge> edges;
  for (std::size_t caster = 0; caster < casters.size(); ++caster) {
    const Polygon& polygon = casters[caster].vertices;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
      const auto from = millimetres(polygon[i]);
      const auto to = millimetres(polygon[(i + 1) % polygon.size()]);
      if (with_level_edges || from[2] != to[2])
        edges.push_back({{std::min(from, to), std::max(from, to)}, caster, i});
    }
  }
  std::sort(edges.begin(), edges.end());
  return edges;
}

/// The union of two casters that share an edge, if it is one convex polygon; else empty.
Polygon joined(const Caster& a, std::size_t a_start, const Caster& b, std::size_t b_start) {
  const bool are_alike =
      a.is_sheet == b.is_sheet && a.transmittance == b.transmittance && !a.stands_for && !b.stands_for;
  if (!are_alike || dot(a.normal, b.normal) < 1 - 1e-9) return {};
  const Point gap = difference(a.vertices[a_start], b.vertices[b_start]);
  if (length(gap) < 2e-3) return {};  // Both run the same way, so they lie on top of each other.
  Polygon ring;
  for (std::size_t i = 1; i < a.vertices.size(); ++i)
    ring.push_back(a.vertices[(a_start + i) % a.vertices.size()]);
  for (std::size_t i = 1; i < b.vertices.size(); ++i)
    ring.push_back(b.vertices[(b_start + i) % b.vertices.size()]);
  Polygon corners;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const Point& before = corners.empty() ? ring.back() : corners.back();
    const Point chord = difference(ring[(i + 1) % ring.size()], before);
    const double bulge_m = dot(cross(difference(ring[i], before), chord), a.normal) / length(chord);
    if (bulge_m < -kToleranceM) return {};
    if (bulge_m > kToleranceM) corners.push_back(ring[i]);
  }
  return corners.size() >= 3 && corners.size() <= kMostJoinedVertices ? corners : Polygon{};
}

/// Joins pairs of neighbours, and says whether there were any.
bool join_pairs(std::vector<Caster>& casters, bool with_level_edges) {
  const std::vector<Edge> edges = sorted_edges(casters, with_level_edges);
  std::vector<bool> is_changed(casters.size());
  for (std::size_t i = 1; i < edges.size(); ++i) {
    const Edge& a = edges[i - 1];
    const Edge& b = edges[i];
    if (a.ends != b.ends || a.caster == b.caster || is_changed[a.caster] || is_changed[b.caster]) continue;
    Polygon both = joined(casters[a.caster], a.start, casters[b.caster], b.start);
    if (both.empty()) continue;
    casters[a.caster].vertices = std::move(both);
    casters[b.caster].vertices.clear();
    is_changed[a.caster] = is_changed[b.caster] = true;
  }
  return std::erase_if(casters, [](const Caster& caster) { return caster.vertices.empty(); }) > 0;
}

}  // namespace

Skyline::Skyline(std::span<const Caster> casters, Intricate intricate) {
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
  // Storeys first, then whole facades: a mixed order would leave rectangles that no longer fit.
  for (const bool with_level_edges : {false, true}) {
    for (int round = 0; round < kMostJoiningRounds && join_pairs(casters_, with_level_edges); ++round) {
    }
  }
  if (!casters_.empty()) index(0, casters_.size());
}

std::vector<Caster> Skyline::true_casters() const {
  std::vector<Caster> casters = casters_;
  for (Caster& caster : casters) {
    if (caster.stands_for) caster.vertices = intricate_[*caster.stands_for];
  }
  return casters;
}

void Skyline::index(std::size_t first, std::size_t end) {
  Box box;
  for (std::size_t i = first; i < end; ++i) include(box, casters_[i].vertices);
  const std::size_t node = nodes_.size();
  nodes_.push_back({box, first, 0});
  if (end - first > 1) {
    const Point size = difference(box.high, box.low);
    const auto axis = static_cast<std::size_t>(std::max_element(size.begin(), size.end()) - size.begin());
    const auto at = [&](std::size_t i) { return casters_.begin() + static_cast<std::ptrdiff_t>(i); };
    std::stable_sort(at(first), at(end), [&](const Caster& a, const Caster& b) {
      return a.vertices[0][axis] < b.vertices[0][axis];
    });
    index(first, (first + end) / 2);
    index((first + end) / 2, end);
  }
  nodes_[node].end_node = nodes_.size();
}

std::vector<Skyline::Candidate> Skyline::candidates(std::span<const Point> receiver,
                                                    const Point& normal) const {
  return *few_candidates(receiver, normal, casters_.size());
}

std::optional<std::vector<Skyline::Candidate>> Skyline::few_candidates(std::span<const Point> receiver,
                                                                       const Point& normal,
                                                                       std::size_t most) const {
  const std::size_t most_visits = 4096 + 8 * most;
  Box box;
  include(box, receiver);
  std::vector<Candidate> found;
  for (std::size_t at = 0, visits = 0; at < nodes_.size(); ++visits) {
    if (visits > most_visits) return std::nullopt;
    const Node& node = nodes_[at];
    const double node_reach = reach(node.box, box);
    if (node_reach < kLowestReach || !is_in_front(foremost_corner(node.box, normal), receiver[0], normal)) {
      at = node.end_node;
      continue;
    }
    if (node.end_node != ++at) continue;
    const Caster& caster = casters_[node.first_caster];
    const auto is_faced = [&](const Point& vertex) {
      return is_in_front(vertex, caster.vertices[0], caster.normal);
    };
    if (caster.is_sheet || std::any_of(receiver.begin(), receiver.end(), is_faced)) {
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
