#include "cli/district_command.hpp"

#include <fmt/core.h>

#include "models/output/output_file.hpp"

namespace heatfront::cli {

ExitCode execute(const GenerateDistrictCommand& command) {
  for (const std::filesystem::path& given : {command.footprints, command.weather, command.archetypes}) {
    if (std::error_code absent; std::filesystem::equivalent(given, command.file, absent))
      throw std::runtime_error("the model would replace " + given.string() + "; name another file with -o");
  }
  const district::DistrictModel model = district::district_model(command);
  if (command.file.empty()) {
    fmt::print("{}", model.idf);
  } else {
    output::write_file(command.file, model.idf);
  }

  for (const std::string& failure : model.failures) fmt::print(stderr, "failed: {}\n", failure);
  if (!command.quiet) {
    for (const std::string& warning : model.warnings) fmt::print(stderr, "warning: {}\n", warning);
    fmt::print(command.file.empty() ? stderr : stdout, "{}", district::summary_text(model));
  }
  return model.failures.empty() ? kSuccess : kSomeBuildingsFailed;
}

}  // namespace heatfront::cli
