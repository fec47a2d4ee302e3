// A caller's ResultSink, which takes all zones on rank 0, as one of the driver's sinks.
#pragma once

#include <memory>

#include "models/building/simulate.hpp"
#include "models/output/sink.hpp"

namespace heatfront::driver {

/// It needs `Outputs::need_all_zones`, and both arguments must outlive it. Its state is what the options'
/// `save_results` returns.
std::unique_ptr<output::Sink> first_rank_sink(building::ResultSink& sink,
                                              const building::RunOptions& options);

// The rest is internal.

/// Results whose state is one string of bytes, as it always was before format 4.
void add_results_as_bytes(std::string bytes, sync::Snapshot& snapshot);

// Collective.
void save_callers_results(const building::Checkpointing& wishes, sync::Snapshot& snapshot,
                          sync::Transport& transport);
void resume_callers_results(const building::Checkpointing& wishes, const sync::Snapshot& snapshot,
                            sync::Transport& transport);

}  // namespace heatfront::driver
