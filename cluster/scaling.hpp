// Measures a model's strong and weak scaling on the cores at hand, and predicts it beyond them.
#pragma once

#include "cluster/plan.hpp"
#include "kernel/sync/simulation.hpp"

namespace heatfront::cluster {

struct Scaling {
  struct Point {
    int cores;
    double seconds;
    double speedup;  ///< Work per second, over that of the sequential engine on one copy.
  };

  std::vector<Point> strong;     ///< Measured, on one copy of the model.
  std::vector<Point> weak;       ///< Measured, on a copy for each core.
  std::vector<Point> predicted;  ///< Strong scaling of the conservative engine.
  sync::Engine engine;           ///< Of the measurements on more than one core.
  devs::Time duration;
  double latency_s;
  /// Predicted, with reading, set-up and writing, by a caller that knows of those.
  std::vector<Point> whole_run = {};
};

struct Subject {
  std::unique_ptr<devs::Structure> top;
  std::function<void(sync::Simulation&)> start;  ///< Gives it whatever input it needs at time zero.
};

/// Collective; the result is that of rank 0. `make(n)` gives n copies of the model side by side. Each
/// time is the best of three runs of the event loop. Cores are taken rank by rank, in powers of two.
Scaling study_scaling(const std::function<Subject(int copies)>& make, const Request& request,
                      double latency_s, sync::Transport& transport);

}  // namespace heatfront::cluster
