#include "models/physics/solar/joining.hpp"

#include <algorithm>
#include <bit>
#include <numeric>
#include <tuple>

namespace heatfront::physics {
namespace {

/// Also the most that a convex piece has.
constexpr std::size_t kMostJoinedVertices = 8;
/// A round halves a row of casters. The limit stops shapes that grow by one piece in each.
constexpr int kMostJoiningRounds = 64;

using Millimetres = std::array<std::int64_t, 3>;

/// Numbers places in the order in which they are first seen, in a hash table with open addressing.
class PlaceNumbers {
 public:
  explicit PlaceNumbers(std::size_t most) : slots_(std::bit_ceil(2 * most), kFree) {}

  std::uint32_t of(const Point& point) {
    const Millimetres place{std::llround(point[0] * 1e3), std::llround(point[1] * 1e3),
                            std::llround(point[2] * 1e3)};
    constexpr std::uint64_t kGoldenRatio = 0x9e3779b97f4a7c15;
    std::uint64_t hash = 0;
    for (const std::int64_t along : place)
      hash = std::rotl((hash + static_cast<std::uint64_t>(along)) * kGoldenRatio, 32);
    for (;; ++hash) {
      std::uint32_t& slot = slots_[hash & (slots_.size() - 1)];
      if (slot == kFree) {
        slot = static_cast<std::uint32_t>(places_.size());
        places_.emplace_back(place, slot);
      }
      if (places_[slot].first == place) return slot;
    }
  }

  /// Each place with its number.
  std::vector<std::pair<Millimetres, std::uint32_t>> rising() && {
    std::sort(places_.begin(), places_.end());
    return std::move(places_);
  }

 private:
  static constexpr std::uint32_t kFree = UINT32_MAX;

  std::vector<std::uint32_t> slots_;
  std::vector<std::pair<Millimetres, std::uint32_t>> places_;
};

/// Corners within a millimetre are one, and are known by their rank among all, so that shared edges are
/// equal and sort in linear time.
class Joiner {
 public:
  explicit Joiner(std::vector<Caster>& casters) : casters_(casters), rings_(casters.size()) {
    std::size_t vertices = 0;
    for (const Caster& caster : casters) vertices += caster.vertices.size();
    PlaceNumbers numbers(vertices);
    for (std::uint32_t at = 0; at < rings_.size(); ++at) {
      rings_[at].caster = at;
      for (const Point& vertex : casters[at].vertices) rings_[at].add(numbers.of(vertex));
    }

    const auto rising = std::move(numbers).rising();
    std::vector<std::uint32_t> rank_of(rising.size());
    for (const auto& [place, number] : rising) {
      rank_of[number] = static_cast<std::uint32_t>(heights_mm_.size());
      heights_mm_.push_back(place[2]);
    }
    for (Ring& ring : rings_) {
      for (std::size_t i = 0; i < ring.size; ++i) ring.corners[i] = rank_of[ring.corners[i]];
    }
  }

  /// Joins pairs of neighbours, and says whether there were any. The second of each loses its vertices.
  bool join_pairs(bool with_level_edges) {
    sort_edges(with_level_edges);
    std::vector<bool> is_changed(rings_.size());
    for (std::size_t i = 1; i < edges_.size(); ++i) {
      const Edge& a = edges_[i - 1];
      const Edge& b = edges_[i];
      if (a.low != b.low || a.high != b.high || a.ring == b.ring || is_changed[a.ring] || is_changed[b.ring])
        continue;
      if (join(a, b)) is_changed[a.ring] = is_changed[b.ring] = true;
    }
    return std::erase_if(rings_, [](const Ring& ring) { return ring.size == 0; }) > 0;
  }

 private:
  /// The corners of a caster that is left.
  struct Ring {
    std::uint32_t caster = 0;
    std::uint32_t size = 0;
    std::array<std::uint32_t, kMostJoinedVertices> corners{};

    void add(std::uint32_t corner) { corners.at(size++) = corner; }
  };

  struct Edge {
    std::uint32_t low;  ///< The lesser of its corners.
    std::uint32_t high;
    std::uint32_t ring;
    std::uint32_t start;  ///< The vertex.

    auto operator<=>(const Edge&) const = default;
  };

  struct Vertex {
    Point point;
    std::uint32_t corner;
  };

  template <class Visit>
  void for_each_edge(bool with_level_edges, const Visit& visit) const {
    for (std::uint32_t at = 0; at < rings_.size(); ++at) {
      const Ring& ring = rings_[at];
      for (std::uint32_t i = 0; i < ring.size; ++i) {
        const std::uint32_t from = ring.corners[i];
        const std::uint32_t to = ring.corners[i + 1 < ring.size ? i + 1 : 0];
        if (with_level_edges || heights_mm_[from] != heights_mm_[to])
          visit(Edge{std::min(from, to), std::max(from, to), at, i});
      }
    }
  }

  /// By counting those of each lesser corner, which are few.
  void sort_edges(bool with_level_edges) {
    std::vector<std::uint32_t> next(heights_mm_.size() + 1);
    for_each_edge(with_level_edges, [&](const Edge& edge) { ++next[edge.low + 1]; });
    std::partial_sum(next.begin(), next.end(), next.begin());
    edges_.resize(next.back());
    for_each_edge(with_level_edges, [&](const Edge& edge) { edges_[next[edge.low]++] = edge; });
    std::uint32_t first = 0;
    for (const std::uint32_t end : next) {
      if (end - first > 1) std::sort(edges_.begin() + first, edges_.begin() + end);
      first = end;
    }
  }

  /// Gives the first caster the union of the two, if that is one convex polygon.
  bool join(const Edge& first, const Edge& second) {
    Caster& a = casters_[rings_[first.ring].caster];
    Caster& b = casters_[rings_[second.ring].caster];
    const bool are_alike =
        a.is_sheet == b.is_sheet && a.transmittance == b.transmittance && !a.stands_for && !b.stands_for;
    if (!are_alike || dot(a.normal, b.normal) < 1 - 1e-9) return false;
    const Point gap = difference(a.vertices[first.start], b.vertices[second.start]);
    if (length(gap) < 2e-3) return false;  // Both run the same way, so they lie on top of each other.

    around_.clear();
    append_all_but_start(first);
    append_all_but_start(second);
    if (!find_convex_corners(a.normal)) return false;

    Ring& ring = rings_[first.ring];
    ring.size = rings_[second.ring].size = 0;
    a.vertices.clear();
    b.vertices.clear();
    for (const Vertex& vertex : corners_) {
      ring.add(vertex.corner);
      a.vertices.push_back(vertex.point);
    }
    return true;
  }

  void append_all_but_start(const Edge& edge) {
    const Ring& ring = rings_[edge.ring];
    for (std::uint32_t i = 1; i < ring.size; ++i) {
      const std::uint32_t at = (edge.start + i) % ring.size;
      around_.push_back({casters_[ring.caster].vertices[at], ring.corners[at]});
    }
  }

  /// Keeps the vertices of `around_` at which it turns. False if it is not convex, or has too many.
  bool find_convex_corners(const Point& normal) {
    corners_.clear();
    for (std::size_t i = 0; i < around_.size(); ++i) {
      const Point& before = corners_.empty() ? around_.back().point : corners_.back().point;
      const Point chord = difference(around_[i + 1 < around_.size() ? i + 1 : 0].point, before);
      const double bulge_m = dot(cross(difference(around_[i].point, before), chord), normal) / length(chord);
      if (bulge_m < -kInPlaneM) return false;
      if (bulge_m > kInPlaneM) corners_.push_back(around_[i]);
    }
    return corners_.size() >= 3 && corners_.size() <= kMostJoinedVertices;
  }

  std::vector<Caster>& casters_;
  std::vector<Ring> rings_;
  std::vector<std::int64_t> heights_mm_;  ///< By corner.

  // Kept for their memory.
  std::vector<Edge> edges_;
  std::vector<Vertex> around_;
  std::vector<Vertex> corners_;
};

}  // namespace

void join_casters(std::vector<Caster>& casters) {
  Joiner joiner(casters);
  // Storeys first, then whole facades: a mixed order would leave rectangles that no longer fit.
  for (const bool with_level_edges : {false, true}) {
    for (int round = 0; round < kMostJoiningRounds && joiner.join_pairs(with_level_edges); ++round) {
    }
  }
  std::erase_if(casters, [](const Caster& caster) { return caster.vertices.empty(); });
  casters.shrink_to_fit();
}

}  // namespace heatfront::physics
