// Chooses the engine, the threads and the worker of each logical process.
#pragma once

#include "kernel/devs/network.hpp"
#include "models/building/simulate.hpp"

namespace heatfront::building {

/// Collective.
sync::Options place(const devs::Network& network, devs::Time duration, const RunOptions& options);

/// For the terminal: the balance and the cut at both levels, and the walls that limit lookahead.
std::string partition_report(const input::Building& building, double quantum_k, int ranks, int threads);

}  // namespace heatfront::building
