// Internal. Vertices that stay together, so that no edge of short lookahead is cut.
#pragma once

#include "partitioner/graph.hpp"

namespace heatfront::partitioner {

/// A graph with some edges contracted. It has no copy of the edges.
struct Groups {
  Parts of_vertex;
  std::vector<double> work;     ///< Of each group. If the graph states none, its count of vertices.
  double longest_within_s = 0;  ///< The lookahead of an edge that holds a group together; zero if none does.
};

/// Those that edges of less than this lookahead hold together, in the order of their first vertices.
Groups groups_below(const Graph& graph, double lookahead_s);

/// For each vertex, the part of its group.
Parts parts_of_vertices(const Groups& groups, const Parts& of_group);

/// Who borders on whom among groups, in compressed rows as METIS takes them.
struct Adjacency {
  /// Short lookahead and many messages make an edge costly: each makes up half of the total cost.
  Adjacency(const Graph& graph, const Groups& groups);

  /// Of the edges between different parts.
  [[nodiscard]] std::int64_t cut_cost(const Parts& of_group) const;

  std::vector<std::int32_t> offsets;  ///< By group, and then for the end.
  std::vector<std::int32_t> neighbours;
  std::vector<std::int32_t> costs;
};

/// A share of a total as a positive integer, with room for sums in 32 bits.
std::int32_t to_weight(double share);

}  // namespace heatfront::partitioner
