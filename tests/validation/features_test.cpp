// Holds one small model for each feature to EnergyPlus's stored figures, and to one answer in every engine.
#include <gtest/gtest.h>

#include <algorithm>
#include <sstream>

#include "models/building/simulate.hpp"
#include "models/output/summary.hpp"
#include "tests/support/files.hpp"

namespace heatfront {
namespace {

/// A row of validation/features/energyplus.csv.
struct Reference {
  std::string feature;
  double heating_kwh = 0;
  double cooling_kwh = 0;
  double office_mean_air_c = 0;
  double store_mean_air_c = 0;
  double load_limit_pct = 0;
};

std::ostream& operator<<(std::ostream& out, const Reference& reference) { return out << reference.feature; }

std::vector<Reference> references() {
  std::string text = testing::read_file(testing::source_path("validation/features/energyplus.csv"));
  std::replace(text.begin(), text.end(), ',', ' ');
  std::istringstream lines(text);
  std::vector<Reference> rows;
  for (std::string line; std::getline(lines, line);) {
    Reference row;
    std::istringstream cells(line);
    if (cells >> row.feature >> row.heating_kwh >> row.cooling_kwh >> row.office_mean_air_c >>
        row.store_mean_air_c >> row.load_limit_pct)
      rows.push_back(row);
  }
  return rows;
}

const std::filesystem::path kModels = HEATFRONT_FEATURE_MODELS;

/// Counts the loads of the supply air. They are the zone's own unless its system takes in outdoor air.
class SupplyAirSummarizer : public output::Summarizer {
 public:
  using Summarizer::Summarizer;

  void add(const building::DayResults& results) override {
    std::vector zones(results.zones.begin(), results.zones.end());
    for (auto& hours : zones) {
      for (building::ZoneHour& hour : hours) {
        hour.heating_w = hour.coil_heating_w;
        hour.cooling_w = hour.coil_cooling_w;
      }
    }
    building::DayResults supplied = results;
    supplied.zones = zones;
    Summarizer::add(supplied);
  }
};

output::Summary summary_of(const std::string& feature, sync::Engine engine, int threads) {
  static const input::Weather weather = input::read_weather(kModels / "weather.epw");
  const input::Building model = input::read_building(kModels / (feature + ".idf"));
  building::RunOptions options;
  options.engine = engine;
  options.threads = threads;
  SupplyAirSummarizer summarizer(model);
  const building::RunReport report = building::simulate(model, weather, options, summarizer);
  output::Summary summary = summarizer.summary();
  summary.run = report;
  return summary;
}

double mean_air_c(const output::Summary& summary, std::string_view zone) {
  const auto found =
      std::find_if(summary.zones.begin(), summary.zones.end(),
                   [&](const output::ZoneSummary& z) { return input::upper_case(z.name) == zone; });
  return summary.zones.at(found - summary.zones.begin()).mean_air_c;
}

class Feature : public ::testing::TestWithParam<Reference> {};

TEST_P(Feature, AgreesWithEnergyPlusInEveryEngine) {
  const Reference& expected = GetParam();
  const output::Summary summary = summary_of(expected.feature, sync::Engine::kSequential, 1);
  const double share = expected.load_limit_pct / 100;
  const double least_kwh = (expected.heating_kwh + expected.cooling_kwh) / 10;
  EXPECT_NEAR(summary.heating_kwh, expected.heating_kwh, share * std::max(expected.heating_kwh, least_kwh));
  EXPECT_NEAR(summary.cooling_kwh, expected.cooling_kwh, share * std::max(expected.cooling_kwh, least_kwh));
  EXPECT_NEAR(mean_air_c(summary, "OFFICE"), expected.office_mean_air_c, 0.3);
  EXPECT_NEAR(mean_air_c(summary, "STORE"), expected.store_mean_air_c, 0.3);
  EXPECT_NEAR(summary.run.energy_balance_error, 0, 0.002);
  for (const sync::Engine engine : {sync::Engine::kConservative, sync::Engine::kOptimistic}) {
    EXPECT_EQ(summary_of(expected.feature, engine, 2).result_hash, summary.result_hash)
        << sync::to_string(engine);
  }
}

INSTANTIATE_TEST_SUITE_P(Models, Feature, ::testing::ValuesIn(references()),
                         [](const ::testing::TestParamInfo<Reference>& row) {
                           std::string name = row.param.feature;
                           std::replace(name.begin(), name.end(), '-', '_');
                           return name;
                         });

TEST(Features, EachModelHasAReference) {
  const std::filesystem::directory_iterator files(kModels);
  const auto models = std::count_if(begin(files), end(files),
                                    [](const auto& file) { return file.path().extension() == ".idf"; });
  EXPECT_EQ(models, std::ssize(references()));
}

}  // namespace
}  // namespace heatfront
