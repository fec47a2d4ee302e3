// The commands that read or write a model without simulating it.
#include <fmt/core.h>

#include "cli/commands.hpp"
#include "models/input/made_up_weather.hpp"
#include "models/output/output_file.hpp"
#include "models/output/variables.hpp"
#include "models/run/placement.hpp"

namespace heatfront::cli {

ExitCode execute(const CheckCommand& command) {
  input::Building building = input::read_building(command.model, command.quirks);
  building.warnings = building::model_warnings(building);
  const std::vector<std::string> of_outputs = output::select_columns(building).warnings;
  building.warnings.insert(building.warnings.end(), of_outputs.begin(), of_outputs.end());
  fmt::print("{}", input::check_report(building));
  return kSuccess;
}

ExitCode execute(const PartitionCommand& command) {
  fmt::print("{}", building::partition_report(input::read_building(command.model), command.quantum_k,
                                              command.ranks, command.threads));
  return kSuccess;
}

ExitCode execute(const GenerateCommand& command) {
  const auto generate = [&](const std::function<void(std::string_view)>& write) {
    if (command.grid) return input::write_grid_idf(*command.grid, write);
    write(input::made_up_epw());
  };
  if (command.file.empty()) {
    generate([](std::string_view text) { fmt::print("{}", text); });
  } else {
    output::OutputFile file(command.file);
    generate([&](std::string_view text) { file.write(text); });
    file.finish();
  }
  return kSuccess;
}

}  // namespace heatfront::cli
