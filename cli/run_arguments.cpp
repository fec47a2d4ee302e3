// The arguments of the run command.
#include "cli/options.hpp"

namespace heatfront::cli {
namespace {

void add_file_options(CLI::App& run, RunCommand& command) {
  run.add_option("-d,--output-directory", command.folder,
                 "Gets the results; the folder of --restart, or this one, when absent");
  run.add_option("-p,--output-prefix", command.names.prefix, "Starts the names of EnergyPlus's files")
      ->check([](const std::string& prefix) {
        return prefix.find('/') == std::string::npos ? "" : "a prefix cannot hold a folder; use -d";
      })
      ->capture_default_str();
  using Style = output::FileNames::Style;
  add_choice<Style>(
      run, "-s,--output-suffix", {{"L", Style::kLegacy}, {"C", Style::kCapital}, {"D", Style::kDash}},
      [&command](Style style) { command.names.style = style; },
      "Ends them: L (eplusout.csv, eplusmtr.csv), C (eplus.csv, eplusMeter.csv) or D (eplus-meter.csv)");
  run.add_flag("--energyplus-order", command.in_energyplus_order,
               "Order columns as EnergyPlus does, not as requested; implied without the word run");
  run.add_flag("--hdf5", command.hdf5, "Also write the results to eplusout.h5");
  run.add_flag("--report", command.report, "Also write report.html, a page that shows the results");
}

void add_checkpoint_options(CLI::App& run, RunCommand& command) {
  add_checkpoint_interval(run, command.checkpoint_days);
  run.add_option("--restart", command.restart, "Go on from the checkpoint in an earlier output folder");
  run.add_flag("--resume", command.resumes,
               "Go on from the output folder's checkpoint if there is one, and else start");
  run.add_option_function<std::string>(
      "--wall-time",
      [&command](const std::string& text) {
        command.wall_time = parse_wall_time(text);
        if (!command.wall_time)
          throw CLI::ValidationError("--wall-time", "give a time, as 2h, 1h30m or 1:30:00");
      },
      "Leave a checkpoint and exit with 4 before this much time has passed, as 2h");
}

/// From the parser, so that a job takes every option that there is. Those of Slurm are in a group apart.
std::vector<std::string> words_for_job(const CLI::App& run) {
  std::vector<std::string> words;
  for (const CLI::Option* option : run.get_options()) {
    const std::string name = option->get_name();
    if (option->get_positional() || name == "--jobs") continue;
    for (const std::string& value : option->results()) {
      if (option->get_expected_max() > 0) {
        words.insert(words.end(), {name, value});
      } else if (CLI::detail::to_flag_value(value) > 0) {
        words.push_back(name);
      }
    }
  }
  return words;
}

/// Those that need nothing done, and those that cannot be honoured.
void add_energyplus_flags(CLI::App& run, RunCommand& command) {
  run.add_flag("-r,--readvars")->description("Accepted: the CSV files are always written");
  run.add_flag("-x,--expandobjects")->description("Accepted: HVACTemplate objects are always read");
  const auto warn = [&command](const char* text) {
    return [&command, text] { command.warnings.emplace_back(text); };
  };
  const auto refuse = [&command](const char* text) { return [&command, text] { command.refusal = text; }; };
  run.add_option_function<std::string>(
      "-i,--idd",
      [say = warn("--idd is not honoured: the fields of versions 9.0 to 26.1 are built in.")](
          const std::string&) { say(); },
      "Not honoured, with a warning: the dictionary of fields is built in");
  run.add_flag_callback("-m,--epmacro", warn("--epmacro is not honoured: macros are not expanded."),
                        "Not honoured, with a warning: macros are not expanded");
  run.add_flag_callback("-c,--convert", warn("--convert is not honoured: no converted model is written."),
                        "Not honoured, with a warning: models are not converted");
  run.add_flag_callback(
      "--convert-only",
      refuse("--convert-only cannot be honoured: heatfront reads IDF and epJSON, and converts neither"),
      "Refused: models are not converted");
  run.add_flag_callback("-D,--design-day",
                        refuse("--design-day cannot be honoured: heatfront simulates the weather's run "
                               "periods, and no design days"),
                        "Refused: design days are not simulated")
      ->excludes("--annual");
}

}  // namespace

void add_run(CLI::App& app, Action& action) {
  CLI::App& run = *app.add_subcommand("run", "Simulate a model; the word run may be left out");
  auto& command = on_parsed<RunCommand>(run, action);
  run.add_option("model", command.model, "An EnergyPlus model, IDF or epJSON")->capture_default_str();
  run.add_option("-w,--weather", command.weather, "An EPW file")->capture_default_str();
  add_file_options(run, command);
  run.add_flag("-q,--quiet", command.quiet, "Print errors only");
  add_run_options(run, command.options);
  using building::Rebalancing;
  add_choice<Rebalancing>(
      run, "--rebalance",
      {{"auto", Rebalancing::kWhenItPays}, {"never", Rebalancing::kNever}, {"always", Rebalancing::kAlways}},
      [&command](Rebalancing choice) { command.options.rebalancing = choice; },
      "Whether zones move between ranks by their measured work; auto, when that pays, if absent");
  add_no_quirks(run, command.quirks);
  add_method_options(run, command.options);
  add_controller_options(run, command);
  add_checkpoint_options(run, command);
  add_energyplus_flags(run, command);
  add_slurm_options(run, command.slurm);
  run.parse_complete_callback([&run, &command] {
    if (command.options.method && (command.wall_time || command.slurm.is_made()))
      throw CLI::ValidationError("--method",
                                 "only flux leaves the checkpoints that --wall-time and --slurm need");
    if (command.wall_time && command.slurm.is_made())
      throw CLI::ValidationError("--wall-time", "a job of --slurm takes it from Slurm; give --time");
    command.words_for_job = words_for_job(run);
  });
}

}  // namespace heatfront::cli
