// Splits a worker's logical processes into tiles that are slow to affect each other. A tile can then take
// several steps in a row while it is in the core's cache.
#pragma once

#include <vector>

#include "kernel/devs/network.hpp"
#include "kernel/sync/options.hpp"

namespace heatfront::sync {

struct Tiling {
  std::vector<std::vector<std::uint32_t>> tiles;  ///< The processes of each, in ascending order.
  devs::Time lookahead = devs::kNever;            ///< No coupling between two tiles is faster.
};

/// For each worker. One with few processes, or with no slow couplings to cut, has a single tile.
std::vector<Tiling> find_tiles(const devs::Network& network, const Placement& placement,
                               std::uint32_t workers);

}  // namespace heatfront::sync
