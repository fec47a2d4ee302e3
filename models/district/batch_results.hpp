// The files that a batch leaves.
#pragma once

#include "models/district/building_job.hpp"
#include "models/district/journal.hpp"

namespace heatfront::district {

/// What became of one building.
struct Outcome {
  std::string inputs;   ///< Of its record; empty if it failed.
  std::string failure;  ///< Why.
};

/// Throws if the batch would write over one of its own input files.
void refuse_to_overwrite_input(const Batch& batch);

/// Writes the tables, and summary.json last. Completes `summary`, which comes with its seconds and the counts
/// of simulated and reused buildings.
void write_results(const Batch& batch, const BuildingJobs& jobs, const Journal& journal,
                   std::span<const Outcome> outcomes, BatchSummary& summary);

}  // namespace heatfront::district
