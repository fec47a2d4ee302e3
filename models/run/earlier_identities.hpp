// Internal. How checkpoints knew their input before they had a stable digest of it.
#pragma once

#include "models/building/simulate.hpp"

namespace heatfront::building {

/// Each identity that a checkpoint of formats 1 and 2 may have for this input. They rest on std::hash, and
/// miss the weather's site, humidity, pressure, rain and snow.
std::vector<std::string> earlier_identities(const input::Building& building, const input::Weather& weather,
                                            const RunOptions& options, const std::string& model_digest);

}  // namespace heatfront::building
