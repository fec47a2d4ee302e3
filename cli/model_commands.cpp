// The commands that read or write a model without simulating it.
#include <fmt/core.h>

#include "cli/commands.hpp"
#include "models/building/solar/solar_model.hpp"
#include "models/output/output_file.hpp"
#include "models/output/variables.hpp"

namespace heatfront::cli {

ExitCode execute(const CheckCommand& command) {
  input::Building building = input::read_building(command.model);
  for (const auto& warnings :
       {building::solar_warnings(building), output::select_columns(building).warnings}) {
    building.warnings.insert(building.warnings.end(), warnings.begin(), warnings.end());
  }
  fmt::print("{}", input::check_report(building));
  return kSuccess;
}

ExitCode execute(const GenerateCommand& command) {
  const std::string text = input::grid_idf(command.grid);
  if (command.file.empty()) {
    fmt::print("{}", text);
    return kSuccess;
  }
  output::OutputFile file(command.file);
  file.write(text);
  file.finish();
  return kSuccess;
}

}  // namespace heatfront::cli
