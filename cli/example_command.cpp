// The example command: lists or runs the models that come with the program.
#include <fmt/format.h>

#include <algorithm>

#include "cli/commands.hpp"
#include "models/examples/catalogue.hpp"
#include "models/output/output_file.hpp"

namespace heatfront::cli {

ExitCode execute(const ExampleCommand& command) {
  sync::Transport& transport = *command.options.transport;
  const bool speaks = transport.rank() == 0;
  for (const examples::Example& example : examples::catalogue()) {
    const std::string cases = fmt::format("{}", fmt::join(example.cases, ", "));
    if (command.name.empty() && speaks)
      fmt::print("{:<10}{} (cases {})\n", example.name, example.purpose, cases);
    if (example.name != command.name) continue;

    const std::string& variant = command.variant.empty() ? example.cases.front() : command.variant;
    if (std::find(example.cases.begin(), example.cases.end(), variant) == example.cases.end()) {
      if (speaks) fmt::print(stderr, "--case: {} has the cases {}\n", example.name, cases);
      return kWrongUsage;
    }
    const std::string result =
        example.run(variant, {command.options.engine, command.options.threads.value_or(0)}, transport);
    if (speaks) fmt::print("{}", result);
    if (!speaks || command.folder.empty()) continue;
    std::filesystem::create_directories(command.folder);
    output::write_file(std::filesystem::path(command.folder) / (example.name + ".json"), result);
  }
  return kSuccess;
}

}  // namespace heatfront::cli
