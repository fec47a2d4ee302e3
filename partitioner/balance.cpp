#include "partitioner/balance.hpp"

#include <algorithm>
#include <numeric>
#include <queue>
#include <set>

namespace heatfront::partitioner {
namespace {

/// A vertex below this share of a part's work is too small to matter for the balance.
constexpr double kNegligibleShare = 0.001;

/// That of the heaviest part of `split_by_work`, or very nearly.
double least_load(const std::vector<double>& work, std::uint32_t part_count) {
  const double mean = std::accumulate(work.begin(), work.end(), 0.0) / part_count;
  const double heaviest = std::ranges::max(work);
  if (heaviest < kNegligibleShare * mean) return mean + heaviest;
  return std::ranges::max(loads_of(work, split_by_work(work, part_count), part_count));
}

}  // namespace

Parts split_by_work(const std::vector<double>& work, std::uint32_t part_count) {
  std::vector<std::uint32_t> order(work.size());
  std::iota(order.begin(), order.end(), 0U);
  std::stable_sort(order.begin(), order.end(), [&](auto a, auto b) { return work[a] > work[b]; });
  using Load = std::pair<double, std::uint32_t>;
  std::priority_queue<Load, std::vector<Load>, std::greater<>> loads;
  for (std::uint32_t part = 0; part < part_count; ++part) loads.emplace(0, part);
  Parts parts(order.size());
  for (const std::uint32_t vertex : order) {
    const Load lightest = loads.top();
    loads.pop();
    parts[vertex] = lightest.second;
    loads.emplace(lightest.first + work[vertex], lightest.second);
  }
  return parts;
}

std::vector<double> loads_of(const std::vector<double>& work, const Parts& parts, std::uint32_t part_count) {
  std::vector<double> loads(part_count);
  for (std::size_t vertex = 0; vertex < work.size(); ++vertex) loads[parts[vertex]] += work[vertex];
  return loads;
}

Coarsening coarsen(const Graph& graph, std::uint32_t part_count, double longest_s) {
  Coarsening best{groups_below(graph, 0), 0};
  best.allowed_load = kImbalanceAllowance * least_load(best.groups.work, part_count);

  std::set<double> distinct{longest_s};
  for (const Edge& edge : graph.edges) distinct.insert(std::min(edge.lookahead_s, longest_s));
  const std::vector<double> lookaheads(distinct.begin(), distinct.end());
  for (std::size_t possible = 0, impossible = lookaheads.size(); impossible - possible > 1;) {
    const std::size_t middle = (possible + impossible) / 2;
    Groups groups = groups_below(graph, lookaheads[middle]);
    if (std::ranges::max(groups.work) <= best.allowed_load &&
        least_load(groups.work, part_count) <= best.allowed_load) {
      best.groups = std::move(groups);
      possible = middle;
    } else {
      impossible = middle;
    }
  }
  return best;
}

}  // namespace heatfront::partitioner
