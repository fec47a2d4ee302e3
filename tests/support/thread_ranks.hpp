// Ranks as threads of one process, for tests of collective code that need no launcher.
#pragma once

#include <functional>

#include "kernel/sync/transport.hpp"

namespace heatfront::testing {

/// Runs `program` once for each rank, all at once, and rethrows what the lowest one threw.
void on_thread_ranks(int ranks, const std::function<void(sync::Transport&)>& program);

}  // namespace heatfront::testing
