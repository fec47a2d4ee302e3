// Internal. Goes on from checkpoints of formats 1 to 3, which are one archive of the whole model.
#pragma once

#include "models/run/progress.hpp"

namespace heatfront::driver {

struct EarlierCheckpoint : Progress {
  std::string position;  ///< As PeriodRun::position.
  std::string results;

  template <class Archive>
  void serialize(Archive& archive, unsigned version);
};

/// Collective. Nothing is compared yet.
EarlierCheckpoint peek_at_earlier(const std::filesystem::path& folder, sync::Transport& transport);

/// Collective. Restores the run from `restart_from` of the options, if it is of the same input, which `now`
/// describes. The tally comes with a warning for what is doubtful.
EarlierCheckpoint restore_earlier(building::PeriodRun& run, const input::Building& building,
                                  const input::Weather& weather, const building::RunOptions& options,
                                  std::span<const cluster::InputPart> now);

}  // namespace heatfront::driver
