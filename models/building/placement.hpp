// Chooses the engine, the threads and the worker of each logical process.
#pragma once

#include "kernel/devs/network.hpp"
#include "models/building/simulate.hpp"

namespace heatfront::building {

sync::Options place(const devs::Network& network, const RunOptions& options);

}  // namespace heatfront::building
