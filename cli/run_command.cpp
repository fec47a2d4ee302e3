// The run command: from two files to an output folder.
#include <fmt/core.h>

#include <chrono>

#include "cli/commands.hpp"
#include "cli/heap.hpp"
#include "cli/progress_bar.hpp"
#include "cli/stop_signals.hpp"
#include "cluster/agreement.hpp"
#include "models/output/output_folder.hpp"
#include "models/report/building_report.hpp"
#include "runtime/exhaustion.hpp"
#include "runtime/folder_lock.hpp"

namespace heatfront::cli {
namespace {

/// Only rank 0 gets results.
struct NoResults : building::ResultSink {
  void add(const building::DayResults& /*results*/) override {}
};

class Stopwatch {
 public:
  [[nodiscard]] double seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  }

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

/// Adds to `options` what the outputs need of the run.
output::Plan plan_outputs(const RunCommand& command, const input::Building& building,
                          const input::Weather& weather, building::RunOptions& options) {
  output::Selection selection = output::select_columns(
      building, {.has_other_method = options.method != nullptr,
                 .in_energyplus_order = command.in_energyplus_order,
                 .elevation_m = input::simulated_location(building.site, weather).elevation_m});
  selection.warnings.insert(selection.warnings.end(), command.warnings.begin(), command.warnings.end());
  if (command.report) report::add_probes(building, options);
  output::add_probes(selection.columns, building, options.probing);
  return {{building, weather, building::periods_to_run(building, options)},
          std::move(selection),
          options.probing,
          command.names,
          command.hdf5};
}

output::Attachment as_attachment(const std::shared_ptr<report::BuildingReport>& page) {
  return {
      [page](const building::DayResults& results) { page->add(results); }, [page] { return page->save(); },
      [page](const std::filesystem::path& earlier, std::string_view saved) { page->resume(earlier, saved); },
      [page](const output::Summary& summary) { page->finish(summary); }};
}

void run_into(const std::string& path, const RunCommand& command, const Stopwatch& stopwatch) {
  sync::Transport& transport = *command.options.transport;
  sync::on_first_rank(transport, [&] { output::OutputFolder::withdraw_results(path, command.names); });
  if (!command.refusal.empty()) throw std::runtime_error(command.refusal);
  input::Building building;
  input::Weather weather;
  building::RunOptions options = command.options;
  std::optional<output::Plan> plan;
  cluster::on_every_rank(transport, [&] {
    building = input::read_building(command.model, command.quirks);
    weather = input::read_weather(command.weather);
    if (command.read_controller) options.controller = command.read_controller();
    plan.emplace(plan_outputs(command, building, weather, options));
  });
  std::optional<output::OutputFolder> folder;
  sync::on_first_rank(transport, [&] {
    folder.emplace(path, std::move(*plan));
    if (!command.report) return;
    folder->attach(
        as_attachment(std::make_shared<report::BuildingReport>(path, building, weather, options.probing)));
  });

  const StopSignals signals;
  options.checkpointing = {
      .folder = path,
      .restart_from = command.restart,
      .every_days = command.checkpoint_days,
      .model_digest = "",
      .must_stop = StopSignals::have_come,
      .save_results = [&] { return folder->save(); },
      .resume_results = [&](std::string_view saved) { folder->resume(command.restart, saved); },
  };
  if (!folder) {
    NoResults none;
    building::simulate(building, weather, options, none);
    return;
  }

  building::RunReport report;
  {
    ProgressBar bar;
    if (!command.quiet) options.on_progress = [&bar](double share_done) { bar.show(share_done); };
    report = building::simulate(building, weather, options, *folder);
  }
  const output::Summary summary = folder->finish(std::move(report), stopwatch.seconds());
  if (command.quiet) return;
  for (const std::string& warning : summary.run.warnings)
    fmt::print(stderr, "warning: {}\n", output::one_line(warning));
  fmt::print("{}", output::summary_table(summary));
}

}  // namespace

ExitCode execute(const RunCommand& command) {
  const Stopwatch stopwatch;
  prepare_heap(command.model);
  const std::string path = !command.folder.empty()    ? command.folder
                           : !command.restart.empty() ? command.restart
                                                      : ".";
  sync::Transport& transport = *command.options.transport;
  // Outside the handler below, which writes to the folder.
  std::optional<runtime::FolderLock> lock;
  sync::on_first_rank(transport, [&] {
    if (!command.restart.empty()) runtime::FolderLock::require_unused(command.restart);
    lock.emplace(path, runtime::FolderLock::Use::kCommand);
  });
  const auto record_failure = [&](const std::string& cause) {
    if (lock) output::OutputFolder::record_failure(path, command.names, cause, stopwatch.seconds());
  };
  const runtime::BeforeFatalExit last_words([&](const std::string& cause) {
    if (lock) lock->pass_to_this_thread();
    record_failure(cause);
  });
  try {
    run_into(path, command, stopwatch);
  } catch (const std::exception& error) {
    record_failure(error.what());
    throw;
  }
  return kSuccess;
}

}  // namespace heatfront::cli
