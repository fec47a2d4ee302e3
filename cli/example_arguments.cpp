// The arguments of the example command.
#include "cli/options.hpp"
#include "models/examples/catalogue.hpp"

namespace heatfront::cli {

void add_example(CLI::App& app, Action& action) {
  CLI::App& example = *app.add_subcommand("example", "Run a model that comes with the program, or list them");
  auto& command = on_parsed<ExampleCommand>(example, action);
  std::vector<std::string> names;
  for (const examples::Example& known : examples::catalogue()) names.push_back(known.name);
  example.add_option("name", command.name)->check(CLI::IsMember(names));
  example.add_option("--case", command.variant, "Which of the example's cases")
      ->transform([](const std::string& text) { return input::upper_case(text); });
  example.add_option("-d,--output-directory", command.folder, "Also gets the result, as NAME.json");
  add_engine_options(example, command.options);
}

}  // namespace heatfront::cli
