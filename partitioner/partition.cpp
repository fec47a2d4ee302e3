#include "partitioner/partition.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <queue>
#include <stdexcept>

#include "partitioner/metis.hpp"
#include "partitioner/quality.hpp"

namespace heatfront::partitioner {
namespace {

/// The balance that may be given up for longer lookahead or a smaller cut.
constexpr double kImbalanceAllowance = 1.05;

constexpr std::uint32_t kLeftOut = ~std::uint32_t{0};

/// Gives each vertex, heaviest first, to the lightest part.
Parts split_by_work(const Graph& graph, std::uint32_t part_count) {
  std::vector<std::uint32_t> order(graph.work.size());
  std::iota(order.begin(), order.end(), 0U);
  std::stable_sort(order.begin(), order.end(), [&](auto a, auto b) { return graph.work[a] > graph.work[b]; });
  using Load = std::pair<double, std::uint32_t>;
  std::priority_queue<Load, std::vector<Load>, std::greater<>> loads;
  for (std::uint32_t part = 0; part < part_count; ++part) loads.emplace(0, part);
  Parts parts(order.size());
  for (const std::uint32_t vertex : order) {
    const Load lightest = loads.top();
    loads.pop();
    parts[vertex] = lightest.second;
    loads.emplace(lightest.first + graph.work[vertex], lightest.second);
  }
  return parts;
}

double imbalance(const Graph& graph, const Parts& parts, std::uint32_t part_count) {
  return assess(graph, parts, part_count).imbalance;
}

/// METIS needs vertices that are small beside a part; without them only the balance can be had.
Parts split_once(const Graph& graph, std::uint32_t part_count) {
  Parts balanced = split_by_work(graph, part_count);
  const double total = std::accumulate(graph.work.begin(), graph.work.end(), 0.0);
  const double heaviest = *std::max_element(graph.work.begin(), graph.work.end());
  if (graph.edges.empty() || 2 * heaviest * part_count > total * kImbalanceAllowance) return balanced;
  Parts cut = split_with_metis(graph, part_count);
  const double allowed = kImbalanceAllowance * imbalance(graph, balanced, part_count);
  return imbalance(graph, cut, part_count) <= allowed ? cut : balanced;
}

/// The graph in which each vertex has become `images[vertex]`, merging with others, or is left out.
Graph image_of(const Graph& graph, const Parts& images) {
  Graph image;
  for (std::size_t vertex = 0; vertex < images.size(); ++vertex) {
    if (images[vertex] == kLeftOut) continue;
    image.work.resize(std::max<std::size_t>(image.work.size(), images[vertex] + 1));
    image.work[images[vertex]] += graph.work[vertex];
  }
  for (const Edge& edge : graph.edges) {
    const Edge mapped{images[edge.from], images[edge.to], edge.lookahead_s, edge.rate_hz};
    if (mapped.from != mapped.to && mapped.from != kLeftOut && mapped.to != kLeftOut) {
      image.edges.push_back(mapped);
    }
  }
  if (std::all_of(image.work.begin(), image.work.end(), [](double work) { return work == 0; })) {
    std::fill(image.work.begin(), image.work.end(), 1.0);
  }
  return image;
}

/// Numbers the groups of vertices that edges of less than this lookahead hold together.
Parts groups_below(const Graph& graph, double lookahead_s) {
  Parts leaders(graph.work.size());
  std::iota(leaders.begin(), leaders.end(), 0U);
  const auto leader_of = [&](std::uint32_t vertex) {
    while (leaders[vertex] != vertex) vertex = leaders[vertex] = leaders[leaders[vertex]];
    return vertex;
  };
  for (const Edge& edge : graph.edges) {
    if (edge.lookahead_s >= lookahead_s) continue;
    const std::uint32_t from = leader_of(edge.from);
    const std::uint32_t to = leader_of(edge.to);
    leaders[std::max(from, to)] = std::min(from, to);
  }
  Parts groups(leaders.size());
  std::uint32_t count = 0;
  for (std::uint32_t vertex = 0; vertex < groups.size(); ++vertex) {
    groups[vertex] = leader_of(vertex) == vertex ? count++ : groups[leader_of(vertex)];
  }
  return groups;
}

/// The shortest cut edge sets how often workers must meet, which a sum of costs cannot express. So search
/// for the longest lookahead below which all edges can be contracted without losing the balance.
Parts split(const Graph& graph, std::uint32_t part_count) {
  if (part_count == 1 || graph.work.empty()) return Parts(graph.work.size());
  Parts best = split_once(graph, part_count);
  const double allowed = kImbalanceAllowance * imbalance(graph, best, part_count);

  std::vector<double> lookaheads{INFINITY};
  for (const Edge& edge : graph.edges) lookaheads.push_back(edge.lookahead_s);
  std::sort(lookaheads.begin(), lookaheads.end());
  lookaheads.erase(std::unique(lookaheads.begin(), lookaheads.end()), lookaheads.end());
  for (std::size_t possible = 0, impossible = lookaheads.size(); impossible - possible > 1;) {
    const std::size_t middle = (possible + impossible) / 2;
    Parts parts = groups_below(graph, lookaheads[middle]);
    const Parts group_parts = split_once(image_of(graph, parts), part_count);
    for (std::uint32_t& part : parts) part = group_parts[part];
    if (imbalance(graph, parts, part_count) <= allowed) {
      best = std::move(parts);
      possible = middle;
    } else {
      impossible = middle;
    }
  }
  return best;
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
  Parts images(graph.work.size());
  std::iota(images.begin(), images.end(), 0U);
  const Parts rank_of = split(image_of(graph, images), ranks);
  Parts workers(rank_of.size());
  for (std::uint32_t rank = 0; rank < ranks; ++rank) {
    std::uint32_t count = 0;
    for (std::size_t vertex = 0; vertex < images.size(); ++vertex) {
      images[vertex] = rank_of[vertex] == rank ? count++ : kLeftOut;
    }
    const Parts thread_of = split(image_of(graph, images), threads);
    for (std::size_t vertex = 0; vertex < images.size(); ++vertex) {
      if (images[vertex] != kLeftOut) workers[vertex] = rank * threads + thread_of[images[vertex]];
    }
  }
  return workers;
}

}  // namespace heatfront::partitioner
