#include "cli/arguments.hpp"

#include <CLI/CLI.hpp>
#include <algorithm>
#include <map>
#include <memory>

namespace heatfront::cli {
namespace {

using Action = std::function<ExitCode()>;

constexpr int kMostThreads = 4096;

/// Makes `command`, as the options will have filled it, the action once its subcommand is parsed.
template <class Command>
Command& on_parsed(CLI::App& subcommand, Action& action) {
  const auto command = std::make_shared<Command>();
  subcommand.callback([command, &action] { action = [command] { return execute(*command); }; });
  return *command;
}

template <class Value, class Store>
void add_choice(CLI::App& app, const std::string& flag, std::map<std::string, Value> values, Store store,
                const std::string& help) {
  std::vector<std::string> names;
  names.reserve(values.size());
  for (const auto& entry : values) names.push_back(entry.first);
  app.add_option_function<std::string>(
         flag, [values = std::move(values), store](const std::string& name) { store(values.at(name)); }, help)
      ->transform(CLI::IsMember(names, CLI::ignore_case));
}

void add_run_options(CLI::App& app, building::RunOptions& options) {
  app.add_flag("-a,--annual", options.whole_year,
               "Simulate a whole year in place of the model's run periods");
  app.add_option_function<int>(
         "-j,--jobs", [&options](int threads) { options.threads = threads; }, "Threads")
      ->check(CLI::Range(1, kMostThreads));
  std::map<std::string, sync::Engine> engines;
  for (const auto engine :
       {sync::Engine::kSequential, sync::Engine::kConservative, sync::Engine::kOptimistic}) {
    engines.emplace(sync::to_string(engine), engine);
  }
  add_choice(
      app, "--sync", engines, [&options](sync::Engine engine) { options.engine = engine; },
      "How workers keep in step; chosen to suit the model when absent");
  app.add_option("--quantum", options.quantum_k, "In kelvin: smaller is more accurate and slower")
      ->check(CLI::Range(building::kLeastQuantumK, building::kMostQuantumK))
      ->capture_default_str();
  app.add_option("--instruction-set", options.instruction_set,
                 "AVX-512, AVX2, SSE4 or baseline; the fastest when absent");
}

void add_run(CLI::App& app, Action& action) {
  CLI::App& run = *app.add_subcommand("run", "Simulate a model; the word run may be left out");
  auto& command = on_parsed<RunCommand>(run, action);
  run.add_option("model", command.model, "An EnergyPlus model, IDF or epJSON")->capture_default_str();
  run.add_option("-w,--weather", command.weather, "An EPW file")->capture_default_str();
  run.add_option("-d,--output-directory", command.folder, "Gets summary.json and eplusout.csv")
      ->capture_default_str();
  run.add_flag("-q,--quiet", command.quiet, "Print errors only");
  add_run_options(run, command.options);
}

void add_check(CLI::App& app, Action& action) {
  CLI::App& check =
      *app.add_subcommand("check", "Say what of a model is simulated, replaced, ignored or wrong");
  check
      .add_option("model", on_parsed<CheckCommand>(check, action).model, "An EnergyPlus model, IDF or epJSON")
      ->required();
}

void add_generate(CLI::App& app, Action& action) {
  CLI::App& generate = *app.add_subcommand("generate", "Write a model");
  generate.require_subcommand(1);
  CLI::App& grid =
      *generate.add_subcommand("grid", "A block of equal rooms, after Soto-Frances et al. (2020)");
  auto& command = on_parsed<GenerateCommand>(grid, action);
  const auto read_size = [&command](const std::string& text) {
    try {
      command.grid.rooms = input::parse_grid_size(text);
    } catch (const std::invalid_argument& error) {
      throw CLI::ValidationError("size", error.what());
    }
  };
  grid.add_option_function<std::string>("size", read_size,
                                        "Rooms from west to east, from south to north, and storeys, as 3x3x3")
      ->required();
  grid.add_option("-o,--output", command.file, "The IDF to write; standard output when absent");
  grid.add_flag("--occupied", command.grid.occupied,
                "Add windows, gains, infiltration and thermostats with setback");
  using Partition = input::Grid::Partition;
  add_choice<Partition>(
      grid, "--partitions",
      {{"brick", Partition::kBrick}, {"gypsum", Partition::kGypsum}, {"steel", Partition::kSteel}},
      [&command](Partition partition) { command.grid.partition = partition; },
      "What the inner walls are made of; brick when absent");
}

bool names_a_command(CLI::App& app, const std::string& word) {
  return word == "-h" || word == "--help" || word == "-v" || word == "--version" ||
         !app.get_subcommands([&](const CLI::App* command) { return command->get_name() == word; }).empty();
}

}  // namespace

Action parse_arguments(int count, const char* const* arguments) {
  Action action;
  CLI::App app("The heat balance of EnergyPlus models, by discrete events.", "heatfront");
  app.set_version_flag("-v,--version", "heatfront " HEATFRONT_VERSION);
  app.require_subcommand(1);
  add_run(app, action);
  add_check(app, action);
  add_generate(app, action);

  std::vector<std::string> words(arguments + 1, arguments + count);
  if (!words.empty() && !names_a_command(app, words.front())) words.insert(words.begin(), "run");
  std::reverse(words.begin(), words.end());
  try {
    app.parse(words);
  } catch (const CLI::ParseError& error) {
    if (count == 1) std::cerr << app.help();
    const ExitCode code = count > 1 && app.exit(error) == 0 ? kSuccess : kWrongUsage;
    return [code] { return code; };
  }
  return action;
}

}  // namespace heatfront::cli
