#include "kernel/sync/tiles.hpp"

#include <algorithm>
#include <boost/pending/disjoint_sets.hpp>
#include <span>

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

Tiling tile(std::vector<std::uint32_t> processes, std::vector<Bond>& bonds) {
  const std::size_t count = processes.size();
  if (count <= 2 * kProcessesInCache) return {{std::move(processes)}};
  std::sort(bonds.begin(), bonds.end(), [](const Bond& a, const Bond& b) { return a.delay < b.delay; });
  Tiling tiling{{}, longest_cut(bonds, count, std::max(2 * kProcessesInCache, count / kLeastTiles))};
  if (bonds.empty() || tiling.lookahead == bonds.front().delay) return {{std::move(processes)}};

  Components components(count);
  for (const Bond& bond : bonds) {
    if (bond.delay < tiling.lookahead) components.union_set(std::size_t{bond.from}, std::size_t{bond.to});
  }
  std::vector<std::vector<std::uint32_t>> by_root(count);
  for (std::size_t at = 0; at < count; ++at) by_root[components.find_set(at)].push_back(processes[at]);
  for (std::size_t at = 0; at < count; ++at) {
    std::vector<std::uint32_t>& component = by_root[components.find_set(at)];
    if (component.empty()) continue;
    if (tiling.tiles.empty() || tiling.tiles.back().size() + component.size() > kProcessesInCache)
      tiling.tiles.emplace_back();
    tiling.tiles.back().insert(tiling.tiles.back().end(), component.begin(), component.end());
    component.clear();
  }
  for (std::vector<std::uint32_t>& each : tiling.tiles) std::sort(each.begin(), each.end());
  return tiling;
}

}  // namespace

std::vector<Tiling> find_tiles(const devs::Network& network, const Placement& placement,
                               std::uint32_t workers) {
  std::vector<std::vector<std::uint32_t>> processes(workers);
  std::vector<std::uint32_t> position;
  for (std::uint32_t process = 0; process < placement.size(); ++process) {
    position.push_back(static_cast<std::uint32_t>(processes[placement[process]].size()));
    processes[placement[process]].push_back(process);
  }
  // A bus joins any sender to any receiver. Without bonds, all stays in one tile.
  std::vector<std::vector<Bond>> bonds(workers);
  for (const devs::Network::Coupling& coupling : network.couplings()) {
    if (coupling.source == devs::Network::kOutside || !network.buses().empty()) continue;
    const std::uint32_t from = network.models()[coupling.source].process;
    const std::uint32_t to = network.models()[coupling.target].process;
    if (from != to && placement[from] == placement[to])
      bonds[placement[from]].push_back({coupling.delay, position[from], position[to]});
  }
  std::vector<Tiling> tilings;
  tilings.reserve(workers);
  for (std::uint32_t worker = 0; worker < workers; ++worker)
    tilings.push_back(tile(std::move(processes[worker]), bonds[worker]));
  return tilings;
}

}  // namespace heatfront::sync
