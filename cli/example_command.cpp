// The example command: lists or runs the models that come with the program, or runs one in Lua.
#include "cli/example_command.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "cluster/agreement.hpp"
#include "models/examples/catalogue.hpp"
#include "models/examples/experiment.hpp"
#include "models/input/syntax/text.hpp"
#include "models/output/output_file.hpp"
#include "runtime/folder_lock.hpp"

namespace heatfront::cli {
namespace {

bool speaks(const ExamplesCommand& command) { return command.options.transport->rank() == 0; }

ExitCode refuse_example(const ExamplesCommand& command, const std::string& why) {
  if (speaks(command)) fmt::print(stderr, "{}\n", why);
  return kWrongUsage;
}

cluster::Request request_of(const ExamplesCommand& command) {
  return {command.options.engine, command.options.threads.value_or(0)};
}

/// Collective. Rank 0 gets the lock on the folder, if there is one.
std::unique_ptr<runtime::FolderLock> claim_folder(const ExamplesCommand& command) {
  std::unique_ptr<runtime::FolderLock> lock;
  sync::on_first_rank(*command.options.transport, [&] {
    if (!command.folder.empty())
      lock = std::make_unique<runtime::FolderLock>(command.folder, runtime::FolderLock::Use::kCommand);
  });
  return lock;
}

void write_beside(const ExamplesCommand& command, const std::string& file, const std::string& text) {
  output::write_file(std::filesystem::path(command.folder) / file, text);
}

ExitCode run_benchmark(const ExamplesCommand& command, const examples::Example& example) {
  const std::string& variant = command.variant.empty() ? example.cases.front() : command.variant;
  if (std::find(example.cases.begin(), example.cases.end(), variant) == example.cases.end()) {
    return refuse_example(
        command, fmt::format("--case: {} has the cases {}", example.name, fmt::join(example.cases, ", ")));
  }
  if (command.diagram) return refuse_example(command, "--diagram: a benchmark is too large to draw");
  const auto lock = claim_folder(command);
  const std::string result = example.run(variant, request_of(command), *command.options.transport);
  if (speaks(command)) fmt::print("{}", result);
  if (speaks(command) && !command.folder.empty()) write_beside(command, example.name + ".json", result);
  return kSuccess;
}

ExitCode run_figure(const ExamplesCommand& command, const std::string& name,
                    const std::function<examples::Figure(const examples::Setup&)>& draw) {
  if (!command.variant.empty()) return refuse_example(command, "--case: " + name + " has no cases");
  const auto lock = claim_folder(command);
  std::string diagram;
  const examples::Figure figure =
      draw({request_of(command), command.options.transport, command.diagram ? &diagram : nullptr});
  if (!speaks(command)) return kSuccess;
  fmt::print("{}", examples::to_text(figure));
  if (!command.folder.empty()) examples::write_figure(figure, command.folder, name);
  if (command.diagram) write_beside(command, name + ".dot", diagram);
  return kSuccess;
}

ExitCode run_script(const ExamplesCommand& command, scripting::Script script) {
  if (command.source) {
    if (speaks(command)) fmt::print("{}", script.text);
    return kSuccess;
  }
  script = command.script->applied_to(std::move(script));
  cluster::require_same_input(*command.options.transport, scripting::input_parts(script));
  return run_figure(command, std::filesystem::path(script.name).stem().string(),
                    [&](const examples::Setup& setup) { return examples::run(script, setup); });
}

ExitCode run_example(const ExamplesCommand& command, const examples::Example& example) {
  if (!example.script.empty())
    return run_script(command, {example.name + ".lua", std::string(example.script)});
  if (command.source || command.script->seed || !command.script->settings.empty()) {
    return refuse_example(
        command, "--source, --seed and --set are for models in Lua, and " + example.name + " is C++");
  }
  return example.draw != nullptr ? run_figure(command, example.name, example.draw)
                                 : run_benchmark(command, example);
}

}  // namespace

ExitCode execute(const ExamplesCommand& command) {
  input::NearestName nearest(command.name);
  const std::vector<examples::Example> catalogue = examples::catalogue();
  for (const examples::Example& example : catalogue) {
    if (example.name == command.name) return run_example(command, example);
    nearest.offer(example.name);
    if (!command.name.empty() || !speaks(command)) continue;
    fmt::print("{:<15}{}{}\n", example.name, example.purpose,
               example.cases.empty() ? "" : fmt::format(" (cases {})", fmt::join(example.cases, ", ")));
  }
  if (command.name.empty()) return kSuccess;
  if (input::same_word(std::filesystem::path(command.name).extension().string(), ".lua")) {
    scripting::Script script;
    cluster::on_every_rank(*command.options.transport,
                           [&] { script = scripting::read_script(command.name); });
    return run_script(command, std::move(script));
  }
  return refuse_example(
      command, fmt::format("{} is neither a .lua file nor one of those that `heatfront example` lists{}",
                           input::in_quotes(command.name), nearest.hint()));
}

}  // namespace heatfront::cli
