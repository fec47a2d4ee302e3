// The scale command: a model's speed-up, measured and predicted.
#include <fmt/core.h>

#include "cli/commands.hpp"
#include "cluster/scaling_report.hpp"
#include "models/building/scaling.hpp"
#include "models/output/output_file.hpp"

namespace heatfront::cli {

ExitCode execute(const ScaleCommand& command) {
  const input::Building building = input::read_building(command.model);
  const input::Weather weather = input::read_weather(command.weather);
  const std::filesystem::path folder = command.folder;
  sync::Transport& transport = *command.options.transport;
  sync::on_first_rank(transport, [&] { std::filesystem::create_directories(folder); });
  const cluster::Scaling scaling =
      building::study_scaling(building, weather, command.options, command.days, command.latency_us * 1e-6);
  if (transport.rank() != 0) return kSuccess;
  output::write_file(folder / "scaling.csv", cluster::scaling_csv(scaling));
  output::write_file(folder / "scaling.svg", cluster::scaling_svg(scaling));
  fmt::print("{}", cluster::scaling_table(scaling));
  return kSuccess;
}

}  // namespace heatfront::cli
