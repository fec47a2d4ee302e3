// Splits a worker's logical processes into tiles that are slow to affect each other. A tile can then take
// several steps in a row while it is in the core's cache.
#pragma once

#include <span>

#include <vector>

#include "kernel/devs/network.hpp"
#include "kernel/sync/options.hpp"
#include "kernel/sync/share.hpp"

namespace heatfront::sync {

/// A tile that nothing from outside it, on any worker, reaches sooner than `delay`. It can run ahead of the
/// rest.
struct Shelter {
  std::uint32_t tile;
  devs::Time delay;
};

struct Tiling {
  std::vector<std::vector<std::uint32_t>> tiles;  ///< The processes of each, in ascending order.
  devs::Time lookahead = devs::kNever;            ///< No coupling between two tiles is faster.
  std::vector<Shelter> shelters = {};
};

/// For each worker. One with few processes, or with no slow couplings to cut, has a single tile.
std::vector<Tiling> find_tiles(const devs::Network& network, const Placement& placement,
                               std::uint32_t workers);

/// The same for a share, with the crossings into it.
std::vector<Tiling> find_tiles(const devs::Network& network, const Placement& placement,
                               std::uint32_t workers, std::span<const Share::Crossing> incoming);

}  // namespace heatfront::sync
