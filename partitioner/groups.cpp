#include "partitioner/groups.hpp"

#include <algorithm>
#include <numeric>

namespace heatfront::partitioner {
namespace {

constexpr double kTotalWeight = 1 << 26;

/// Two groups are joined by many edges, and are to be neighbours once.
void merge_repeats(Adjacency& rows) {
  std::vector<std::int32_t> latest(rows.offsets.size(), -1);  // Where each neighbour was last put.
  std::int32_t kept = 0;
  for (std::size_t group = 0; group + 1 < rows.offsets.size(); ++group) {
    const std::int32_t first = kept;
    for (std::int32_t at = rows.offsets[group]; at < rows.offsets[group + 1]; ++at) {
      std::int32_t& place = latest[rows.neighbours[at]];
      if (place >= first) {
        rows.costs[place] += rows.costs[at];
        continue;
      }
      place = kept++;
      rows.neighbours[place] = rows.neighbours[at];
      rows.costs[place] = rows.costs[at];
    }
    rows.offsets[group] = first;
  }
  rows.offsets.back() = kept;
  for (std::vector<std::int32_t>* column : {&rows.neighbours, &rows.costs}) {
    column->resize(kept);
    column->shrink_to_fit();
  }
}

}  // namespace

std::int32_t to_weight(double share) { return 1 + static_cast<std::int32_t>(share * kTotalWeight); }

Groups groups_below(const Graph& graph, double lookahead_s) {
  Parts leaders(graph.work.size());
  std::iota(leaders.begin(), leaders.end(), 0U);
  const auto leader_of = [&](std::uint32_t vertex) {
    while (leaders[vertex] != vertex) vertex = leaders[vertex] = leaders[leaders[vertex]];
    return vertex;
  };
  double longest_within_s = 0;
  for (const Edge& edge : graph.edges) {
    if (edge.lookahead_s >= lookahead_s) continue;
    longest_within_s = std::max(longest_within_s, edge.lookahead_s);
    const std::uint32_t from = leader_of(edge.from);
    const std::uint32_t to = leader_of(edge.to);
    leaders[std::max(from, to)] = std::min(from, to);
  }
  const bool states_work = std::ranges::any_of(graph.work, [](double work) { return work > 0; });
  Groups groups{Parts(leaders.size()), {}, longest_within_s};
  for (std::uint32_t vertex = 0; vertex < leaders.size(); ++vertex) {
    const std::uint32_t leader = leader_of(vertex);
    if (leader == vertex) {
      groups.of_vertex[vertex] = static_cast<std::uint32_t>(groups.work.size());
      groups.work.push_back(0);
    }
    groups.of_vertex[vertex] = groups.of_vertex[leader];
    groups.work[groups.of_vertex[vertex]] += states_work ? graph.work[vertex] : 1;
  }
  return groups;
}

Parts parts_of_vertices(const Groups& groups, const Parts& of_group) {
  Parts parts = groups.of_vertex;
  for (std::uint32_t& part : parts) part = of_group[part];
  return parts;
}

Adjacency::Adjacency(const Graph& graph, const Groups& groups) : offsets(groups.work.size() + 1) {
  const auto for_each_edge_between = [&](const auto& visit) {
    for (const Edge& edge : graph.edges) {
      const std::uint32_t from = groups.of_vertex[edge.from];
      const std::uint32_t to = groups.of_vertex[edge.to];
      if (from != to) visit(edge, from, to);
    }
  };
  double total_urgency = 0;
  double total_rate = 0;
  for_each_edge_between([&](const Edge& edge, std::uint32_t from, std::uint32_t to) {
    total_urgency += 1 / edge.lookahead_s;
    total_rate += edge.rate_hz;
    ++offsets[from];
    ++offsets[to];
  });
  // Each row is filled from its end, which leaves its offset at its start.
  std::partial_sum(offsets.begin(), offsets.end(), offsets.begin());
  neighbours.resize(offsets.back());
  costs.resize(offsets.back());
  for_each_edge_between([&](const Edge& edge, std::uint32_t from, std::uint32_t to) {
    const std::int32_t cost =
        to_weight(1 / edge.lookahead_s / total_urgency + (total_rate > 0 ? edge.rate_hz / total_rate : 0));
    for (const auto& [row, neighbour] : {std::pair(from, to), std::pair(to, from)}) {
      neighbours[--offsets[row]] = static_cast<std::int32_t>(neighbour);
      costs[offsets[row]] = cost;
    }
  });
  merge_repeats(*this);
}

std::int64_t Adjacency::cut_cost(const Parts& of_group) const {
  std::int64_t from_both_ends = 0;
  for (std::size_t group = 0; group < of_group.size(); ++group) {
    for (std::int32_t at = offsets[group]; at < offsets[group + 1]; ++at)
      from_both_ends += of_group[neighbours[at]] != of_group[group] ? costs[at] : 0;
  }
  return from_both_ends / 2;
}

}  // namespace heatfront::partitioner
