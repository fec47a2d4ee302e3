// When a building's run leaves a checkpoint, and how it goes on from one.
#pragma once

#include "cluster/agreement.hpp"
#include "kernel/sync/checkpoints.hpp"
#include "models/building/period_run.hpp"

namespace heatfront::building {

/// What the finished periods of a run add up to.
struct Tally {
  std::size_t periods = 0;
  std::size_t days = 0;
  double missing_j = 0;
  double entered_j = 0;
  RunReport report;
};

/// It does nothing unless the options ask for it. Every call is collective.
class Checkpointer {
 public:
  Checkpointer(const input::Building& building, const input::Weather& weather, const RunOptions& options,
               Tally& tally);

  /// That of the checkpoint to restart from, which may yet turn out to be another model's; or zero.
  [[nodiscard]] std::size_t first_period() const;

  /// For each period. The first is restored, with the tally and the results, if this is a restart.
  void begin(PeriodRun& run);

  /// Throws after saving if the run must stop.
  void save_if_due(PeriodRun& run);

  [[nodiscard]] std::size_t days_until_due(const PeriodRun& run) const;

 private:
  [[nodiscard]] std::vector<cluster::InputPart> input() const;
  sync::Checkpoints::Restored restore_if_same(PeriodRun& run,
                                              const std::vector<cluster::InputPart>& saved) const;
  sync::Checkpoints::Restored restore_earlier_format(PeriodRun& run) const;
  void restore(PeriodRun& run);
  void save(PeriodRun& run);

  const input::Building& building_;
  const input::Weather& weather_;
  const RunOptions& options_;
  const Checkpointing* wishes_;  ///< Null for no checkpoints at all.
  Tally& tally_;
  std::size_t every_days_ = 0;
  std::optional<std::size_t> saved_day_;  ///< Of the folder's latest checkpoint.
  bool has_begun_ = false;
};

}  // namespace heatfront::building
