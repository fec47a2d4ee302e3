// Internal. Runs a building by another method than the default one.
#pragma once

#include "models/building/simulate.hpp"

namespace heatfront::driver {

/// Collective. Adds what is probed to the method's results, and `warnings` before its own.
building::RunReport run_by_method(const input::Building& building, const input::Weather& weather,
                                  const building::RunOptions& options, building::ResultSink& sink,
                                  std::vector<std::string> warnings);

}  // namespace heatfront::driver
