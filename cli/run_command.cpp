// The run command: from two files to an output folder.
#include <fmt/core.h>

#include <chrono>

#include "cli/commands.hpp"
#include "cli/progress_bar.hpp"
#include "models/output/output_folder.hpp"

namespace heatfront::cli {

ExitCode execute(const RunCommand& command) {
  const auto start = std::chrono::steady_clock::now();
  output::OutputFolder::withdraw_summary(command.folder);
  const input::Building building = input::read_building(command.model);
  const input::Weather weather = input::read_weather(command.weather);
  output::OutputFolder folder(command.folder, building);

  building::RunReport report;
  {
    ProgressBar bar;
    building::RunOptions options = command.options;
    if (!command.quiet) options.on_progress = [&bar](double share_done) { bar.show(share_done); };
    report = building::simulate(building, weather, options, folder);
  }
  const output::Summary summary = folder.finish(
      std::move(report), std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
  if (command.quiet) return kSuccess;
  for (const std::string& warning : summary.run.warnings) fmt::print(stderr, "warning: {}\n", warning);
  fmt::print("{}", output::summary_table(summary));
  return kSuccess;
}

}  // namespace heatfront::cli
