// The entry of the module that holds all use of MPI. It is loaded only under a launcher, because merely
// loading MPI's libraries takes a good part of a short run.
#pragma once

#include "kernel/sync/transport.hpp"

namespace heatfront::cluster {

class LaunchedTransport : public sync::Transport {
 public:
  /// For a rank that has failed: waits a few seconds to see whether all the others call this too.
  virtual bool all_ranks_fail() = 0;
};

}  // namespace heatfront::cluster

/// Starts MPI. The caller owns the transport, whose destruction ends MPI.
extern "C" heatfront::cluster::LaunchedTransport* heatfront_start_mpi();
