// Internal. What a rank knows of the others: only of those that it shares a coupling with.
#pragma once

#include <cstdint>
#include <vector>

#include "kernel/sync/layout.hpp"

namespace heatfront::sync {

struct Border {
  struct Neighbour {
    int rank;
    devs::Time lookahead_in = devs::kNever;   ///< The least delay from it to here; kNever if nothing comes.
    devs::Time lookahead_out = devs::kNever;  ///< Likewise from here to it.
  };

  std::vector<Neighbour> neighbours;  ///< By rising rank.
};

/// For the layout of a whole network, in which each rank has `workers`: drops those of the other ranks, and
/// numbers those of `rank` from zero.
Border keep_own_workers(Layout& layout, const devs::Network& network, int rank, std::uint32_t workers);

/// Throws std::invalid_argument if the share breaks a rule that needs no other rank to tell.
void check_share(const devs::Network& network, const Share& share, int rank, int ranks);

/// Collective. For the layout of a share: finds the far ends of its outgoing crossings.
Border join_shares(Layout& layout, const devs::Network& network, const Share& share, Transport& transport);

}  // namespace heatfront::sync
