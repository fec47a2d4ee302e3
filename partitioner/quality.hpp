// How good a partition is.
#pragma once

#include <optional>

#include "partitioner/graph.hpp"

namespace heatfront::partitioner {

struct Quality {
  std::vector<double> shares;  ///< Of the work, by part.
  double imbalance = 1;        ///< The heaviest part's work over the mean.
  std::size_t cut_edges = 0;
  double cut_rate_hz = 0;
  std::optional<std::size_t> limiting_edge;  ///< The first cut edge of least lookahead.
};

Quality assess(const Graph& graph, const Parts& parts, std::uint32_t part_count);

struct Report {
  Quality ranks;
  Quality workers;  ///< The threads of all ranks.
};

/// For a result of `partition`.
Report report(const Graph& graph, const Parts& workers, std::uint32_t ranks, std::uint32_t threads);

}  // namespace heatfront::partitioner
