#include "partitioner/partition.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <stdexcept>

#include "partitioner/balance.hpp"
#include "partitioner/blocks.hpp"
#include "partitioner/diffusion.hpp"
#include "partitioner/metis.hpp"
#include "partitioner/quality.hpp"

namespace heatfront::partitioner {
namespace {

/// The factor on the cut's cost that longer lookahead may cost.
constexpr std::int64_t kCutAllowance = 2;
/// The same for whole blocks, which also spare most work the cache's misses.
constexpr std::int64_t kCutAllowanceOfBlocks = 4;

bool is_balanced(const Coarsening& coarse, const Parts& of_group, std::uint32_t part_count) {
  return std::ranges::max(loads_of(coarse.groups.work, of_group, part_count)) <= coarse.allowed_load;
}

/// METIS needs groups that are small beside a part; without them only the balance can be had. Returns nothing
/// where only finer groups would give both the balance and a small cut.
std::optional<Parts> split_groups(const Adjacency& adjacency, const Coarsening& coarse,
                                  std::uint32_t part_count) {
  const std::vector<double>& work = coarse.groups.work;
  const double total = std::accumulate(work.begin(), work.end(), 0.0);
  if (adjacency.neighbours.empty() || 2 * std::ranges::max(work) * part_count > total * kImbalanceAllowance)
    return split_by_work(work, part_count);
  Parts cut = split_with_metis(adjacency, work, part_count);
  if (!is_balanced(coarse, cut, part_count)) diffuse(adjacency, work, part_count, cut);
  if (is_balanced(coarse, cut, part_count)) return cut;
  Parts scattered = split_by_work(work, part_count);
  const bool is_finest = coarse.groups.longest_within_s == 0;
  if (is_finest || adjacency.cut_cost(scattered) <= kCutAllowance * adjacency.cut_cost(cut)) return scattered;
  return std::nullopt;
}

/// Calls `attempt(coarse, adjacency)` with ever finer groups until it gives the parts of the vertices. The
/// lookahead is halved each time, so that attempts are few.
template <class Attempt>
Parts from_coarse_to_fine(const Graph& graph, std::uint32_t part_count, double longest_s,
                          const Attempt& attempt) {
  while (true) {
    const Coarsening coarse = coarsen(graph, part_count, longest_s);
    if (std::optional<Parts> parts = attempt(coarse, Adjacency(graph, coarse.groups)))
      return std::move(*parts);
    longest_s = coarse.groups.longest_within_s / 2;
  }
}

Parts split(const Graph& graph, std::uint32_t part_count) {
  if (part_count == 1 || graph.work.empty()) return Parts(graph.work.size());
  const auto attempt = [&](const Coarsening& coarse, const Adjacency& adjacency) -> std::optional<Parts> {
    const std::optional<Parts> of_group = split_groups(adjacency, coarse, part_count);
    if (!of_group) return std::nullopt;
    const std::optional<Parts> by_blocks = split_around_blocks(graph, coarse, adjacency, part_count);
    const bool keeps_blocks =
        by_blocks && adjacency.cut_cost(*by_blocks) <= kCutAllowanceOfBlocks * adjacency.cut_cost(*of_group);
    return parts_of_vertices(coarse.groups, keeps_blocks ? *by_blocks : *of_group);
  };
  return from_coarse_to_fine(graph, part_count, INFINITY, attempt);
}

/// The graph within each part, whose vertices keep their order.
std::vector<Graph> subgraphs(const Graph& graph, const Parts& parts, std::uint32_t part_count) {
  std::vector<Graph> graphs(part_count);
  Parts within(parts.size());
  for (std::size_t vertex = 0; vertex < parts.size(); ++vertex) {
    std::vector<double>& work = graphs[parts[vertex]].work;
    within[vertex] = static_cast<std::uint32_t>(work.size());
    work.push_back(graph.work[vertex]);
  }
  for (const Edge& edge : graph.edges) {
    if (parts[edge.from] != parts[edge.to]) continue;
    graphs[parts[edge.from]].edges.push_back(
        {within[edge.from], within[edge.to], edge.lookahead_s, edge.rate_hz});
  }
  return graphs;
}

/// Gives each new part the number of a present one, the pairs with the most vertices in common first.
Parts renumber(Parts parts, const Parts& present, std::uint32_t part_count) {
  using Pair = std::pair<std::uint32_t, std::uint32_t>;
  std::map<Pair, std::size_t> counts;
  for (std::size_t vertex = 0; vertex < parts.size(); ++vertex) ++counts[{parts[vertex], present[vertex]}];
  std::vector<std::pair<Pair, std::size_t>> overlaps(counts.begin(), counts.end());
  std::ranges::stable_sort(overlaps, std::greater<>(), [](const auto& overlap) { return overlap.second; });

  const std::uint32_t none = part_count;
  Parts numbers(part_count, none);
  std::vector<bool> is_taken(part_count);
  for (const auto& [pair, count] : overlaps) {
    if (numbers[pair.first] != none || is_taken[pair.second]) continue;
    numbers[pair.first] = pair.second;
    is_taken[pair.second] = true;
  }
  std::uint32_t spare = 0;
  for (std::uint32_t& number : numbers) {
    if (number != none) continue;
    while (is_taken[spare]) ++spare;
    number = spare++;
  }
  for (std::uint32_t& part : parts) part = numbers[part];
  return parts;
}

void check(const Graph& graph) {
  const auto is_amount = [](double value) { return std::isfinite(value) && value >= 0; };
  const auto is_edge = [&](const Edge& edge) {
    return std::max(edge.from, edge.to) < graph.work.size() && is_amount(edge.lookahead_s) &&
           edge.lookahead_s > 0 && is_amount(edge.rate_hz);
  };
  if (!std::all_of(graph.work.begin(), graph.work.end(), is_amount)) {
    throw std::invalid_argument("the work of a vertex is negative or not finite");
  }
  if (!std::all_of(graph.edges.begin(), graph.edges.end(), is_edge)) {
    throw std::invalid_argument("an edge needs two vertices, some lookahead and a rate that is not negative");
  }
}

}  // namespace

Parts partition(const Graph& graph, std::uint32_t ranks, std::uint32_t threads) {
  if (ranks == 0 || threads == 0) throw std::invalid_argument("a partition needs a rank and a thread");
  check(graph);
  if (ranks == 1 || threads == 1) return split(graph, ranks * threads);
  Parts workers = split(graph, ranks);
  std::vector<Parts> threads_of_rank;
  threads_of_rank.reserve(ranks);
  for (const Graph& share : subgraphs(graph, workers, ranks))
    threads_of_rank.push_back(split(share, threads));
  std::vector<std::size_t> placed(ranks);
  for (std::uint32_t& worker : workers) {
    const std::uint32_t rank = worker;
    worker = rank * threads + threads_of_rank[rank][placed[rank]++];
  }
  return workers;
}

Parts rebalance(const Graph& graph, const Parts& present, std::uint32_t part_count) {
  check(graph);
  if (present.size() != graph.work.size() ||
      std::ranges::any_of(present, [&](std::uint32_t part) { return part >= part_count; })) {
    throw std::invalid_argument("the present parts must name one part for each vertex");
  }
  if (present.empty()) return {};
  const auto attempt = [&](const Coarsening& coarse, const Adjacency& adjacency) -> std::optional<Parts> {
    Parts of_group(coarse.groups.work.size());
    for (std::size_t vertex = 0; vertex < present.size(); ++vertex)
      of_group[coarse.groups.of_vertex[vertex]] = present[vertex];
    diffuse(adjacency, coarse.groups.work, part_count, of_group);
    if (is_balanced(coarse, of_group, part_count)) return parts_of_vertices(coarse.groups, of_group);
    const std::optional<Parts> anew = split_groups(adjacency, coarse, part_count);
    if (!anew) return std::nullopt;
    return renumber(parts_of_vertices(coarse.groups, *anew), present, part_count);
  };
  // Groups that are no coarser than the present cut each lie in one part.
  const std::optional<std::size_t> limit = assess(graph, present, part_count).limiting_edge;
  return from_coarse_to_fine(graph, part_count, limit ? graph.edges[*limit].lookahead_s : INFINITY, attempt);
}

}  // namespace heatfront::partitioner
