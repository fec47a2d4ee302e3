// Internal. The page of one building, as a sink of its run.
#pragma once

#include <memory>

#include "models/output/sink.hpp"

namespace heatfront::report {

/// Rank 0 writes it, and needs the whole building and the results of all zones. It follows the summary's
/// sink.
std::unique_ptr<output::Sink> report_sink(std::filesystem::path folder, bool has_other_method,
                                          sync::Transport& transport);

}  // namespace heatfront::report
