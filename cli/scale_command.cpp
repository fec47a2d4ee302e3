// The scale command: a model's speed-up, measured and predicted.
#include <fmt/core.h>
#include <unistd.h>

#include "cli/commands.hpp"
#include "cli/heap.hpp"
#include "cluster/agreement.hpp"
#include "cluster/scaling_report.hpp"
#include "models/output/output_file.hpp"
#include "models/run/forecast/forecast.hpp"
#include "models/run/scaling.hpp"
#include "runtime/folder_lock.hpp"

namespace heatfront::cli {
namespace {

cluster::Scaling study_event_loop(const ScaleCommand& command) {
  input::Building building;
  input::Weather weather;
  cluster::on_every_rank(*command.options.transport, [&] {
    building = input::read_building(command.model, command.quirks);
    weather = input::read_weather(command.weather);
  });
  return building::study_scaling(building, weather, command.options, command.days, command.latency_us * 1e-6);
}

}  // namespace

ExitCode execute(const ScaleCommand& command) {
  prepare_heap(command.model, 1);
  const std::filesystem::path folder = command.folder;
  sync::Transport& transport = *command.options.transport;
  std::optional<runtime::FolderLock> lock;
  driver::Profile profile;
  // It comes first, so that it has a fresh heap, as a run has.
  sync::on_first_rank(transport, [&] {
    lock.emplace(folder, runtime::FolderLock::Use::kCommand);
    profile = driver::measure_profile({command.model, command.weather, command.quirks}, command.options,
                                      command.days, command.checkpoint_days,
                                      folder / fmt::format(".scale-{}", getpid()));
  });
  cluster::Scaling scaling = study_event_loop(command);
  if (transport.rank() != 0) return kSuccess;

  const driver::Platform platform{.latency_s = scaling.latency_s,
                                  .network_bytes_s = command.network_gb_s * 1e9,
                                  .disk_bytes_s = command.disk_gb_s * 1e9};
  const std::vector<driver::Forecast> forecasts = driver::forecast(profile, scaling.predicted, platform);
  for (const driver::Forecast& run : forecasts)
    scaling.whole_run.push_back({run.ranks, run.seconds(), forecasts.front().seconds() / run.seconds()});
  output::write_file(folder / "whole-run.csv", driver::forecast_csv(forecasts));
  output::write_file(folder / "scaling.csv", cluster::scaling_csv(scaling));
  output::write_file(folder / "scaling.svg", cluster::scaling_svg(scaling));
  fmt::print("{}\n{}", cluster::scaling_table(scaling), driver::forecast_table(profile, forecasts, platform));
  return kSuccess;
}

}  // namespace heatfront::cli
