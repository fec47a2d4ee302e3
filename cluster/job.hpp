// Runs a program as one of the ranks that mpirun or srun has started.
#pragma once

#include <functional>

#include "kernel/sync/transport.hpp"

namespace heatfront::cluster {

/// Calls `program` and returns its exit status; call it once, from `main`. Without a launcher the job has
/// one rank, and MPI is not even loaded.
///
/// An exception is printed and gives status 1. If all ranks throw, only rank 0 prints; if some do not, the
/// job is aborted, so that none is left waiting. Exhausted memory and a limit on files' size give status 1
/// too.
int run_job(const std::function<int(sync::Transport&)>& program);

}  // namespace heatfront::cluster
