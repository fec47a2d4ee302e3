#include "partitioner/quality.hpp"

#include <algorithm>
#include <numeric>

namespace heatfront::partitioner {

Quality assess(const Graph& graph, const Parts& parts, std::uint32_t part_count) {
  Quality quality;
  quality.shares.resize(part_count);
  const double total = std::accumulate(graph.work.begin(), graph.work.end(), 0.0);
  for (std::size_t vertex = 0; vertex < parts.size(); ++vertex) {
    quality.shares.at(parts[vertex]) +=
        total > 0 ? graph.work[vertex] / total : 1.0 / static_cast<double>(parts.size());
  }
  if (!parts.empty()) {
    quality.imbalance = *std::max_element(quality.shares.begin(), quality.shares.end()) * part_count;
  }
  for (std::size_t index = 0; index < graph.edges.size(); ++index) {
    const Edge& edge = graph.edges[index];
    if (parts[edge.from] == parts[edge.to]) continue;
    ++quality.cut_edges;
    quality.cut_rate_hz += edge.rate_hz;
    if (!quality.limiting_edge || edge.lookahead_s < graph.edges[*quality.limiting_edge].lookahead_s) {
      quality.limiting_edge = index;
    }
  }
  return quality;
}

Report report(const Graph& graph, const Parts& workers, std::uint32_t ranks, std::uint32_t threads) {
  Parts rank_of = workers;
  for (std::uint32_t& part : rank_of) part /= threads;
  return {assess(graph, rank_of, ranks), assess(graph, workers, ranks * threads)};
}

}  // namespace heatfront::partitioner
