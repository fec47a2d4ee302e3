// When a building's run leaves a checkpoint, and how it goes on from one.
#pragma once

#include "cluster/agreement.hpp"
#include "kernel/sync/checkpoints.hpp"
#include "kernel/sync/snapshot_files.hpp"
#include "models/run/period_run.hpp"

namespace heatfront::driver {

/// The run was asked to stop, and has left a checkpoint. Every rank throws it.
class Stopped : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace heatfront::driver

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
  /// The results' part in a checkpoint.
  struct Results {
    std::function<void(sync::Snapshot&)> save;
    std::function<void(sync::Snapshot&)> resume;
  };

  /// With the results that the options' own two functions save and resume.
  Checkpointer(const input::Building& building, const input::Weather& weather, const RunOptions& options,
               Tally& tally);

  /// It looks at the building and the weather only from `begin` on.
  Checkpointer(const input::Building& building, const input::Weather& weather, const RunOptions& options,
               Tally& tally, Results results);

  [[nodiscard]] bool restarts() const { return wishes_ != nullptr && !wishes_->restart_from.empty(); }

  /// A checkpoint from before shards can only be restored into the whole model.
  [[nodiscard]] bool needs_whole_model() const { return restarts() && !stored().snapshot; }

  /// That of the checkpoint to restart from, which may yet turn out to be another model's; or zero.
  [[nodiscard]] std::size_t first_period() const;

  /// For each period. The first is restored, with the tally and the results, if this is a restart.
  void begin(PeriodRun& run);

  /// Throws driver::Stopped after saving if the run must stop.
  void save_if_due(PeriodRun& run);

  /// Whether due or not. Throws if the options name no folder.
  void save(PeriodRun& run);

  [[nodiscard]] std::size_t days_until_due(const PeriodRun& run) const;

 private:
  [[nodiscard]] sync::StoredSnapshot& stored() const;
  [[nodiscard]] std::vector<cluster::InputPart> input() const;
  void restore(PeriodRun& run);

  const input::Building& building_;
  const input::Weather& weather_;
  const RunOptions& options_;
  const Checkpointing* wishes_;  ///< Null for no checkpoints at all.
  Tally& tally_;
  Results results_;
  mutable std::optional<sync::StoredSnapshot>
      stored_;  ///< From when it is first needed until it is restored.
  std::size_t every_days_ = 0;
  std::optional<std::size_t> saved_day_;  ///< Of the folder's latest checkpoint.
  bool has_begun_ = false;
};

}  // namespace heatfront::building
