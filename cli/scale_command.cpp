// The scale command: a model's speed-up, measured and predicted.
#include <fmt/core.h>

#include "cli/commands.hpp"
#include "cluster/agreement.hpp"
#include "cluster/scaling_report.hpp"
#include "models/output/output_file.hpp"
#include "models/run/scaling.hpp"
#include "runtime/folder_lock.hpp"

namespace heatfront::cli {

ExitCode execute(const ScaleCommand& command) {
  const std::filesystem::path folder = command.folder;
  sync::Transport& transport = *command.options.transport;
  input::Building building;
  input::Weather weather;
  cluster::on_every_rank(transport, [&] {
    building = input::read_building(command.model, command.quirks);
    weather = input::read_weather(command.weather);
  });
  std::optional<runtime::FolderLock> lock;
  sync::on_first_rank(transport, [&] { lock.emplace(folder, runtime::FolderLock::Use::kCommand); });
  const cluster::Scaling scaling =
      building::study_scaling(building, weather, command.options, command.days, command.latency_us * 1e-6);
  if (transport.rank() != 0) return kSuccess;
  output::write_file(folder / "scaling.csv", cluster::scaling_csv(scaling));
  output::write_file(folder / "scaling.svg", cluster::scaling_svg(scaling));
  fmt::print("{}", cluster::scaling_table(scaling));
  return kSuccess;
}

}  // namespace heatfront::cli
