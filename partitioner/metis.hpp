// One call of METIS.
#pragma once

#include "partitioner/groups.hpp"

namespace heatfront::partitioner {

/// Balances work and cuts the least cost, where short lookahead and many messages make an edge costly.
/// The graph has work, edges and no loops, and `part_count` is at least two.
Parts split_with_metis(const Graph& graph, std::uint32_t part_count);

/// The same for groups of vertices, with this work.
Parts split_with_metis(const Adjacency& adjacency, const std::vector<double>& work, std::uint32_t part_count);

}  // namespace heatfront::partitioner
