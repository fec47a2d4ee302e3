// The arguments of the commands that read a district: batch, and generate district.
#include "cli/batch_command.hpp"
#include "cli/district_command.hpp"
#include "cli/options.hpp"

namespace heatfront::cli {
namespace {

/// CLI11 would read a path only as far as its first blank.
CLI::Option* add_batch_path(CLI::App& batch, const std::string& flag, std::filesystem::path& path,
                            const std::string& help) {
  return batch.add_option_function<std::string>(
      flag, [&path](const std::string& text) { path = text; }, help);
}

void add_field_option(CLI::App& batch, std::vector<input::FieldName>& fields) {
  const auto read = [&fields](const std::vector<std::string>& texts) {
    try {
      for (const std::string& text : texts) fields.push_back(input::parse_field_name(text));
    } catch (const std::invalid_argument& error) {
      throw CLI::ValidationError("--field", error.what());
    }
  };
  batch
      .add_option_function<std::vector<std::string>>(
          "--field", read,
          "The file's name for id, use, year, storeys, basements, height, height_m, height_ft, min_height or "
          "min_storey; in a list, for id, model or weather")
      ->type_name("KEY=NAME")
      ->allow_extra_args(false);
}

/// Those that bear on the models.
template <class Command>
void add_footprint_options(CLI::App& app, Command& command) {
  add_field_option(app, command.units.fields);
  add_batch_path(app, "--archetypes", command.archetypes, "A CSV table in place of the built-in one");
  app.add_option("--crs", command.units.crs, "Of the footprints, as EPSG:32618; it wins over the file's");
  add_choice<double>(
      app, "--height-unit", {{"m", 1}, {"ft", input::kMetresPerFoot}},
      [&command](double unit_m) { command.units.height_unit_m = unit_m; }, "Of heights that name none");
  app.add_flag("--every-storey", command.every_storey, "Simulate each storey, without multipliers");
}

}  // namespace

void add_batch(CLI::App& app, Action& action) {
  CLI::App& batch = *app.add_subcommand("batch", "Simulate a district, from footprints or a list of models");
  auto& command = on_parsed<BatchCommand>(batch, action);
  command.weather = "in.epw";
  command.folder = ".";
  CLI::Option* district =
      add_batch_path(batch, "district", command.district, "GeoJSON footprints, or a CSV list");
  add_batch_path(batch, "-w,--weather", command.weather, "An EPW file; in.epw when absent");
  add_batch_path(batch, "-d,--output-directory", command.folder,
                 "Gets results.csv, and keeps the state from which the same command resumes");
  batch
      .add_option_function<int>(
          "-j,--jobs", [&command](int threads) { command.options.threads = threads; },
          "Buildings at once on each rank; when absent, one for each core, or 1 under a launcher")
      ->check(CLI::Range(1, kMostThreads));
  batch.add_option("--timeout", command.timeout_s, "The seconds that one building may take")
      ->check(CLI::PositiveNumber)
      ->capture_default_str();
  batch.add_flag("-a,--annual", command.options.whole_year,
                 "Simulate a year in place of the models' run periods");
  add_quantum(batch, command.options.quantum_k);
  add_no_quirks(batch, command.quirks);
  batch.add_flag("--report", command.report, "Add report.html");
  batch.add_flag("-q,--quiet", command.quiet, "Print errors only");
  batch.add_flag("--keep-idf", command.keep_idf, "Write each footprint's model to the folder idf");
  add_footprint_options(batch, command);
  batch.add_flag("--print-archetypes", command.prints_archetypes,
                 "Print the built-in table, and run nothing");
  add_slurm_options(batch, command.slurm);
  batch.parse_complete_callback([&command, district] {
    if (!command.prints_archetypes && district->count() == 0) throw CLI::RequiredError("district");
  });
}

void add_generate_district(CLI::App& generate, Action& action) {
  CLI::App& district =
      *generate.add_subcommand("district", "All footprints as one model, joined at their shared walls");
  auto& command = on_parsed<GenerateDistrictCommand>(district, action);
  add_batch_path(district, "footprints", command.footprints, "GeoJSON footprints")->required();
  add_batch_path(district, "-o,--output", command.file, "The IDF to write; standard output when absent");
  add_batch_path(district, "-w,--weather", command.weather,
                 "An EPW file that gives the site and the period; a year at any site when absent");
  district.add_flag("-q,--quiet", command.quiet, "Print errors only");
  add_footprint_options(district, command);
}

}  // namespace heatfront::cli
