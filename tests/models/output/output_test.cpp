#include <gmock/gmock.h>

#include <cmath>
#include <cstdio>
#include <nlohmann/json.hpp>
#include <sstream>

#include "models/output/cells.hpp"
#include "models/output/output_folder.hpp"
#include "tests/support/files.hpp"

namespace heatfront::output {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using Day = std::vector<std::array<building::ZoneHour, building::kHoursPerDay>>;

input::Building two_zones(std::vector<input::OutputRequest> requests = {}) {
  input::Building building;
  building.zones.resize(2);
  building.zones[0].name = "Office";
  building.zones[0].multiplier = 3;
  building.zones[0].thermostat.emplace();
  building.zones[0].system.name = "Office ideal";
  building.zones[1].name = "Attic";
  building.outputs = std::move(requests);
  return building;
}

/// The office warms by a kelvin an hour and takes 100 W for each; the attic stays just below zero.
Day some_day() {
  Day zones(2);
  for (std::size_t hour = 0; hour < building::kHoursPerDay; ++hour) {
    zones[0][hour] = {.air_c = static_cast<float>(hour),
                      .mean_radiant_c = 10,
                      .heating_w = 100.0F * static_cast<float>(hour)};
    zones[1][hour].air_c = -0.25;
  }
  return zones;
}

/// Writes 31 January and 1 February.
class Folder : public ::testing::Test {
 protected:
  Summary write(const input::Building& building, const Day& zones = some_day()) {
    OutputFolder folder(scratch_.path(), building);
    std::array<input::Day, 2> days;
    days[0].day = 31;
    days[1].month = 2;
    folder.add({.day = days[0], .next_day = &days[1], .zones = zones});
    folder.add({.day = days[1], .zones = zones});
    return folder.finish({}, 1.5);
  }

  std::vector<std::string> csv_lines() {
    std::istringstream text(testing::read_file(scratch_.path() / "eplusout.csv"));
    std::vector<std::string> lines;
    for (std::string line; std::getline(text, line);) lines.push_back(line);
    return lines;
  }

  nlohmann::json summary() {
    return nlohmann::json::parse(testing::read_file(scratch_.path() / "summary.json"));
  }

  testing::ScratchFolder scratch_;
};

TEST(Cells, WholeNumbersOfEveryLengthAreThoseOfTheStandardLibrary) {
  for (std::uint64_t power = 1; power < 2'000'000'000'000'000'000; power *= 10) {
    for (const std::uint64_t number : {power - 1, power, power + 7, power + power / 7}) {
      Cell cell;
      EXPECT_EQ(std::string(cell.text.data(), put_whole(cell.text.data(), number)), std::to_string(number));
    }
  }
}

TEST_F(Folder, WithoutRequestsTheCsvHasHourlyTemperaturesAndLoads) {
  write(two_zones());
  const std::vector<std::string> lines = csv_lines();
  ASSERT_EQ(lines.size(), 49U);
  EXPECT_EQ(
      lines[0],
      "Date/Time,OFFICE:Zone Mean Air Temperature [C](Hourly),ATTIC:Zone Mean Air Temperature [C](Hourly),"
      "OFFICE IDEAL:Zone Ideal Loads Zone Sensible Heating Energy [J](Hourly),"
      "OFFICE IDEAL:Zone Ideal Loads Zone Sensible Cooling Energy [J](Hourly)");
  EXPECT_EQ(lines[2], " 01/31  02:00:00,1.0000,-0.2500,1080000,0");
  EXPECT_EQ(lines[48], " 02/01  24:00:00,23.0000,-0.2500,24840000,0");
}

TEST_F(Folder, MixedFrequenciesShareRowsAndLeaveOffEmptyCells) {
  write(two_zones({{"attic", "zone air temperature", Frequency::kHourly},
                   {"Office", "Zone Air System Sensible Heating Energy", Frequency::kRunPeriod},
                   {"Office", "Zone Operative Temperature", Frequency::kDaily}}));
  const std::vector<std::string> lines = csv_lines();
  EXPECT_EQ(lines[23], " 01/31  23:00:00,-0.2500");
  EXPECT_EQ(lines[24], " 01/31  24:00:00,-0.2500,,10.7500");
  EXPECT_EQ(lines[48], " 02/01  24:00:00,-0.2500,198720000,10.7500");
}

TEST_F(Folder, MonthlyRowsAreStampedWithTheMonthsName) {
  write(two_zones({{"Office", "Zone Mean Air Temperature", Frequency::kMonthly}}));
  EXPECT_THAT(csv_lines(), ElementsAre(HasSubstr("(Monthly)"), "January,11.5000", "February,11.5000"));
}

TEST_F(Folder, RequestsThatCannotBeMetAreNamed) {
  const Summary written = write(
      two_zones({{"*", "Chiller COP"}, {"Cellar", "Zone Air Temperature"}, {"*", "Zone Air Temperature"}}));
  EXPECT_THAT(written.run.warnings, ElementsAre(HasSubstr("Cellar:Zone Air Temperature; Chiller COP")));
}

TEST_F(Folder, TheSummaryIncludesMultipliers) {
  write(two_zones());
  const nlohmann::json json = summary();
  EXPECT_EQ(json["format"], 1);
  EXPECT_EQ(json["heating_kwh"], 165.6);
  EXPECT_EQ(json["zones"][0]["peak_heating_w"], 6900);
  EXPECT_EQ(json["zones"][0]["mean_air_c"], 11.5);
  EXPECT_EQ(json["zones"][0]["max_air_c"], 23);
  EXPECT_EQ(json["zones"][1]["name"], "ATTIC");
}

TEST_F(Folder, TheHashSeesOneBitOfTemperaturesAndLoadsAndNothingElse) {
  const std::string hash = write(two_zones()).result_hash;
  using building::ZoneHour;
  for (const auto part :
       {&ZoneHour::air_c, &ZoneHour::heating_w, &ZoneHour::cooling_w, &ZoneHour::mean_radiant_c}) {
    Day zones = some_day();
    zones[1][7].*part = std::nextafter(zones[1][7].*part, 100.0F);
    EXPECT_EQ(write(two_zones(), zones).result_hash == hash, part == &ZoneHour::mean_radiant_c);
  }
}

TEST_F(Folder, NamesStayText) {
  input::Building building = two_zones({{"*", "Zone Air Temperature"}});
  building.zones[0].name = "=1+1";
  building.zones[1].name = "a \"b\", \x1b[2J";
  const Summary written = write(building);
  EXPECT_EQ(csv_lines()[0],
            "Date/Time,'=1+1:Zone Air Temperature [C](Hourly),\"A \"\"B\"\", \x1b[2J:Zone Air Temperature "
            "[C](Hourly)\"");
  EXPECT_EQ(summary()["zones"][1]["name"], "A \"B\", \x1b[2J");
  EXPECT_EQ(summary_table(written).find('\x1b'), std::string::npos);
}

TEST_F(Folder, AScheduleKeepsOnlyTheStepsInWhichItIsOn) {
  input::Building building = two_zones({{"*", "Lights Electricity Energy", Frequency::kHourly, 1},
                                        {"*", "Lights Electric Power", Frequency::kDaily, 1}});
  building.schedules = {input::constant_schedule(0.5), input::constant_schedule(0)};
  building.schedules[1].profiles[0].push_back({22 * 3600 + 1800, 1});
  building.zones[0].gains.push_back(
      {.name = "Lamp", .kind = input::Gain::Kind::kLights, .power_w = 10, .schedule = 0});
  write(building);
  const std::vector<std::string> lines = csv_lines();
  EXPECT_THAT(std::span(lines).subspan(22, 3),
              ElementsAre(" 01/31  22:00:00", " 01/31  23:00:00,9000", " 01/31  24:00:00,18000,5.0000"));
}

TEST_F(Folder, AMeterThatAnEarlierReleaseFedGoesOnAtZeroWithAWarning) {
  input::Building building = two_zones();
  building.meters = {{"DistrictHeatingWater:Facility"}};
  Day zones = some_day();
  for (building::ZoneHour& hour : zones[0]) hour.coil_heating_w = 10;
  std::array<input::Day, 2> days;
  days[1].day = 2;
  const testing::ScratchFolder before;
  OutputFolder begun(before.path(), building);
  begun.add({.day = days[0], .next_day = &days[1], .zones = zones});
  const std::string saved = begun.save();

  input::Building with_fuel = building;
  with_fuel.zones[0].system.heating.fuel = "NaturalGas";
  OutputFolder resumed(scratch_.path(), with_fuel);
  resumed.resume(before.path(), saved);
  resumed.add({.day = days[1], .zones = zones});
  EXPECT_THAT(resumed.finish({}, 1).run.warnings,
              ::testing::Contains(HasSubstr("DistrictHeatingWater:Facility [J](Hourly) is 0 after")));
  // Three offices take 10 W each for an hour.
  const std::vector<std::string> lines = csv_lines();
  EXPECT_THAT(std::span(lines).subspan(24, 2), ElementsAre(" 01/01  24:00:00,108000", " 01/02  01:00:00,0"));
}

TEST(Columns, HourlyTemperaturesAndLoadsNeedNoProbes) {
  input::Building building = two_zones({{"*", "Zone Operative Temperature", Frequency::kMonthly},
                                        {"*", "Site Outdoor Air Drybulb Temperature"}});
  building.meters = {{"DistrictCooling:*"}};
  building::Probing probing;
  add_probes(select_columns(building).columns, building, probing);
  EXPECT_TRUE(probing.probes.empty());
  EXPECT_EQ(probing.slots_per_hour, 1);

  building.outputs.push_back({"at+ic", "Zone Air Temperature", Frequency::kTimestep});
  building.outputs.push_back({"Attic", "Zone Mean Air Temperature", Frequency::kDetailed});
  add_probes(select_columns(building).columns, building, probing);
  EXPECT_THAT(probing.probes, ElementsAre(building::Probe{building::Quantity::kAirC, 1}));
  EXPECT_EQ(probing.slots_per_hour, 6);
}

TEST(Columns, AnotherMethodNamesWhatItCannotReport) {
  const input::Building building = two_zones({{"*", "Zone Air Heat Balance Surface Convection Rate"},
                                              {"(", "Zone Air Temperature"},
                                              {"*", "Zone Air Temperature"}});
  const Selection selection = select_columns(building, {.has_other_method = true});
  EXPECT_EQ(selection.columns.size(), 2U);
  EXPECT_THAT(selection.warnings,
              ElementsAre(HasSubstr("(:Zone Air Temperature"), HasSubstr("Surface Convection")));
}

TEST(Numbers, AreThoseOfPrintf) {
  const std::vector<Column> columns{{{"", "C"}}, {{"", "J"}}};
  const Cells cells(columns);
  for (int power = 0; power < 23'000; ++power) {
    const double magnitude = 0.6 * std::pow(1.001, power);
    for (const int decimals : {4, 0}) {
      const double value = std::fmod(magnitude, 2) < 1 ? magnitude : -magnitude;
      if (decimals == 4 && magnitude > 1e6) continue;
      std::array<char, 2 * sizeof(Cell)> ours{};
      std::array<char, 2 * sizeof(Cell)> expected{};
      *cells.put(ours.data(), decimals == 4 ? 0 : 1, value) = '\0';
      std::snprintf(expected.data(), expected.size(), "%.*f", decimals, value);
      ASSERT_STREQ(ours.data(), expected.data());
    }
  }
}

TEST_F(Folder, ARunThatDoesNotFinishLeavesNoFile) {
  const input::Building building = two_zones();
  { const OutputFolder abandoned(scratch_.path(), building); }
  EXPECT_TRUE(std::filesystem::is_empty(scratch_.path()));
}

}  // namespace
}  // namespace heatfront::output
