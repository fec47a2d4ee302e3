// How a building's simulation speeds up with cores.
#pragma once

#include "cluster/scaling.hpp"
#include "models/building/simulate.hpp"

namespace heatfront::building {

/// Collective. Times the first days of the first run period, with no warm-up and no output. With `days`
/// zero it takes as many as make a run of about half a second.
cluster::Scaling study_scaling(const input::Building& building, const input::Weather& weather,
                               const RunOptions& options, std::size_t days, double latency_s);

}  // namespace heatfront::building
