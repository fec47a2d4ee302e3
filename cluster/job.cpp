#include "cluster/job.hpp"

#include <dlfcn.h>

#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <memory>
#include <stdexcept>

#include "cluster/mpi_transport.hpp"

namespace heatfront::cluster {
namespace {

namespace fs = std::filesystem;

// NOLINTBEGIN(concurrency-mt-unsafe): a job starts before any thread does.

/// How many ranks Open MPI's mpirun, a PMI launcher or Slurm's srun says it has started.
long launched_ranks() {
  for (const char* name : {"OMPI_COMM_WORLD_SIZE", "PMI_SIZE", "SLURM_STEP_NUM_TASKS"}) {
    if (const char* value = std::getenv(name)) return std::strtol(value, nullptr, 10);
  }
  return 1;
}

/// The module lies beside the program, in the installed tree, or where it was built.
void* load_module() {
  const fs::path built = HEATFRONT_MPI_MODULE;
  const fs::path home = fs::read_symlink("/proc/self/exe").parent_path();
  for (const fs::path& folder : {home, home / "../lib/heatfront", built.parent_path()}) {
    const fs::path file = folder / built.filename();
    if (!fs::exists(file)) continue;
    // Open MPI's own plug-ins need its symbols to be global.
    if (void* module = dlopen(file.c_str(), RTLD_NOW | RTLD_GLOBAL)) return module;
    throw std::runtime_error(std::string("cannot load MPI: ") + dlerror());
  }
  throw std::runtime_error("to run on several ranks, put " + built.filename().string() + " in " +
                           home.string());
}

// NOLINTEND(concurrency-mt-unsafe)

/// Null without a launcher.
std::unique_ptr<LaunchedTransport> join_ranks() {
  const long launched = launched_ranks();
  if (launched <= 1) return nullptr;
  void* start = dlsym(load_module(), "heatfront_start_mpi");
  if (start == nullptr) throw std::runtime_error("the MPI module does not belong to this program");
  std::unique_ptr<LaunchedTransport> mpi(reinterpret_cast<decltype(&heatfront_start_mpi)>(start)());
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
    mpi = join_ranks();
    return program(mpi ? *mpi : sync::single_rank());
  } catch (const std::exception& error) {
    const std::string message = std::string("error: ") + error.what();
    if (mpi && !mpi->all_ranks_fail()) mpi->abort(message);
    if (!mpi || mpi->rank() == 0) std::fprintf(stderr, "%s\n", message.c_str());
    return 1;
  }
}

}  // namespace heatfront::cluster
