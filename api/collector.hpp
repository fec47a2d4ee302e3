// Internal. The sink that keeps a run's series in memory.
#pragma once

#include "api/heatfront.hpp"
#include "models/output/sink.hpp"

namespace heatfront::api {

/// For one rank, after the summary's sink. It fills `results`, which must outlive it.
std::unique_ptr<output::Sink> collector(const Options& options, const Extras& extras, Results& results);

}  // namespace heatfront::api
