// Builds the zones' tables of sunlight, view factors and modes on all of a rank's threads.
#pragma once

#include "kernel/sync/options.hpp"
#include "models/building/building_model.hpp"

namespace heatfront::building {

/// Prepares the groups that `options` place on this rank. The kernel would do so too, but on one thread.
/// A group that fails is left for the kernel, which then reports the same fault on any number of threads.
void prepare_in_parallel(const BuildingModel& model, const devs::Network& network,
                         const sync::Options& options);

/// Rank times threads, plus thread.
std::uint32_t worker_of(const ZoneGroup& group, const devs::Network& network, const sync::Options& options);

}  // namespace heatfront::building
