// Shares a graph among ranks, and each rank's share among its threads.
#pragma once

#include "partitioner/graph.hpp"

namespace heatfront::partitioner {

/// Returns `rank * threads + thread` for each vertex, the same on every call. It seeks, in this order:
/// equal work, the longest lookahead on the shortest cut edge, and few cut messages. Parts stay empty if
/// there are too few vertices.
Parts partition(const Graph& graph, std::uint32_t ranks, std::uint32_t threads);

/// New parts for a graph whose work has changed. They are as even as `partition` demands, and leave most
/// vertices where `present` has them.
Parts rebalance(const Graph& graph, const Parts& present, std::uint32_t part_count);

}  // namespace heatfront::partitioner
