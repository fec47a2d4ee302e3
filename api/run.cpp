// Runs a model and keeps its results in memory.
#include "api/errors.hpp"
#include "models/building/simulate.hpp"
#include "models/input/syntax/text.hpp"
#include "models/output/summary.hpp"

namespace heatfront {
namespace {

static_assert(Options{}.quantum_k == building::kDefaultQuantumK);

constexpr int kMostThreadsOfRun = 4096;

class Collector : public building::ResultSink {
 public:
  Collector(const input::Building& building, bool hourly) : summarizer_(building), hourly_(hourly) {
    for (const input::Zone& zone : building.zones) {
      ZoneResults& results = results_.zones.emplace_back();
      results.name = zone.name;
      results.multiplier = zone.multiplier;
      results.floor_area_m2 = zone.floor_area_m2;
    }
  }

  void add(const building::DayResults& day) override {
    summarizer_.add(day);
    results_.days.push_back({day.day.year, day.day.month, day.day.day});
    if (!hourly_) return;
    for (const float air_c : day.outdoor_air_c) results_.outdoor_air_c.push_back(air_c);
    for (std::size_t at = 0; at < day.zones.size(); ++at) {
      ZoneResults& zone = results_.zones[at];
      for (const building::ZoneHour& hour : day.zones[at]) {
        zone.air_c.push_back(hour.air_c);
        zone.mean_radiant_c.push_back(hour.mean_radiant_c);
        zone.heating_w.push_back(static_cast<float>(zone.multiplier) * hour.heating_w);
        zone.cooling_w.push_back(static_cast<float>(zone.multiplier) * hour.cooling_w);
      }
    }
  }

  Results finish(building::RunReport report) {
    const output::Summary summary = summarizer_.summary();
    for (std::size_t at = 0; at < summary.zones.size(); ++at) {
      const output::ZoneSummary& totals = summary.zones[at];
      ZoneResults& zone = results_.zones[at];
      zone.heating_kwh = totals.heating_kwh;
      zone.cooling_kwh = totals.cooling_kwh;
      zone.peak_heating_w = totals.peak_heating_w;
      zone.peak_cooling_w = totals.peak_cooling_w;
      zone.mean_air_c = totals.mean_air_c;
      zone.min_air_c = totals.min_air_c;
      zone.max_air_c = totals.max_air_c;
    }
    results_.heating_kwh = summary.heating_kwh;
    results_.cooling_kwh = summary.cooling_kwh;
    results_.result_hash = summary.result_hash;
    results_.energy_balance_error = report.energy_balance_error;
    results_.warnings = std::move(report.warnings);
    return std::move(results_);
  }

 private:
  output::Summarizer summarizer_;
  bool hourly_;
  Results results_;
};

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
  if (options.threads < 1 || options.threads > kMostThreadsOfRun) {
    throw Error("the threads must be from 1 to " + std::to_string(kMostThreadsOfRun));
  }
  return api::with_one_error([&] {
    const input::Building building =
        input::parse_building(model.text(), model.file_name(),
                              options.quirks ? input::Quirks::kFollowed : input::Quirks::kCorrected);
    building::RunOptions settings;
    settings.whole_year = options.whole_year;
    settings.quantum_k = options.quantum_k;
    settings.threads = options.threads;
    Collector collector(building, options.hourly);
    return collector.finish(building::simulate(building, *weather.data_, settings, collector));
  });
}

}  // namespace heatfront
