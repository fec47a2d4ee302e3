#include "cluster/job.hpp"

#include <cstdio>
#include <cstdlib>
#include <memory>
#include <stdexcept>

#include "cluster/mpi_transport.hpp"
#include "runtime/exhaustion.hpp"
#include "runtime/modules.hpp"

namespace heatfront::cluster {
namespace {

// NOLINTBEGIN(concurrency-mt-unsafe): a job starts before any thread does.

/// How many ranks Open MPI's mpirun, a PMI launcher or Slurm's srun says it has started.
long launched_ranks() {
  for (const char* name : {"OMPI_COMM_WORLD_SIZE", "PMI_SIZE", "SLURM_STEP_NUM_TASKS"}) {
    if (const char* value = std::getenv(name)) return std::strtol(value, nullptr, 10);
  }
  return 1;
}

// NOLINTEND(concurrency-mt-unsafe)

/// Null without a launcher.
std::unique_ptr<LaunchedTransport> join_ranks() {
  const long launched = launched_ranks();
  if (launched <= 1) return nullptr;
  std::unique_ptr<LaunchedTransport> mpi(
      runtime::module_function<decltype(heatfront_start_mpi)>("mpi", "heatfront_start_mpi")());
  if (mpi->size() != launched) {
    throw std::runtime_error("the launcher started " + std::to_string(launched) + " ranks, but MPI joined " +
                             std::to_string(mpi->size()) + "; with srun, try --mpi=pmix");
  }
  return mpi;
}

}  // namespace

int run_job(const std::function<int(sync::Transport&)>& program) {
  std::unique_ptr<LaunchedTransport> mpi;
  try {
    runtime::watch_for_exhaustion();
    mpi = join_ranks();
    return program(mpi ? *mpi : sync::single_rank());
  } catch (const std::exception& error) {
    const std::string message = "error: " + runtime::in_plain_words(error.what());
    if (mpi && !mpi->all_ranks_fail()) mpi->abort(message);
    if (!mpi || mpi->rank() == 0) std::fprintf(stderr, "%s\n", message.c_str());
    return 1;
  }
}

}  // namespace heatfront::cluster
