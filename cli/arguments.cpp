#include "cli/arguments.hpp"

#include <CLI/CLI.hpp>
#include <algorithm>
#include <charconv>
#include <map>
#include <memory>

#include "models/examples/catalogue.hpp"

namespace heatfront::cli {
namespace {

/// What the parsed arguments ask for, and the ranks that will do it.
struct Action {
  sync::Transport& transport;
  std::function<ExitCode()> run;
};

constexpr int kMostThreads = 4096;

/// Makes `command`, as the options will have filled it, the action once its subcommand is parsed.
template <class Command>
Command& on_parsed(CLI::App& subcommand, Action& action) {
  const auto command = std::make_shared<Command>();
  constexpr bool kOnEveryRank = requires { command->options; };
  if constexpr (kOnEveryRank) command->options.transport = &action.transport;
  const bool takes_part = kOnEveryRank || action.transport.rank() == 0;
  subcommand.callback(
      [=, &action] { action.run = [=] { return takes_part ? execute(*command) : kSuccess; }; });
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

/// Reads "7d", "2w" or "48h".
std::size_t parse_days(const std::string& text) {
  std::uint32_t count = 0;
  const std::string_view unit = std::from_chars(text.data(), text.data() + text.size(), count).ptr;
  if (count > 0 && unit == "d") return count;
  if (count > 0 && unit == "w") return std::size_t{7} * count;
  if (count > 0 && unit == "h" && count % 24 == 0) return count / 24;
  throw CLI::ValidationError("--checkpoint-every", "give whole days, as 7d, 2w or 48h");
}

void add_quantum(CLI::App& app, double& quantum_k) {
  app.add_option("--quantum", quantum_k, "In kelvin: smaller is more accurate and slower")
      ->check(CLI::Range(building::kLeastQuantumK, building::kMostQuantumK))
      ->capture_default_str();
}

void add_engine_options(CLI::App& app, building::RunOptions& options) {
  app.add_option_function<int>(
         "-j,--jobs", [&options](int threads) { options.threads = threads; },
         "Threads on each rank; chosen to suit the model when absent")
      ->check(CLI::Range(1, kMostThreads));
  std::map<std::string, sync::Engine> engines;
  for (const auto engine :
       {sync::Engine::kSequential, sync::Engine::kConservative, sync::Engine::kOptimistic}) {
    engines.emplace(sync::to_string(engine), engine);
  }
  add_choice(
      app, "--sync", engines, [&options](sync::Engine engine) { options.engine = engine; },
      "How workers keep in step; chosen to suit the model when absent");
}

void add_run_options(CLI::App& app, building::RunOptions& options) {
  app.add_flag("-a,--annual", options.whole_year,
               "Simulate a whole year in place of the model's run periods");
  add_engine_options(app, options);
  add_quantum(app, options.quantum_k);
  app.add_option("--instruction-set", options.instruction_set,
                 "AVX-512, AVX2, SSE4 or baseline; the fastest when absent");
}

void add_run(CLI::App& app, Action& action) {
  CLI::App& run = *app.add_subcommand("run", "Simulate a model; the word run may be left out");
  auto& command = on_parsed<RunCommand>(run, action);
  run.add_option("model", command.model, "An EnergyPlus model, IDF or epJSON")->capture_default_str();
  run.add_option("-w,--weather", command.weather, "An EPW file")->capture_default_str();
  run.add_option("-d,--output-directory", command.folder,
                 "Gets summary.json and eplusout.csv; the folder of --restart, or this one, when absent");
  run.add_flag("-q,--quiet", command.quiet, "Print errors only");
  add_run_options(run, command.options);
  run.add_option_function<std::string>(
      "--checkpoint-every",
      [&command](const std::string& text) { command.checkpoint_days = parse_days(text); },
      "Simulated time between checkpoints, as 7d");
  run.add_option("--restart", command.restart, "Go on from the checkpoint in an earlier output folder");
}

void add_partition(CLI::App& app, Action& action) {
  CLI::App& partition =
      *app.add_subcommand("partition", "Show how a model is shared among ranks and threads");
  auto& command = on_parsed<PartitionCommand>(partition, action);
  partition.add_option("model", command.model, "An EnergyPlus model, IDF or epJSON")->required();
  partition.add_option("--ranks", command.ranks)->check(CLI::Range(1, kMostThreads))->capture_default_str();
  partition.add_option("-j,--jobs", command.threads, "Threads on each rank")
      ->check(CLI::Range(1, kMostThreads))
      ->capture_default_str();
  add_quantum(partition, command.quantum_k);
}

void add_scale(CLI::App& app, Action& action) {
  CLI::App& scale =
      *app.add_subcommand("scale", "Measure speed-up on the cores at hand, and predict it beyond");
  auto& command = on_parsed<ScaleCommand>(scale, action);
  scale.add_option("model", command.model, "An EnergyPlus model, IDF or epJSON")->required();
  scale.add_option("-w,--weather", command.weather, "An EPW file")->capture_default_str();
  scale.add_option("-d,--output-directory", command.folder, "Gets scaling.csv and scaling.svg")
      ->capture_default_str();
  scale.add_option("--days", command.days, "Of each timed run; chosen to suit the model when absent")
      ->check(CLI::Range(1, 366));
  scale
      .add_option("--latency", command.latency_us,
                  "Of one message between cores, in microseconds, for predictions")
      ->check(CLI::Range(0.0, 1e6))
      ->capture_default_str();
  add_run_options(scale, command.options);
}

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

void add_check(CLI::App& app, Action& action) {
  CLI::App& check =
      *app.add_subcommand("check", "Say what of a model is simulated, replaced, ignored or wrong");
  check
      .add_option("model", on_parsed<CheckCommand>(check, action).model, "An EnergyPlus model, IDF or epJSON")
      ->required();
}

void add_generate(CLI::App& app, Action& action) {
  CLI::App& generate = *app.add_subcommand("generate", "Write a model or a weather file");
  generate.require_subcommand(1);
  CLI::App& weather = *generate.add_subcommand("weather", "A made-up temperate year");
  weather.add_option("-o,--output", on_parsed<GenerateCommand>(weather, action).file,
                     "The EPW to write; standard output when absent");
  CLI::App& grid =
      *generate.add_subcommand("grid", "A block of equal rooms, after Soto-Frances et al. (2020)");
  auto& command = on_parsed<GenerateCommand>(grid, action);
  command.grid.emplace();
  const auto read_size = [&command](const std::string& text) {
    try {
      command.grid->rooms = input::parse_grid_size(text);
    } catch (const std::invalid_argument& error) {
      throw CLI::ValidationError("size", error.what());
    }
  };
  grid.add_option_function<std::string>("size", read_size,
                                        "Rooms from west to east, from south to north, and storeys, as 3x3x3")
      ->required();
  grid.add_option("-o,--output", command.file, "The IDF to write; standard output when absent");
  grid.add_flag("--occupied", command.grid->occupied,
                "Add windows, gains, infiltration and thermostats with setback");
  using Partition = input::Grid::Partition;
  add_choice<Partition>(
      grid, "--partitions",
      {{"brick", Partition::kBrick}, {"gypsum", Partition::kGypsum}, {"steel", Partition::kSteel}},
      [&command](Partition partition) { command.grid->partition = partition; },
      "What the inner walls are made of; brick when absent");
}

bool names_a_command(CLI::App& app, const std::string& word) {
  return word == "-h" || word == "--help" || word == "-v" || word == "--version" ||
         !app.get_subcommands([&](const CLI::App* command) { return command->get_name() == word; }).empty();
}

}  // namespace

std::function<ExitCode()> parse_arguments(int count, const char* const* arguments,
                                          sync::Transport& transport) {
  Action action{transport, {}};
  CLI::App app("The heat balance of EnergyPlus models, by discrete events.", "heatfront");
  app.set_version_flag("-v,--version", "heatfront " HEATFRONT_VERSION);
  app.require_subcommand(1);
  add_run(app, action);
  add_check(app, action);
  add_generate(app, action);
  add_partition(app, action);
  add_scale(app, action);
  add_example(app, action);

  std::vector<std::string> words(arguments + 1, arguments + count);
  if (!words.empty() && !names_a_command(app, words.front())) words.insert(words.begin(), "run");
  std::reverse(words.begin(), words.end());
  try {
    app.parse(words);
  } catch (const CLI::ParseError& error) {
    const bool speaks = transport.rank() == 0;
    if (speaks && count == 1) std::cerr << app.help();
    if (speaks && count > 1) app.exit(error);
    const ExitCode code = count > 1 && error.get_exit_code() == 0 ? kSuccess : kWrongUsage;
    return [code] { return code; };
  }
  return action.run;
}

}  // namespace heatfront::cli
