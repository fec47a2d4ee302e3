// The graph that is partitioned: logical processes and the couplings between them.
#pragma once

#include <cstdint>
#include <vector>

namespace heatfront::partitioner {

/// Direction does not matter, and two vertices may be joined more than once.
struct Edge {
  std::uint32_t from;
  std::uint32_t to;
  double lookahead_s;  ///< More than zero.
  double rate_hz;      ///< Messages per simulated second, or zero if that is unknown.
};

struct Graph {
  std::vector<double> work;  ///< Of each vertex, in any unit. If all are zero, all count alike.
  std::vector<Edge> edges;
};

/// The part of each vertex.
using Parts = std::vector<std::uint32_t>;

}  // namespace heatfront::partitioner
