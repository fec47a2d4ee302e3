// The batch command.
#pragma once

#include "cli/commands.hpp"
#include "models/district/batch.hpp"

namespace heatfront::cli {

struct BatchCommand : district::Batch {
  bool quiet = false;
  bool prints_archetypes = false;
  SlurmRequest slurm;
};

/// Every rank runs it.
ExitCode execute(const BatchCommand& command);

}  // namespace heatfront::cli
