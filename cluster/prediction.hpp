// Predicts the time of a run on more cores than are at hand, by replaying a measured one.
#pragma once

#include "kernel/devs/network.hpp"
#include "kernel/sync/options.hpp"
#include "kernel/sync/trace.hpp"

namespace heatfront::cluster {

/// The machine that is assumed. Its cores compute as fast as the one that made the trace.
struct Machine {
  double latency_s;         ///< Of one hop. A round takes one for the mail and log2(workers) for the GVT.
  double message_s = 5e-8;  ///< What a message to another worker costs its sender in addition.
};

/// Replays the conservative engine's rounds: each lasts as long as its busiest worker, plus the latency.
double predict_seconds(const devs::Network& network, const sync::Trace& trace,
                       const sync::Placement& placement, std::uint32_t workers, const Machine& machine);

}  // namespace heatfront::cluster
