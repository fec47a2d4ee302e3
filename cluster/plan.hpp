// Fits a model to the machine: the engine, the number of threads and the placement.
#pragma once

#include "kernel/devs/network.hpp"
#include "kernel/sync/options.hpp"
#include "partitioner/graph.hpp"

namespace heatfront::cluster {

/// A network as the partitioner sees it. Buses join everything alike, so they are no edges.
struct ProcessGraph {
  explicit ProcessGraph(const devs::Network& network);

  partitioner::Graph graph;            ///< Its vertices are the network's logical processes.
  std::vector<std::size_t> couplings;  ///< The network's coupling for each edge.
};

/// The worker of each logical process. `graph` is the network's.
sync::Placement place(const devs::Network& network, const partitioner::Graph& graph, int ranks, int threads);

/// What the user asked for. Whatever is left open is chosen.
struct Request {
  std::optional<sync::Engine> engine{};
  int threads = 0;                     ///< On each rank; zero leaves it open.
  devs::Time duration = devs::kNever;  ///< Of simulated time. Short runs are not worth threads.
};

/// Collective. Chooses from the work that the models state and the lookahead of the partition's cut.
sync::Options plan(const devs::Network& network, const Request& request,
                   sync::Transport& transport = sync::single_rank());

}  // namespace heatfront::cluster
