#include "models/physics/solar/outline.hpp"

#include <bit>
#include <utility>

namespace heatfront::physics {

Outline::Outline(std::span<const std::vector<PlanePoint>> polygons) {
  for (const std::vector<PlanePoint>& polygon : polygons) {
    for (std::size_t i = 0; i < polygon.size(); ++i) {
      PlanePoint low = polygon[i];
      PlanePoint high = polygon[(i + 1) % polygon.size()];
      box_.include(low);
      if (high.y < low.y) std::swap(low, high);
      if (low.y < high.y) edges_.push_back({low, high.y, (high.x - low.x) / (high.y - low.y)});
    }
  }
  constexpr std::size_t kMostUnindexedEdges = 16;
  if (edges_.size() > kMostUnindexedEdges) index_edges();
}

std::size_t Outline::band_of(double y) const {
  return std::upper_bound(heights_.begin(), heights_.end(), y) - heights_.begin() - 1;
}

void Outline::index_edges() {
  for (const Edge& edge : edges_) heights_.insert(heights_.end(), {edge.low.y, edge.top});
  std::sort(heights_.begin(), heights_.end());
  heights_.erase(std::unique(heights_.begin(), heights_.end()), heights_.end());

  // Node 1 is the root, and node k has the children 2k and 2k + 1.
  const std::size_t leaves = std::bit_ceil(heights_.size());
  spanning_.resize(2 * leaves);
  for (std::uint32_t edge = 0; edge < edges_.size(); ++edge) {
    std::size_t first = leaves + band_of(edges_[edge].low.y);
    std::size_t end = leaves + band_of(edges_[edge].top);
    for (; first < end; first /= 2, end /= 2) {
      if (first % 2 == 1) spanning_[first++].push_back(edge);
      if (end % 2 == 1) spanning_[--end].push_back(edge);
    }
  }
  for (std::size_t node = 1; node < spanning_.size(); ++node) {
    if (spanning_[node].empty()) continue;
    const std::size_t bands = leaves / std::bit_floor(node);
    const std::size_t first = node * bands - leaves;
    const double middle = (heights_[first] + heights_[first + bands]) / 2;
    std::sort(spanning_[node].begin(), spanning_[node].end(), [&](std::uint32_t a, std::uint32_t b) {
      return std::pair(edges_[a].x_at(middle), a) < std::pair(edges_[b].x_at(middle), b);
    });
  }
}

bool Outline::contains(const PlanePoint& point) const {
  if (!box_.contains(point)) return false;
  std::ptrdiff_t to_the_left = 0;
  if (heights_.empty()) {
    to_the_left = std::count_if(edges_.begin(), edges_.end(), [&](const Edge& edge) {
      return edge.low.y <= point.y && point.y < edge.top && edge.x_at(point.y) < point.x;
    });
  } else {
    const auto is_left = [&](std::uint32_t edge) { return edges_[edge].x_at(point.y) < point.x; };
    for (std::size_t node = spanning_.size() / 2 + band_of(point.y); node > 0; node /= 2) {
      const std::vector<std::uint32_t>& edges = spanning_[node];
      to_the_left += std::partition_point(edges.begin(), edges.end(), is_left) - edges.begin();
    }
  }
  return to_the_left % 2 == 1;
}

}  // namespace heatfront::physics
