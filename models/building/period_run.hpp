// One run period on the kernel: its warm-up, then its days, some at a time.
#pragma once

#include <memory>
#include <vector>

#include "kernel/sync/simulation.hpp"
#include "models/building/building_model.hpp"
#include "models/building/simulate.hpp"

namespace heatfront::building {

/// With several ranks every call is collective, and results reach rank 0 alone.
class PeriodRun {
 public:
  PeriodRun(const input::Building& building, const input::Weather& weather, const input::RunPeriod& period,
            const RunOptions& options);

  /// Repeats the first day until it has settled.
  void warm_up();

  [[nodiscard]] std::size_t days_left() const { return scene_.days.size() - days_done_; }

  /// Runs the next days, at most `most_days` and as many as the buffer holds, and gives them to the sink.
  void advance(std::size_t most_days, ResultSink& sink);

  /// Adds this period's counts and warnings, and returns the change in all zones' accounts since the warm-up.
  HeatAccount report(RunReport& report) const;

 private:
  using DayOfZones = std::vector<std::array<ZoneHour, kHoursPerDay>>;

  void run_days(std::size_t count);
  [[nodiscard]] std::vector<HeatAccount> accounts() const;

  Scene scene_;
  BuildingModel model_;
  sync::Transport& transport_;
  sync::Simulation simulation_;
  std::vector<input::Index> local_zones_;
  std::vector<DayOfZones> buffer_;
  Time buffer_start_{};
  std::size_t days_done_ = 0;
  int warm_up_days_ = 0;
  bool has_settled_ = false;
  std::vector<HeatAccount> opening_accounts_;
};

}  // namespace heatfront::building
