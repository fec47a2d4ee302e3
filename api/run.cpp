// Runs a model and keeps its results in memory.
#include "api/collector.hpp"
#include "api/errors.hpp"
#include "models/input/syntax/text.hpp"
#include "models/run/folder_run.hpp"

namespace heatfront {
namespace {

static_assert(Options{}.quantum_k == building::kDefaultQuantumK);

constexpr int kMostThreadsOfRun = 4096;

building::RunOptions settings_of(const Options& options, const Extras& extras) {
  building::RunOptions settings;
  settings.whole_year = options.whole_year;
  settings.quantum_k = options.quantum_k;
  settings.threads = options.threads;
  settings.controller = extras.controller;
  if (extras.folder.empty()) return settings;
  building::Checkpointing& wishes = settings.checkpointing.emplace();
  wishes.folder = extras.folder;
  wishes.every_days = extras.checkpoint_days;
  wishes.resume = extras.resume;
  wishes.must_stop = extras.must_stop;
  return settings;
}

}  // namespace

Weather::Weather(input::Weather data) : data_(std::make_shared<const input::Weather>(std::move(data))) {}

Weather Weather::load(const std::filesystem::path& file) {
  return api::with_one_error([&] { return Weather(input::read_weather(file)); });
}

Weather Weather::parse(std::string_view text, const std::string& file_name) {
  return api::with_one_error([&] { return Weather(input::parse_weather(text, file_name)); });
}

const ZoneResults& Results::zone(std::string_view name) const {
  input::NearestName nearest(name);
  for (const ZoneResults& zone : zones) {
    if (input::same_word(zone.name, name)) return zone;
  }
  for (const ZoneResults& zone : zones) nearest.offer(zone.name);
  throw Error("there is no zone named " + input::in_quotes(name) + nearest.hint());
}

Results run(const Model& model, const Weather& weather, const Options& options) {
  return run_with(model, weather, {}, options);
}

Results run_with(const Model& model, const Weather& weather, const Extras& extras, const Options& options) {
  if (options.threads < 1 || options.threads > kMostThreadsOfRun) {
    throw Error("the threads must be from 1 to " + std::to_string(kMostThreadsOfRun));
  }
  if (extras.folder.empty() && (extras.checkpoint_days > 0 || extras.resume || extras.must_stop))
    throw Error("checkpoints need a folder");
  const output::FolderWishes wishes{.folder = extras.folder, .hdf5 = extras.hdf5};
  Results results;
  const auto simulate = [&] {
    const input::Building building =
        input::parse_building(model.text(), model.file_name(),
                              options.quirks ? input::Quirks::kFollowed : input::Quirks::kCorrected);
    driver::Outputs outputs =
        extras.folder.empty() ? driver::Outputs{{output::summary_sink}} : driver::folder_outputs(wishes);
    outputs.sinks.insert(outputs.sinks.begin() + 1, [&](sync::Transport& /*one_rank*/) {
      return api::collector(options, extras, results);
    });
    driver::Driver(building, *weather.data_, settings_of(options, extras), outputs).finish();
  };
  return api::with_one_error([&] {
    if (extras.folder.empty()) {
      simulate();
    } else {
      driver::in_folder(wishes, {}, sync::single_rank(), [&](const driver::LastWords&) { simulate(); });
    }
    return std::move(results);
  });
}

}  // namespace heatfront
