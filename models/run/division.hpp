// Internal. Divides the zones of a model among the ranks, none of which holds it whole.
#pragma once

#include <span>

#include "kernel/sync/transport.hpp"
#include "models/building/topology.hpp"
#include "partitioner/graph.hpp"

namespace heatfront::driver {

/// What one rank knows of it. Zones and groups go by their numbers in the whole, and all lists rise.
struct Division {
  struct Neighbour {
    input::Index zone;
    int rank;

    auto operator<=>(const Neighbour&) const = default;
  };

  std::vector<input::Index> zones;
  std::vector<std::uint32_t> groups;
  std::uint32_t group_count = 0;      ///< Of the whole.
  std::vector<Neighbour> neighbours;  ///< Other ranks' zones that share a wall with these.

  [[nodiscard]] int rank_of(input::Index neighbour) const;
};

/// A whole model's groups of zones and the walls between them.
struct GroupGraph {
  partitioner::Graph graph;
  std::vector<std::uint32_t> group_of_zone;
  std::vector<std::array<input::Index, 2>> walls;  ///< The zones of each edge.
  partitioner::Parts holders;                      ///< For each group, a rank that told of it.
};

/// Collective; only rank 0 gets it. `work` is that of each own zone of the building.
GroupGraph gather_graph(const input::Building& building, const building::Topology& topology,
                        std::span<const double> work, sync::Transport& transport);

/// Collective. The graph, and the rank of each of its groups, are those of rank 0.
Division deal(const GroupGraph& whole, const partitioner::Parts& ranks, sync::Transport& transport);

}  // namespace heatfront::driver
