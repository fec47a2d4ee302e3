// The arguments of the run command.
#include <charconv>

#include "cli/options.hpp"

namespace heatfront::cli {
namespace {

/// Reads "7d", "2w" or "48h".
std::size_t parse_days(const std::string& text) {
  std::uint32_t count = 0;
  const std::string_view unit = std::from_chars(text.data(), text.data() + text.size(), count).ptr;
  if (count > 0 && unit == "d") return count;
  if (count > 0 && unit == "w") return std::size_t{7} * count;
  if (count > 0 && unit == "h" && count % 24 == 0) return count / 24;
  throw CLI::ValidationError("--checkpoint-every", "give whole days, as 7d, 2w or 48h");
}

}  // namespace

void add_run(CLI::App& app, Action& action) {
  CLI::App& run = *app.add_subcommand("run", "Simulate a model; the word run may be left out");
  auto& command = on_parsed<RunCommand>(run, action);
  run.add_option("model", command.model, "An EnergyPlus model, IDF or epJSON")->capture_default_str();
  run.add_option("-w,--weather", command.weather, "An EPW file")->capture_default_str();
  run.add_option("-d,--output-directory", command.folder,
                 "Gets summary.json and eplusout.csv; the folder of --restart, or this one, when absent");
  run.add_flag("-q,--quiet", command.quiet, "Print errors only");
  add_run_options(run, command.options);
  add_method_options(run, command.options);
  add_controller_options(run, command.options);
  run.add_option_function<std::string>(
      "--checkpoint-every",
      [&command](const std::string& text) { command.checkpoint_days = parse_days(text); },
      "Simulated time between checkpoints, as 7d");
  run.add_option("--restart", command.restart, "Go on from the checkpoint in an earlier output folder");
}

}  // namespace heatfront::cli
