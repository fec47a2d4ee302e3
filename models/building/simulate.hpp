// Simulates a building under a weather.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "kernel/sync/options.hpp"
#include "models/building/results.hpp"
#include "models/input/weather.hpp"

namespace heatfront::building {

inline constexpr double kDefaultQuantumK = 0.1;
inline constexpr double kLeastQuantumK = 1e-4;
inline constexpr double kMostQuantumK = 5;

/// Only the quantum and the period change the results.
struct RunOptions {
  double quantum_k = kDefaultQuantumK;
  bool whole_year = false;             ///< In place of the model's run periods.
  std::optional<sync::Engine> engine;  ///< Chosen to suit the model when absent, as are the threads.
  std::optional<int> threads;
  sync::Transport* transport = &sync::single_rank();
  std::string instruction_set;  ///< The fastest when empty.
  /// Hears the share of all days that is done.
  std::function<void(double)> on_progress;
};

/// Throws input::InputError when the weather does not cover a period, and sync::ModelError when a zone fails.
/// With several ranks it is collective; the sink, the warnings and the energy balance are those of rank 0.
RunReport simulate(const input::Building& building, const input::Weather& weather, const RunOptions& options,
                   ResultSink& sink);

}  // namespace heatfront::building
