// The entry of the module that holds all use of MPI. It is loaded only under a launcher, because merely
// loading MPI's libraries takes a good part of a short run.
#pragma once

#include "kernel/sync/transport.hpp"

/// Starts MPI. The caller owns the transport, whose destruction ends MPI.
extern "C" heatfront::sync::Transport* heatfront_start_mpi();
