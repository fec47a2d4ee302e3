// Internal. All that decides a run's results, as ranks, restarts and batches compare it.
#pragma once

#include <span>

#include "cluster/agreement.hpp"
#include "models/building/simulate.hpp"

namespace heatfront::building {

/// A function for RunOptions::controller that can say what it was made of, so that ranks can compare it.
/// A restart need not: its models' states are checked as they are restored.
struct DescribedController {
  std::function<void(Controls&)> assemble;
  std::vector<cluster::InputPart> parts;

  void operator()(Controls& controls) const { assemble(controls); }
};

/// Appends the time and value of each step. Stored digests are of these, so their order must stay.
void append_steps(const input::Schedule& schedule, std::vector<double>& numbers);

/// Of all that a run can use of it: the site, every series, the dates, the special days and the ground. So
/// it sees a change that a program makes in memory, and not how a file was saved.
cluster::InputPart weather_part(const input::Weather& weather);

/// The model's file and its schedule files, by their bytes; the weather; and the settings.
std::vector<cluster::InputPart> input_parts(std::span<const input::SourceFile> sources, input::Quirks quirks,
                                            const cluster::InputPart& weather, const RunOptions& options);
std::vector<cluster::InputPart> input_parts(const input::Building& building, const input::Weather& weather,
                                            const RunOptions& options);

/// Checkpoints and batches store it, so neither it nor a part's role or value may change between releases.
std::string input_digest(std::span<const cluster::InputPart> parts);

/// A line for each part that is not as it was.
std::string changes_between(std::span<const cluster::InputPart> saved,
                            std::span<const cluster::InputPart> now);

/// Collective. Also compares the controller, and the options without which ranks would not keep in step.
void require_same_run(const input::Building& building, const input::Weather& weather,
                      const RunOptions& options);

}  // namespace heatfront::building
