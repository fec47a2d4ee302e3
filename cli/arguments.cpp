#include "cli/arguments.hpp"

#include <algorithm>

#include "cli/options.hpp"
#include "cli/same_arguments.hpp"

namespace heatfront::cli {
namespace {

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
  CLI::App& scale = *app.add_subcommand(
      "scale", "Measure speed-up on the cores at hand, and predict the whole run on more");
  auto& command = on_parsed<ScaleCommand>(scale, action);
  scale.add_option("model", command.model, "An EnergyPlus model, IDF or epJSON")->required();
  scale.add_option("-w,--weather", command.weather, "An EPW file")->capture_default_str();
  scale
      .add_option("-d,--output-directory", command.folder, "Gets whole-run.csv, scaling.csv and scaling.svg")
      ->capture_default_str();
  scale.add_option("--days", command.days, "Of each timed run; chosen to suit the model when absent")
      ->check(CLI::Range(1, 366));
  scale
      .add_option("--latency", command.latency_us,
                  "Of one message between cores, in microseconds, for predictions")
      ->check(CLI::Range(0.0, 1e6))
      ->capture_default_str();
  scale.add_option("--bandwidth", command.network_gb_s, "Of each rank's network, in GB/s, for predictions")
      ->check(CLI::Range(1e-6, 1e6))
      ->capture_default_str();
  scale.add_option("--disk", command.disk_gb_s, "What the file system takes, in GB/s, for predictions")
      ->check(CLI::Range(1e-6, 1e6))
      ->capture_default_str();
  add_checkpoint_interval(scale, command.checkpoint_days);
  add_run_options(scale, command.options);
  add_no_quirks(scale, command.quirks);
}

void add_check(CLI::App& app, Action& action) {
  CLI::App& check =
      *app.add_subcommand("check", "Say what of a model is simulated, replaced, ignored or wrong");
  auto& command = on_parsed<CheckCommand>(check, action);
  check.add_option("model", command.model, "An EnergyPlus model, IDF or epJSON")->required();
  add_no_quirks(check, command.quirks);
}

void add_generate(CLI::App& app, Action& action) {
  CLI::App& generate = *app.add_subcommand("generate", "Write a model or a weather file");
  generate.require_subcommand(1);
  CLI::App& weather = *generate.add_subcommand("weather", "Synthetic weather: a temperate year");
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
  add_generate_district(generate, action);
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
  add_batch(app, action);
  add_example(app, action);

  std::vector<std::string> words(arguments + 1, arguments + count);
  std::error_code unreadable;
  const bool stands_in_for_energyplus = words.empty()
                                            ? std::filesystem::exists(RunCommand().model, unreadable)
                                            : !names_a_command(app, words.front());
  if (stands_in_for_energyplus) words.insert(words.begin(), {"run", "--energyplus-order"});
  std::reverse(words.begin(), words.end());
  try {
    app.parse(words);
  } catch (const CLI::ParseError& error) {
    require_same_arguments(error, transport);
    const bool speaks = transport.rank() == 0;
    if (speaks && count == 1) std::cerr << app.help();
    if (speaks && count > 1) app.exit(error);
    const ExitCode code = count > 1 && error.get_exit_code() == 0 ? kSuccess : kWrongUsage;
    return [code] { return code; };
  }
  require_same_arguments(app, transport);
  return action.run;
}

}  // namespace heatfront::cli
