// The run command: from two files to an output folder.
#include <fmt/core.h>

#include "cli/commands.hpp"
#include "cli/heap.hpp"
#include "cli/progress_bar.hpp"
#include "cli/stop_signals.hpp"
#include "cluster/agreement.hpp"
#include "models/report/report_sink.hpp"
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

output::Summary run_to_end(const RunCommand& command, const output::FolderWishes& wishes,
                           bool shows_progress) {
  if (!command.refusal.empty()) throw std::runtime_error(command.refusal);
  building::RunOptions options = command.options;
  cluster::on_every_rank(*options.transport, [&] {
    if (command.read_controller) options.controller = command.read_controller();
  });
  options.checkpointing = {.folder = wishes.folder,
                           .restart_from = command.restart,
                           .every_days = command.checkpoint_days,
                           .model_digest = "",
                           .must_stop = StopSignals::have_come,
                           .save_results = {},
                           .resume_results = {}};
  ProgressBar bar;
  if (shows_progress) options.on_progress = [&bar](double share_done) { bar.show(share_done); };
  driver::Driver driver({command.model, command.weather, command.quirks}, std::move(options),
                        outputs_of(command, wishes));
  const StopSignals signals;
  return driver.finish();
}

}  // namespace

ExitCode execute(const RunCommand& command) {
  sync::Transport& transport = *command.options.transport;
  prepare_heap(command.model, transport.size());
  const output::FolderWishes wishes{.folder = !command.folder.empty()    ? command.folder
                                              : !command.restart.empty() ? command.restart
                                                                         : ".",
                                    .names = command.names,
                                    .hdf5 = command.hdf5,
                                    .in_energyplus_order = command.in_energyplus_order,
                                    .has_other_method = command.options.method != nullptr,
                                    .warnings = command.warnings};
  const bool speaks = !command.quiet && transport.rank() == 0;
  output::Summary summary;
  driver::in_folder(wishes, command.restart, transport, [&](const driver::LastWords& last_words) {
    const runtime::BeforeFatalExit before_exit(last_words);
    summary = run_to_end(command, wishes, speaks);
  });
  if (!speaks) return kSuccess;
  for (const std::string& warning : summary.run.warnings)
    fmt::print(stderr, "warning: {}\n", output::one_line(warning));
  fmt::print("{}", output::summary_table(summary));
  return kSuccess;
}

}  // namespace heatfront::cli
