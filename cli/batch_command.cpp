#include "cli/batch_command.hpp"

#include <fmt/core.h>

#include "cli/progress_bar.hpp"
#include "cli/stop_signals.hpp"
#include "models/input/district/archetypes.hpp"

namespace heatfront::cli {
namespace {

void hand_batch_to_slurm(const BatchCommand& command) {
  const std::filesystem::path program = std::filesystem::read_symlink("/proc/self/exe");
  if (command.slurm.is_dry_run) {
    fmt::print("{}", district::slurm_script(command, program, command.slurm.options));
  } else {
    district::submit_batch(command, program, command.slurm.options);
  }
}

district::BatchSummary run_watched(const BatchCommand& command) {
  const StopSignals signals;
  ProgressBar bar;
  district::Batch batch = command;
  batch.must_stop = StopSignals::have_come;
  if (!command.quiet) batch.options.on_progress = [&bar](double share_done) { bar.show(share_done); };
  return district::run_batch(batch);
}

void print_batch_summary(const district::BatchSummary& summary, bool is_quiet) {
  for (const std::string& failure : summary.first_failures) fmt::print(stderr, "failed: {}\n", failure);
  if (summary.failed > summary.first_failures.size()) {
    fmt::print(stderr, "results.csv gives the reasons of all {} failures\n", summary.failed);
  }
  if (is_quiet) return;
  for (const std::string& warning : summary.warnings) fmt::print(stderr, "warning: {}\n", warning);
  fmt::print("{}", district::summary_text(summary));
  std::fflush(stdout);
}

}  // namespace

ExitCode execute(const BatchCommand& command) {
  const bool speaks = command.options.transport->rank() == 0;
  if (command.prints_archetypes) {
    if (speaks) fmt::print("{}", input::Archetypes::built_in_csv());
    return kSuccess;
  }
  if (command.slurm.is_made()) {
    if (speaks) hand_batch_to_slurm(command);
    return kSuccess;
  }
  const district::BatchSummary summary = run_watched(command);
  if (speaks) print_batch_summary(summary, command.quiet);
  return summary.failed == 0 ? kSuccess : kSomeBuildingsFailed;
}

}  // namespace heatfront::cli
