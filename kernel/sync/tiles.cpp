#include "kernel/sync/tiles.hpp"

#include <algorithm>
#include <boost/pending/disjoint_sets.hpp>
#include <optional>
#include <set>
#include <span>
#include <utility>

namespace heatfront::sync {
namespace {

/// So many processes of a few kilobytes fit into the second-level cache of any core.
constexpr std::size_t kProcessesInCache = 64;

/// Where the fast couplings allow no tile of that size, larger ones still spare the farther caches.
constexpr std::size_t kLeastTiles = 4;

/// Between two processes, by their positions in the worker.
struct Bond {
  devs::Time delay;
  std::uint32_t from;
  std::uint32_t to;
};

using Components = boost::disjoint_sets_with_storage<>;

/// The longest delay such that all faster bonds leave no component of more than `most` processes.
devs::Time longest_cut(std::span<const Bond> by_delay, std::size_t count, std::size_t most) {
  Components components(count);
  std::vector<std::size_t> sizes(count, 1);
  for (const Bond& bond : by_delay) {
    const std::size_t a = components.find_set(std::size_t{bond.from});
    const std::size_t b = components.find_set(std::size_t{bond.to});
    if (a == b) continue;
    const std::size_t size = sizes[a] + sizes[b];
    if (size > most) return bond.delay;
    components.link(a, b);
    sizes[a] = sizes[b] = size;
  }
  return devs::kNever;
}

struct WorkerGraph {
  std::vector<std::uint32_t> processes;
  std::vector<Bond> bonds;
  std::vector<devs::Time> exposures;  ///< For each process, the least delay from another worker.
};

/// Small components share a tile, but a sheltered one never with an exposed one.
Tiling cut_at(const WorkerGraph& graph, devs::Time lookahead) {
  const std::size_t count = graph.processes.size();
  Components components(count);
  for (const Bond& bond : graph.bonds) {
    if (bond.delay < lookahead) components.union_set(std::size_t{bond.from}, std::size_t{bond.to});
  }
  std::vector<std::vector<std::uint32_t>> by_root(count);
  std::vector<bool> is_exposed(count);
  for (std::size_t at = 0; at < count; ++at) {
    by_root[components.find_set(at)].push_back(graph.processes[at]);
    if (graph.exposures[at] < lookahead) is_exposed[components.find_set(at)] = true;
  }
  Tiling tiling{{}, lookahead};
  bool last_is_exposed = false;
  for (std::size_t at = 0; at < count; ++at) {
    const std::size_t root = components.find_set(at);
    std::vector<std::uint32_t>& component = by_root[root];
    if (component.empty()) continue;
    if (std::exchange(last_is_exposed, is_exposed[root]) != is_exposed[root] || tiling.tiles.empty() ||
        tiling.tiles.back().size() + component.size() > kProcessesInCache) {
      if (!is_exposed[root])
        tiling.shelters.push_back({static_cast<std::uint32_t>(tiling.tiles.size()), lookahead});
      tiling.tiles.emplace_back();
    }
    tiling.tiles.back().insert(tiling.tiles.back().end(), component.begin(), component.end());
    component.clear();
  }
  for (std::vector<std::uint32_t>& each : tiling.tiles) std::sort(each.begin(), each.end());
  return tiling;
}

/// Large tiles too are worth having if most of the work can then run ahead of a fast coupling to another
/// worker. The slow couplings to other workers say how far.
std::optional<Tiling> shelter(const WorkerGraph& graph) {
  std::set<devs::Time> exposures(graph.exposures.begin(), graph.exposures.end());
  exposures.erase(devs::kNever);
  std::optional<Tiling> best;
  for (auto at = exposures.begin(); at != exposures.end();) {
    at = exposures.upper_bound(devs::after(*at, *at));  // Doubling keeps the attempts few.
    if (at == exposures.end()) break;
    Tiling tiling = cut_at(graph, *at);
    std::size_t sheltered = 0;
    for (const Shelter& each : tiling.shelters) sheltered += tiling.tiles[each.tile].size();
    if (3 * sheltered < graph.processes.size()) break;
    best = std::move(tiling);
  }
  return best;
}

/// The bonds are in the order of their delays.
Tiling tile_joined(const WorkerGraph& graph) {
  const std::size_t count = graph.processes.size();
  if (count <= 2 * kProcessesInCache) return {{graph.processes}};
  const devs::Time lookahead =
      longest_cut(graph.bonds, count, std::max(2 * kProcessesInCache, count / kLeastTiles));
  if (std::optional<Tiling> sheltered = shelter(graph); sheltered && sheltered->lookahead > lookahead)
    return std::move(*sheltered);
  if (graph.bonds.empty() || lookahead == graph.bonds.front().delay) return {{graph.processes}};
  Tiling tiling = cut_at(graph, lookahead);
  // Then the worker's own rounds are as long.
  if (tiling.shelters.size() == tiling.tiles.size()) tiling.shelters.clear();
  return tiling;
}

/// No bond joins the processes that are kept to the others.
WorkerGraph restricted(const WorkerGraph& graph, const std::vector<bool>& is_kept) {
  WorkerGraph part;
  std::vector<std::uint32_t> position(is_kept.size());
  for (std::size_t at = 0; at < is_kept.size(); ++at) {
    if (!is_kept[at]) continue;
    position[at] = static_cast<std::uint32_t>(part.processes.size());
    part.processes.push_back(graph.processes[at]);
    part.exposures.push_back(graph.exposures[at]);
  }
  for (const Bond& bond : graph.bonds) {
    if (is_kept[bond.from]) part.bonds.push_back({bond.delay, position[bond.from], position[bond.to]});
  }
  return part;
}

/// Islands, which nothing at all reaches, need not keep the pace of the rest. One that is most of the worker
/// gains more from being cut into tiles.
Tiling tile(WorkerGraph& graph) {
  const std::size_t count = graph.processes.size();
  if (count <= 2 * kProcessesInCache || graph.bonds.empty()) return {{std::move(graph.processes)}};
  std::ranges::sort(graph.bonds, {}, &Bond::delay);
  Tiling apart = cut_at(graph, devs::kNever);
  std::vector<bool> is_mainland(count, true);
  std::vector<std::uint32_t> islands;
  for (const Shelter& each : apart.shelters) {
    if (2 * apart.tiles[each.tile].size() > count) continue;
    islands.push_back(each.tile);
    for (const std::uint32_t process : apart.tiles[each.tile])
      is_mainland[std::ranges::lower_bound(graph.processes, process) - graph.processes.begin()] = false;
  }
  if (islands.empty()) return tile_joined(graph);
  if (islands.size() == apart.tiles.size()) return apart;
  Tiling tiling = tile_joined(restricted(graph, is_mainland));
  for (const std::uint32_t island : islands) {
    tiling.shelters.push_back({static_cast<std::uint32_t>(tiling.tiles.size()), devs::kNever});
    tiling.tiles.push_back(apart.tiles[island]);
  }
  return tiling;
}

}  // namespace

std::vector<Tiling> find_tiles(const devs::Network& network, const Placement& placement,
                               std::uint32_t workers) {
  return find_tiles(network, placement, workers, {});
}

std::vector<Tiling> find_tiles(const devs::Network& network, const Placement& placement,
                               std::uint32_t workers, std::span<const Share::Crossing> incoming) {
  std::vector<WorkerGraph> graphs(workers);
  std::vector<std::uint32_t> position;
  for (std::uint32_t process = 0; process < placement.size(); ++process) {
    WorkerGraph& graph = graphs[placement[process]];
    position.push_back(static_cast<std::uint32_t>(graph.processes.size()));
    graph.processes.push_back(process);
    graph.exposures.push_back(devs::kNever);
  }
  const auto expose = [&](std::uint32_t process, devs::Time delay) {
    devs::Time& least = graphs[placement[process]].exposures[position[process]];
    least = std::min(least, delay);
  };
  // A bus joins any sender to any receiver. Without bonds, all stays in one tile.
  for (const devs::Network::Coupling& coupling : network.couplings()) {
    if (coupling.source == devs::Network::kOutside || !network.buses().empty()) continue;
    const std::uint32_t from = network.models()[coupling.source].process;
    const std::uint32_t to = network.models()[coupling.target].process;
    if (placement[from] != placement[to]) {
      expose(to, coupling.delay);
    } else if (from != to) {
      graphs[placement[from]].bonds.push_back({coupling.delay, position[from], position[to]});
    }
  }
  for (const Share::Crossing& crossing : incoming)
    expose(network.models()[network.number_of(*crossing.port.owner)].process, crossing.delay);
  std::vector<Tiling> tilings;
  tilings.reserve(workers);
  for (WorkerGraph& graph : graphs) tilings.push_back(tile(graph));
  return tilings;
}

}  // namespace heatfront::sync
