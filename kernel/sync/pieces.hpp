// Splits each thread's share of a model into several workers. A thread that is ahead can then take over a
// piece of one that lags, so the balance follows the work and the cores' speeds as they really are.
#pragma once

#include "kernel/devs/network.hpp"
#include "kernel/sync/options.hpp"

namespace heatfront::sync {

struct Pieces {
  std::uint32_t per_thread = 1;
  Placement placement;  ///< Piece p of thread t is worker `t * per_thread + p`.
};

/// Cuts no coupling that is faster than those between the threads, so rounds stay as long. `threads` are
/// all that the placement names, and `outer_lookahead` is the least delay of what reaches the network from
/// other ranks. A thread's share stays whole if its stated work in a round is too little.
Pieces cut_into_pieces(const devs::Network& network, const Placement& placement, std::uint32_t threads,
                       devs::Time outer_lookahead = devs::kNever);

}  // namespace heatfront::sync
