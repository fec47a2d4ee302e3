#include "partitioner/blocks.hpp"

#include <algorithm>
#include <numeric>
#include <set>
#include <span>

namespace heatfront::partitioner {
namespace {

constexpr std::size_t kVerticesInCache = 256;
constexpr double kLeastGainInLookahead = 4;

/// The coarsest groups of which each fits into a part, if they are worth keeping whole.
std::optional<Groups> find_blocks(const Graph& graph, const Coarsening& fine) {
  std::set<double> distinct;
  for (const Edge& edge : graph.edges) {
    if (fine.groups.of_vertex[edge.from] != fine.groups.of_vertex[edge.to]) distinct.insert(edge.lookahead_s);
  }
  if (distinct.empty()) return std::nullopt;
  const std::vector<double> lookaheads(distinct.lower_bound(kLeastGainInLookahead * *distinct.begin()),
                                       distinct.end());
  const auto too_long = std::ranges::partition_point(lookaheads, [&](double lookahead_s) {
    return std::ranges::max(groups_below(graph, lookahead_s).work) <= fine.allowed_load;
  });
  if (too_long == lookaheads.begin()) return std::nullopt;
  return groups_below(graph, *(too_long - 1));
}

/// The groups of each block, in the order of a search by breadth, so that a run of them hangs together.
/// Blocks come in the order in which a search reaches them too.
std::vector<std::vector<std::uint32_t>> search_blocks(const Adjacency& adjacency,
                                                      const Parts& block_of_group) {
  std::vector<std::vector<std::uint32_t>> blocks;
  std::vector<bool> is_listed(block_of_group.size());
  std::vector<bool> is_reached(block_of_group.size());  // By block.
  std::vector<std::uint32_t> entries;
  const auto reach = [&](std::uint32_t group) {
    if (is_reached[block_of_group[group]]) return;
    is_reached[block_of_group[group]] = true;
    entries.push_back(group);
  };
  for (std::uint32_t seed = 0; seed < block_of_group.size(); ++seed) {
    for (reach(seed); blocks.size() < entries.size();) {
      std::vector<std::uint32_t>& block = blocks.emplace_back(1, entries[blocks.size()]);
      is_listed[block.front()] = true;
      for (std::size_t at = 0; at < block.size(); ++at) {
        for (std::int32_t edge = adjacency.offsets[block[at]]; edge < adjacency.offsets[block[at] + 1];
             ++edge) {
          const auto next = static_cast<std::uint32_t>(adjacency.neighbours[edge]);
          reach(next);
          if (is_listed[next] || block_of_group[next] != block_of_group[block.front()]) continue;
          is_listed[next] = true;
          block.push_back(next);
        }
      }
    }
  }
  return blocks;
}

}  // namespace

std::optional<Parts> split_around_blocks(const Graph& graph, const Coarsening& fine,
                                         const Adjacency& adjacency, std::uint32_t part_count) {
  if (graph.work.size() <= kVerticesInCache * part_count) return std::nullopt;
  const std::optional<Groups> found = find_blocks(graph, fine);
  if (!found) return std::nullopt;
  const std::vector<double>& work = fine.groups.work;
  Parts block_of_group(work.size());
  for (std::size_t vertex = 0; vertex < graph.work.size(); ++vertex)
    block_of_group[fine.groups.of_vertex[vertex]] = found->of_vertex[vertex];
  const std::vector<std::vector<std::uint32_t>> blocks = search_blocks(adjacency, block_of_group);
  const auto work_of = [&](const std::vector<std::uint32_t>& block) {
    return found->work[block_of_group[block.front()]];
  };

  const double total = std::accumulate(work.begin(), work.end(), 0.0);
  double left = total;
  double in_whole_blocks = 0;
  Parts parts(work.size(), part_count - 1);
  auto next = blocks.begin();
  std::span<const std::uint32_t> rest_of_cut;
  for (std::uint32_t part = 0; part < part_count; ++part) {
    const double share = left / (part_count - part);
    double load = 0;
    for (; next != blocks.end() && load + work_of(*next) <= share * (1 + 1e-9); ++next) {
      for (const std::uint32_t group : *next) parts[group] = part;
      load += work_of(*next);
    }
    in_whole_blocks += load;
    while (!rest_of_cut.empty() || next != blocks.end()) {
      if (load + work[rest_of_cut.empty() ? next->front() : rest_of_cut.front()] / 2 > share) break;
      if (rest_of_cut.empty()) rest_of_cut = *next++;
      parts[rest_of_cut.front()] = part;
      load += work[rest_of_cut.front()];
      rest_of_cut = rest_of_cut.subspan(1);
    }
    left -= load;
  }
  if (2 * in_whole_blocks < total || std::ranges::max(loads_of(work, parts, part_count)) > fine.allowed_load)
    return std::nullopt;
  return parts;
}

}  // namespace heatfront::partitioner
