// The run command: from two files to an output folder.
#include <fmt/core.h>

#include "cli/commands.hpp"
#include "cli/heap.hpp"
#include "cli/progress_bar.hpp"
#include "cli/stop_signals.hpp"
#include "cluster/agreement.hpp"
#include "models/report/report_sink.hpp"
#include "models/run/checkpointer.hpp"
#include "models/run/folder_run.hpp"
#include "runtime/exhaustion.hpp"

namespace heatfront::cli {
namespace {

driver::Outputs outputs_of(const RunCommand& command, const output::FolderWishes& wishes) {
  driver::Outputs outputs = driver::folder_outputs(wishes);
  if (!command.report) return outputs;
  outputs.need_all_zones = true;
  outputs.sinks.insert(outputs.sinks.end() - 1, [&wishes](sync::Transport& ranks) {
    return report::report_sink(wishes.folder, wishes.has_other_method, ranks);
  });
  return outputs;
}

/// Under a wall time, the first checkpoint is at once, to learn how long one takes.
building::Checkpointing checkpointing_of(const RunCommand& command) {
  std::optional<WallTime> wall_time(command.wall_time);
  return {.folder = command.output_folder(),
          .restart_from = command.restart,
          .every_days = command.checkpoint_days,
          .model_digest = "",
          .must_stop =
              [wall_time]() mutable {
                return StopSignals::have_come() ||
                       (wall_time && wall_time->is_nearly_over(since_program_start()));
              },
          .save_results = {},
          .resume_results = {},
          .resume = command.resumes,
          .must_save =
              [is_untimed = wall_time.has_value()]() mutable {
                const bool is_asked = take_checkpoint_signal();
                return std::exchange(is_untimed, false) || is_asked;
              }};
}

/// Lets the stretches of days grow no faster than a WallTime expects.
void advance_by_doubling(driver::Driver& driver) {
  for (std::size_t days = 1; driver.days_done() + days < driver.days_in_all(); days *= 2)
    driver.advance_to(driver.days_done() + days);
}

output::Summary run_to_end(const RunCommand& command, const output::FolderWishes& wishes,
                           bool shows_progress) {
  if (!command.refusal.empty()) throw std::runtime_error(command.refusal);
  building::RunOptions options = command.options;
  cluster::on_every_rank(*options.transport, [&] {
    if (command.read_controller) options.controller = command.read_controller();
  });
  options.checkpointing = checkpointing_of(command);
  ProgressBar bar;
  if (shows_progress) options.on_progress = [&bar](double share_done) { bar.show(share_done); };
  driver::Driver driver({command.model, command.weather, command.quirks}, std::move(options),
                        outputs_of(command, wishes));
  const StopSignals signals;
  if (command.wall_time) advance_by_doubling(driver);
  return driver.finish();
}

/// Collective. Throws if the run was stopped by a signal, after which a script should not start it again.
ExitCode exit_after(const driver::Stopped& stop, sync::Transport& transport) {
  ignore_termination();
  if (transport.any(StopSignals::have_come())) throw stop;
  if (transport.rank() == 0) fmt::print(stderr, "the wall time is nearly over: {}\n", stop.what());
  return kOutOfWallTime;
}

}  // namespace

ExitCode execute(const RunCommand& command) {
  sync::Transport& transport = *command.options.transport;
  if (command.slurm.is_made()) {
    sync::on_first_rank(transport, [&] { hand_to_slurm(command); });
    return kSuccess;
  }
  prepare_heap(command.model, transport.size());
  const output::FolderWishes wishes{.folder = command.output_folder(),
                                    .names = command.names,
                                    .hdf5 = command.hdf5,
                                    .in_energyplus_order = command.in_energyplus_order,
                                    .has_other_method = command.options.method != nullptr,
                                    .warnings = command.warnings};
  const bool speaks = !command.quiet && transport.rank() == 0;
  output::Summary summary;
  try {
    driver::in_folder(wishes, command.restart, transport, [&](const driver::LastWords& last_words) {
      const runtime::BeforeFatalExit before_exit(last_words);
      summary = run_to_end(command, wishes, speaks);
    });
  } catch (const driver::Stopped& stop) {
    return exit_after(stop, transport);
  }
  if (!speaks) return kSuccess;
  for (const std::string& warning : summary.run.warnings)
    fmt::print(stderr, "warning: {}\n", output::one_line(warning));
  fmt::print("{}", output::summary_table(summary));
  return kSuccess;
}

}  // namespace heatfront::cli
