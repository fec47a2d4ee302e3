#include "partitioner/metis.hpp"

#include <metis.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <map>
#include <numeric>
#include <stdexcept>

namespace heatfront::partitioner {
namespace {

/// Weights are scaled to this sum, which leaves METIS's 32-bit sums room.
constexpr double kTotalWeight = 1 << 26;

/// METIS's manual recommends recursive bisection up to this many parts.
constexpr std::uint32_t kMostPartsForBisection = 8;

/// METIS takes two signals for its own errors, and gives a program's handler back to be called only once.
class KeptHandler {
 public:
  explicit KeptHandler(int number) : number_(number) { sigaction(number_, nullptr, &action_); }
  ~KeptHandler() { sigaction(number_, &action_, nullptr); }
  KeptHandler(const KeptHandler&) = delete;
  KeptHandler& operator=(const KeptHandler&) = delete;

 private:
  int number_;
  struct sigaction action_ {};
};

idx_t to_weight(double share) { return 1 + static_cast<idx_t>(share * kTotalWeight); }

/// By vertex and neighbour. Lookahead and messages each make up half of the total cost.
std::vector<std::map<idx_t, double>> edge_costs(const Graph& graph) {
  double total_urgency = 0;
  double total_rate = 0;
  for (const Edge& edge : graph.edges) {
    total_urgency += 1 / edge.lookahead_s;
    total_rate += edge.rate_hz;
  }
  std::vector<std::map<idx_t, double>> costs(graph.work.size());
  for (const Edge& edge : graph.edges) {
    const double cost =
        1 / edge.lookahead_s / total_urgency + (total_rate > 0 ? edge.rate_hz / total_rate : 0);
    costs[edge.from][static_cast<idx_t>(edge.to)] += cost;
    costs[edge.to][static_cast<idx_t>(edge.from)] += cost;
  }
  return costs;
}

}  // namespace

Parts split_with_metis(const Graph& graph, std::uint32_t part_count) {
  std::vector<idx_t> offsets{0};
  std::vector<idx_t> neighbours;
  std::vector<idx_t> edge_weights;
  for (const std::map<idx_t, double>& costs : edge_costs(graph)) {
    for (const auto& [neighbour, cost] : costs) {
      neighbours.push_back(neighbour);
      edge_weights.push_back(to_weight(cost));
    }
    offsets.push_back(static_cast<idx_t>(neighbours.size()));
  }
  const double total_work = std::accumulate(graph.work.begin(), graph.work.end(), 0.0);
  std::vector<idx_t> vertex_weights(graph.work.size());
  std::transform(graph.work.begin(), graph.work.end(), vertex_weights.begin(),
                 [&](double work) { return to_weight(work / total_work); });

  std::array<idx_t, METIS_NOPTIONS> options{};
  METIS_SetDefaultOptions(options.data());
  options[METIS_OPTION_SEED] = 1;
  auto vertex_count = static_cast<idx_t>(graph.work.size());
  auto parts_wanted = static_cast<idx_t>(part_count);
  idx_t constraints = 1;
  idx_t cut = 0;
  std::vector<idx_t> parts(graph.work.size());
  const auto method = part_count <= kMostPartsForBisection ? METIS_PartGraphRecursive : METIS_PartGraphKway;
  const KeptHandler of_termination(SIGTERM);
  const KeptHandler of_abort(SIGABRT);
  if (method(&vertex_count, &constraints, offsets.data(), neighbours.data(), vertex_weights.data(), nullptr,
             edge_weights.data(), &parts_wanted, nullptr, nullptr, options.data(), &cut,
             parts.data()) != METIS_OK) {
    throw std::runtime_error("METIS could not partition the model");
  }
  return {parts.begin(), parts.end()};
}

}  // namespace heatfront::partitioner
