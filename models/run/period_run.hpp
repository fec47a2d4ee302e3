// One run period on the kernel: its warm-up, then its days, some at a time.
#pragma once

#include <memory>
#include <vector>

#include "kernel/sync/share.hpp"
#include "kernel/sync/simulation.hpp"
#include "kernel/sync/snapshot.hpp"
#include "models/building/building_model.hpp"
#include "models/building/simulate.hpp"
#include "models/building/warm_up.hpp"

namespace heatfront::driver {
struct Division;
}

namespace heatfront::building {

/// With several ranks every call is collective.
class PeriodRun {
 public:
  /// Which zones' results a rank's sink gets.
  enum class Delivery : std::uint8_t {
    kAllToFirstRank,  ///< The other ranks' sinks are not called.
    kOwn,
    kOwnAndAllToFirstRank,
  };

  /// Of a whole building, whose results reach rank 0 alone.
  PeriodRun(const input::Building& building, const input::Weather& weather, const input::RunPeriod& period,
            const RunOptions& options);

  /// A part comes with its division, and delivers only its own zones.
  PeriodRun(const input::Building& building, const input::Weather& weather, const input::RunPeriod& period,
            const RunOptions& options, const driver::Division* division, Delivery delivery);

  [[nodiscard]] std::size_t days_done() const { return position_.days_done; }
  [[nodiscard]] std::size_t days_left() const { return scene_.days.size() - days_done(); }
  [[nodiscard]] bool is_warm() const { return position_.is_warm; }

  /// Repeats the first day once, until it has settled. From then on it runs the next days, at most
  /// `most_days` and as many as the buffer holds, and gives them to the sink. On several threads it holds
  /// back all but the period's last days until the next call, so that the sink works while zones are stepped.
  void advance(std::size_t most_days, ResultSink& sink);

  /// Gives the sink what is held back.
  void flush();

  sync::Simulation& simulation() { return simulation_; }
  [[nodiscard]] const Topology& topology() const { return model_.topology(); }

  /// Those that this rank steps, rising.
  [[nodiscard]] std::span<const input::Index> own_zones() const { return local_zones_; }

  /// Of an own zone, since the period began.
  [[nodiscard]] std::uint64_t steps_of(input::Index zone) const {
    return model_.account(simulation_, zone).steps;
  }

  /// All of its state, the simulation's too. `restore` is for a run that has not advanced.
  void save(sync::Snapshot& snapshot);
  void restore(sync::Snapshot& snapshot);

  /// What a checkpoint of a whole building needs besides the simulation. That of rank 0 holds all zones.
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

  void observe_zones();
  void warm_up_one_day();
  void run_days(std::size_t count);
  void give(std::size_t day, const DayOfZones& zones, std::span<float> probed, ResultSink& sink) const;
  [[nodiscard]] std::vector<sync::Snapshot::Key> own_numbers() const;

  const input::Weather& weather_;
  const Probing& probing_;
  sync::Transport& transport_;
  Delivery delivery_;
  std::size_t days_at_once_;
  Scene scene_;
  ProbeTable probe_table_;
  BuildingModel model_;
  std::unique_ptr<sync::Share> share_;  ///< Null for a whole building.
  sync::Simulation simulation_;
  std::vector<input::Index> local_zones_;
  std::vector<DayOfZones> buffer_;
  Time buffer_start_{};
  bool holds_back_;
  Held held_;
  Position position_;
};

}  // namespace heatfront::building
