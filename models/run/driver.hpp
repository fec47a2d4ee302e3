// The one driver of a building's run: from a model and a weather, through its days, to its sinks.
#pragma once

#include <functional>
#include <memory>
#include <vector>

#include "models/building/simulate.hpp"
#include "models/output/sink.hpp"
#include "models/run/costs.hpp"

namespace heatfront::building {
class PeriodRun;
}

// The name `heatfront::run` is that of the library's function.
namespace heatfront::driver {

struct Files {
  std::filesystem::path model;
  std::filesystem::path weather;
  input::Quirks quirks = input::Quirks::kFollowed;
};

struct Outputs {
  /// Each makes a sink for the ranks that it is given. Sinks are called in this order.
  std::vector<std::function<std::unique_ptr<output::Sink>(sync::Transport&)>> sinks;
  /// Rank 0's sinks then get the results of all zones, and every rank holds the whole model.
  bool need_all_zones = false;
  /// Whether the costs tell the writing of days from their stepping. A small model would feel the clock.
  bool are_timed = false;
};

/// It owns the run periods and their warm-ups, the placement of zones, the checkpoints and the sinks. With
/// several ranks every call is collective. After an exception it cannot go on.
class Driver {
 public:
  /// On several ranks it reads the model in parts, unless a controller, a method, the sequential engine, the
  /// options' own probes or the outputs need all of it.
  Driver(const Files& files, building::RunOptions options, const Outputs& outputs);

  /// Every rank gives the whole building. It and the weather must outlive the driver.
  Driver(const input::Building& building, const input::Weather& weather, building::RunOptions options,
         const Outputs& outputs);

  ~Driver();

  /// Over all run periods. Days of warm-up do not count.
  [[nodiscard]] std::size_t days_in_all() const;
  [[nodiscard]] std::size_t days_done() const;

  /// Runs until so many days are done and the sinks have them, or to the end. The first call sets the zones
  /// up, and restores a checkpoint if the options name one. Throws Stopped if they ask for a stop. Another
  /// method than the default one can only run to the end.
  void advance_to(std::size_t days);

  /// Leaves a checkpoint now, in the options' folder.
  void save();

  /// Runs the days that are left and finishes the sinks. The summary is whole on rank 0.
  output::Summary finish();

  /// The whole, or this rank's part.
  [[nodiscard]] const input::Building& building() const;

  /// The present run period, with its zones' states. There is one from the first advance until `finish`.
  [[nodiscard]] const building::PeriodRun& period() const;

  /// This rank's, so far.
  [[nodiscard]] const Costs& costs() const;

 private:
  class Run;
  std::unique_ptr<Run> run_;
};

}  // namespace heatfront::driver
