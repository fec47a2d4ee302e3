// One run period on the kernel: its warm-up, then its days, some at a time.
#pragma once

#include <memory>
#include <vector>

#include "kernel/sync/simulation.hpp"
#include "models/building/building_model.hpp"
#include "models/building/simulate.hpp"
#include "models/building/warm_up.hpp"

namespace heatfront::building {

/// With several ranks every call is collective, and results reach rank 0 alone.
class PeriodRun {
 public:
  PeriodRun(const input::Building& building, const input::Weather& weather, const input::RunPeriod& period,
            const RunOptions& options);

  [[nodiscard]] std::size_t days_done() const { return position_.days_done; }
  [[nodiscard]] std::size_t days_left() const { return scene_.days.size() - days_done(); }

  /// Repeats the first day once, until it has settled. From then on it runs the next days, at most
  /// `most_days` and as many as the buffer holds, and gives them to the sink. On several threads it holds
  /// back all but the period's last days until the next call, so that the sink works while zones are stepped.
  void advance(std::size_t most_days, ResultSink& sink);

  /// Gives the sink what is held back.
  void flush();

  sync::Simulation& simulation() { return simulation_; }

  /// What a checkpoint needs besides the simulation.
  [[nodiscard]] std::string position() const;
  void resume(std::string_view position);

  /// Adds this period's counts and warnings, and returns the change in all zones' accounts since the warm-up.
  HeatAccount report(RunReport& report) const;

 private:
  using DayOfZones = std::vector<std::array<ZoneHour, kHoursPerDay>>;

  struct Position {
    WarmUp warm_up;
    bool is_warm = false;
    std::size_t days_done = 0;
    std::vector<HeatAccount> opening_accounts{};

    template <class Archive>
    void serialize(Archive& archive, unsigned version);
  };

  /// The latest days that were run.
  struct Held {
    ResultSink* sink = nullptr;
    std::size_t first_day = 0;
    std::vector<DayOfZones> zones;
    std::vector<std::vector<float>> probed;  ///< For each day that the sink still lacks.
  };

  void warm_up_one_day();
  void run_days(std::size_t count);
  void give(std::size_t day, const DayOfZones& zones, std::span<float> probed, ResultSink& sink) const;
  [[nodiscard]] std::vector<HeatAccount> accounts() const;

  const input::Weather& weather_;
  const Probing& probing_;
  Scene scene_;
  ProbeTable probe_table_;
  BuildingModel model_;
  sync::Transport& transport_;
  sync::Simulation simulation_;
  std::vector<input::Index> local_zones_;
  std::vector<DayOfZones> buffer_;
  Time buffer_start_{};
  bool holds_back_;
  Held held_;
  Position position_;
};

}  // namespace heatfront::building
