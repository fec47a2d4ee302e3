#include "cluster/plan.hpp"

#include <algorithm>
#include <numeric>

#include "kernel/sync/layout.hpp"
#include "kernel/sync/threads.hpp"
#include "partitioner/partition.hpp"
#include "partitioner/quality.hpp"

namespace heatfront::cluster {
namespace {

using devs::Network;
using sync::Engine;

// Rough costs, which only have to tell a good plan from a bad one.
constexpr double kThreadRoundS = 2e-6;     ///< With the wait for the slowest thread.
constexpr double kRankRoundS = 2e-5;       ///< Likewise.
constexpr double kOptimismOverhead = 1.6;  ///< Time Warp's computing over the sequential engine's.
constexpr double kLeastParallelRunS = 0.05;
constexpr double kLeastGain = 1.25;  ///< For which more threads are taken.

/// With fewer logical processes to a worker, Time Warp has too little to do while it waits.
constexpr std::size_t kLeastProcessesForOptimism = 32;

/// With fewer, the work of a round is too uneven for a thread that nobody asked for.
constexpr std::size_t kLeastProcessesForThread = 4;

struct Candidate {
  sync::Options options;
  double cost;  ///< Seconds per simulated second.
};

double total_work(const partitioner::Graph& graph) {
  return std::accumulate(graph.work.begin(), graph.work.end(), 0.0);
}

Candidate try_threads(const Network& network, const partitioner::Graph& graph, std::optional<Engine> engine,
                      int ranks, int threads) {
  const auto workers = static_cast<std::uint32_t>(ranks * threads);
  sync::Placement placement = place(network, graph, ranks, threads);
  const std::vector<devs::Time> lookaheads = sync::incoming_lookaheads(network, placement, workers);
  const double window_s = devs::to_seconds(*std::min_element(lookaheads.begin(), lookaheads.end()));
  const double computing =
      total_work(graph) * partitioner::assess(graph, placement, workers).imbalance / workers;
  const double conservative = computing + (ranks > 1 ? kRankRoundS : kThreadRoundS) / window_s;
  const double optimistic = computing * kOptimismOverhead;
  if (!engine) {
    const bool has_slack = graph.work.size() >= kLeastProcessesForOptimism * workers;
    engine =
        computing > 0 && has_slack && optimistic < conservative ? Engine::kOptimistic : Engine::kConservative;
  }
  return {{*engine, threads, std::move(placement)},
          engine == Engine::kOptimistic ? optimistic : conservative};
}

sync::Options choose(const Network& network, const Request& request, int ranks) {
  if (request.threads < 0) throw std::invalid_argument("the number of threads is negative");
  sync::Options one_worker{.engine = request.engine.value_or(Engine::kSequential)};
  if (request.engine == Engine::kSequential || (ranks == 1 && request.threads == 1)) return one_worker;

  const partitioner::Graph graph = ProcessGraph(network).graph;
  // A launcher is usually told to start a rank on each core, so ranks take threads only when asked.
  if (request.threads > 0 || ranks > 1) {
    return try_threads(network, graph, request.engine, ranks, std::max(request.threads, 1)).options;
  }
  if (!request.engine && total_work(graph) * devs::to_seconds(request.duration) < kLeastParallelRunS) {
    return one_worker;
  }
  const int most = static_cast<int>(std::clamp<std::size_t>(graph.work.size(), 1, sync::available_cores()));
  if (request.engine) return try_threads(network, graph, request.engine, 1, most).options;
  Candidate best{one_worker, total_work(graph)};
  for (int threads = 1; threads < most;) {
    threads = std::min(2 * threads, most);
    if (graph.work.size() < kLeastProcessesForThread * threads) break;
    Candidate next = try_threads(network, graph, std::nullopt, 1, threads);
    if (next.cost * kLeastGain < best.cost) best = std::move(next);
  }
  return best.options;
}

}  // namespace

ProcessGraph::ProcessGraph(const Network& network) {
  for (const Network::Process& process : network.processes()) graph.work.push_back(process.work);
  for (std::size_t index = 0; index < network.couplings().size(); ++index) {
    const Network::Coupling& coupling = network.couplings()[index];
    if (coupling.source == Network::kOutside) continue;
    const std::uint32_t from = network.models()[coupling.source].process;
    const std::uint32_t to = network.models()[coupling.target].process;
    if (from == to) continue;
    graph.edges.push_back({from, to, devs::to_seconds(coupling.delay), coupling.rate_hz});
    couplings.push_back(index);
  }
}

sync::Placement place(const Network& network, const partitioner::Graph& graph, int ranks, int threads) {
  // Blocks keep models that were added together near each other in memory.
  if (graph.edges.empty() && !network.buses().empty()) return sync::place_in_blocks(network, ranks * threads);
  return partitioner::partition(graph, ranks, threads);
}

sync::Options plan(const Network& network, const Request& request, sync::Transport& transport) {
  // Rank 0 decides, since hosts may differ in their METIS. The others add zeros to its answer.
  std::vector<std::uint64_t> answer(network.processes().size() + 2);
  if (transport.rank() == 0) {
    const sync::Options chosen = choose(network, request, transport.size());
    answer[0] = static_cast<std::uint64_t>(chosen.engine);
    answer[1] = chosen.threads;
    std::copy(chosen.placement.begin(), chosen.placement.end(), answer.begin() + 2);
  }
  answer = transport.sum(std::move(answer));
  return {static_cast<Engine>(answer[0]), static_cast<int>(answer[1]),
          sync::Placement(answer.begin() + 2, answer.end()), &transport};
}

}  // namespace heatfront::cluster
