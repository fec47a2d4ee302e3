// Public reference results. These tests read ../shared/data, and skip where it is absent.
#include <gtest/gtest.h>

#include <map>
#include <sstream>

#include "tests/models/building/simulation.hpp"
#include "tests/support/files.hpp"

namespace heatfront::testing {
namespace {

using Row = std::map<std::string, std::string>;

std::vector<Row> ashrae_ranges() {
  std::istringstream lines(read_file(shared_path("ashrae140/ranges.csv")));
  const auto next_cells = [&lines] {
    std::vector<std::string> cells;
    std::string line;
    std::getline(lines, line);
    std::istringstream stream(line);
    for (std::string cell; std::getline(stream, cell, ',');) cells.push_back(cell);
    return cells;
  };
  const std::vector<std::string> titles = next_cells();
  std::vector<Row> rows;
  for (std::vector<std::string> cells = next_cells(); !cells.empty(); cells = next_cells()) {
    Row& row = rows.emplace_back();
    for (std::size_t i = 0; i < cells.size(); ++i) row[titles.at(i)] = cells[i];
  }
  return rows;
}

/// Of one case, or of a difference such as "610-600".
double ashrae_figure(const std::string& name, const std::string& metric) {
  if (const std::size_t dash = name.find('-'); dash != std::string::npos) {
    return ashrae_figure(name.substr(0, dash), metric) - ashrae_figure(name.substr(dash + 1), metric);
  }
  static const input::Weather weather = input::read_weather(shared_path("weather/725650TYCST.epw"));
  static std::map<std::string, output::Summary> summaries;
  if (!summaries.contains(name)) {
    summaries[name] =
        simulate(input::read_building(shared_path("ashrae140/idf/Case" + name + ".idf")), weather).summary;
  }
  const output::Summary& summary = summaries[name];
  const output::ZoneSummary& zone = summary.zones.front();
  const std::map<std::string, double> figures{{"annual_heating_MWh", summary.heating_kwh / 1000},
                                              {"annual_cooling_MWh", summary.cooling_kwh / 1000},
                                              {"peak_heating_kW", zone.peak_heating_w / 1000},
                                              {"peak_cooling_kW", zone.peak_cooling_w / 1000},
                                              {"max_temperature_C", zone.max_air_c},
                                              {"min_temperature_C", zone.min_air_c},
                                              {"mean_temperature_C", zone.mean_air_c}};
  return figures.at(metric);
}

void expect_between(const Row& row, const std::string& lower, const std::string& upper) {
  const double figure = ashrae_figure(row.at("case"), row.at("metric"));
  EXPECT_GE(figure, std::stod(row.at(lower))) << row.at("case") << ' ' << row.at("metric");
  EXPECT_LE(figure, std::stod(row.at(upper))) << row.at("case") << ' ' << row.at("metric");
}

TEST(Ashrae140, TheBaseCasesLieAmongTheExamplePrograms) {
  SKIP_WITHOUT_SHARED_DATA();
  int figures = 0;
  for (const Row& row : ashrae_ranges()) {
    const std::string& name = row.at("case");
    if (name != "600" && name != "900" && name != "600FF" && name != "900FF") continue;
    expect_between(row, "min", "max");
    ++figures;
  }
  EXPECT_EQ(figures, 14);
}

TEST(Ashrae140, EveryAcceptanceLimitHolds) {
  SKIP_WITHOUT_SHARED_DATA();
  int figures = 0;
  for (const Row& row : ashrae_ranges()) {
    if (row.at("accept_lower").empty()) continue;
    expect_between(row, "accept_lower", "accept_upper");
    ++figures;
  }
  EXPECT_EQ(figures, 40);
}

}  // namespace
}  // namespace heatfront::testing
