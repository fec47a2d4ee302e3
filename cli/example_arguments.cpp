// The arguments of the example command.
#include "cli/example_command.hpp"
#include "cli/options.hpp"

namespace heatfront::cli {

void add_example(CLI::App& app, Action& action) {
  CLI::App& example =
      *app.add_subcommand("example", "Run a model that comes with the program or one in Lua, or list them");
  auto& command = on_parsed<ExamplesCommand>(example, action);
  CLI::Option* name = example.add_option("name", command.name, "An example's name, or FILE.lua");
  example.add_option("--case", command.variant, "Which of a benchmark's cases")
      ->transform([](const std::string& text) { return input::upper_case(text); });
  CLI::Option* folder = example.add_option("-d,--output-directory", command.folder,
                                           "Gets NAME.csv and NAME.svg, or a benchmark's NAME.json");
  example.add_flag("--diagram", command.diagram, "Also write the model as NAME.dot, for Graphviz")
      ->needs(folder);
  example.add_flag("--source", command.source, "Print a Lua example's text, in place of running it")
      ->needs(name);
  add_script_options(example, command.script);
  add_engine_options(example, command.options);
}

}  // namespace heatfront::cli
