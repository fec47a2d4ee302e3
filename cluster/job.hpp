// This process's place among the ranks that mpirun or srun has started.
#pragma once

#include <memory>

#include "kernel/sync/transport.hpp"

namespace heatfront::cluster {

/// Make one, early and on the main thread. Without a launcher it is a job of one rank, and MPI is not even
/// loaded. When the other ranks do not end along with this one, the job ends with an error, never a hang.
class Job {
 public:
  Job();

  [[nodiscard]] sync::Transport& transport() const { return mpi_ ? *mpi_ : sync::single_rank(); }

 private:
  std::unique_ptr<sync::Transport> mpi_;
};

}  // namespace heatfront::cluster
