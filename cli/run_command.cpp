// The run command: from two files to an output folder.
#include <fmt/core.h>

#include <chrono>
#include <fstream>
#include <sstream>

#include "cli/commands.hpp"
#include "cli/progress_bar.hpp"
#include "cli/stop_signals.hpp"
#include "models/output/output_folder.hpp"

namespace heatfront::cli {
namespace {

/// Only rank 0 gets results.
struct NoResults : building::ResultSink {
  void add(const building::DayResults& /*results*/) override {}
};

/// Empty for a pipe, which cannot be read twice.
std::string digest_of(const std::filesystem::path& file) {
  if (!std::filesystem::is_regular_file(file)) return "";
  std::ostringstream bytes;
  bytes << std::ifstream(file, std::ios::binary).rdbuf();
  return std::to_string(std::hash<std::string_view>()(bytes.view()));
}

}  // namespace

ExitCode execute(const RunCommand& command) {
  const auto start = std::chrono::steady_clock::now();
  sync::Transport& transport = *command.options.transport;
  const std::string path = !command.folder.empty()    ? command.folder
                           : !command.restart.empty() ? command.restart
                                                      : ".";
  sync::on_first_rank(transport, [&] { output::OutputFolder::withdraw_summary(path); });
  const input::Building building = input::read_building(command.model);
  const input::Weather weather = input::read_weather(command.weather);
  std::optional<output::OutputFolder> folder;
  sync::on_first_rank(transport, [&] { folder.emplace(path, building); });

  const StopSignals signals;
  building::RunOptions options = command.options;
  options.checkpointing = {
      .folder = path,
      .restart_from = command.restart,
      .every_days = command.checkpoint_days,
      .model_digest = digest_of(command.model),
      .must_stop = StopSignals::have_come,
      .save_results = [&] { return folder->save(); },
      .resume_results = [&](std::string_view saved) { folder->resume(command.restart, saved); },
  };
  if (!folder) {
    NoResults none;
    building::simulate(building, weather, options, none);
    return kSuccess;
  }

  building::RunReport report;
  {
    ProgressBar bar;
    if (!command.quiet) options.on_progress = [&bar](double share_done) { bar.show(share_done); };
    report = building::simulate(building, weather, options, *folder);
  }
  const output::Summary summary = folder->finish(
      std::move(report), std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
  if (command.quiet) return kSuccess;
  for (const std::string& warning : summary.run.warnings) fmt::print(stderr, "warning: {}\n", warning);
  fmt::print("{}", output::summary_table(summary));
  return kSuccess;
}

}  // namespace heatfront::cli
