// Chooses the engine, the threads and the worker of each logical process.
#pragma once

#include "kernel/devs/network.hpp"
#include "kernel/sync/share.hpp"
#include "models/building/simulate.hpp"

namespace heatfront::building {

/// Collective.
sync::Options place(const devs::Network& network, devs::Time duration, const RunOptions& options);

/// For the terminal: the balance and the cut at both levels, and the walls that limit lookahead.
std::string partition_report(const input::Building& building, double quantum_k, int ranks, int threads);

}  // namespace heatfront::building

namespace heatfront::driver {

/// Spreads the models of this rank's share over its threads.
sync::Options place_share(const devs::Network& network, const sync::Share& share,
                          const building::RunOptions& options);

}  // namespace heatfront::driver
