// The program as a modeller uses it: its files, messages and exit codes.
#include <gmock/gmock.h>

#include <algorithm>

#include "tests/cluster/launch.hpp"

namespace heatfront::testing {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;

class Program : public ::testing::Test {
 protected:
  void SetUp() override {
    folder_.write("cottage.idf", cottage_);
    ASSERT_EQ(heatfront("generate weather -o year.epw").status, 0);
  }

  [[nodiscard]] Launched heatfront(const std::string& arguments, const std::string& before = "") const {
    return launch(folder_, before + "'" HEATFRONT_PROGRAM "' " + arguments);
  }
  [[nodiscard]] Launched run(const std::string& model) const {
    return heatfront("run " + model + " -w year.epw -d results");
  }
  [[nodiscard]] std::string file(const std::string& name) const { return read_file(folder_.path() / name); }
  [[nodiscard]] bool has(const std::string& name) const { return exists(folder_.path() / name); }

  const std::string cottage_ = read_file(source_path("models/examples/cottage.idf"));
  const std::string next_line_ = std::to_string(std::count(cottage_.begin(), cottage_.end(), '\n') + 1);
  ScratchFolder folder_;
};

TEST_F(Program, WritesAYearAndShowsATable) {
  const Launched launched = run("cottage.idf");
  ASSERT_EQ(launched.status, 0) << launched.err;
  EXPECT_EQ(launched.err, "");
  EXPECT_THAT(launched.out, AllOf(HasSubstr("LIVING ROOM"), HasSubstr("365 days")));
  const std::string csv = file("results/eplusout.csv");
  EXPECT_EQ(std::count(csv.begin(), csv.end(), '\n'), 8761);
  EXPECT_THAT(file("results/summary.json"), AllOf(HasSubstr("\"format\": 1"), HasSubstr("\"hours\": 8760")));
}

TEST_F(Program, TakesEnergyPlussFlagsWithoutTheWordRun) {
  ASSERT_EQ(run("cottage.idf").status, 0);
  ASSERT_EQ(heatfront("--weather year.epw --output-directory=deep/other cottage.idf").status, 0);
  EXPECT_TRUE(file("deep/other/eplusout.csv") == file("results/eplusout.csv"));
}

TEST_F(Program, NamesAMissingFile) {
  for (const char* arguments :
       {"absent.idf -w year.epw -d results", "cottage.idf -w absent.epw -d results"}) {
    const Launched launched = heatfront(arguments);
    EXPECT_EQ(launched.status, 1);
    EXPECT_THAT(launched.err, HasSubstr("absent."));
    EXPECT_FALSE(has("results/summary.json"));
  }
}

TEST_F(Program, RefusesAnUnknownNameAndWithdrawsTheEarlierSummary) {
  ASSERT_EQ(run("cottage.idf").status, 0);
  folder_.write("wrong.idf", cottage_ + "Lights, Reading lamp, Bedrom, Always, LightingLevel, 10;\n");
  const Launched launched = run("wrong.idf");
  EXPECT_EQ(launched.status, 1);
  EXPECT_THAT(launched.err,
              AllOf(HasSubstr("wrong.idf:" + next_line_), HasSubstr("Reading lamp"), HasSubstr("Bedrom")));
  EXPECT_FALSE(has("results/summary.json"));
}

TEST_F(Program, RefusesABrokenObject) {
  folder_.write("wrong.idf", cottage_ + "Lights, Reading lamp, Bedroom, Always, LightingLevel, ten;\n");
  const Launched launched = run("wrong.idf");
  EXPECT_EQ(launched.status, 1);
  EXPECT_THAT(launched.err,
              AllOf(HasSubstr("wrong.idf:" + next_line_), HasSubstr("Reading lamp"), HasSubstr("ten")));
  EXPECT_FALSE(has("results/summary.json"));
}

TEST_F(Program, WarnsOfHeatThatIsNotSimulated) {
  folder_.write("tube.idf", cottage_ + "ZoneEarthtube, Bedroom, Always, 0.05;\n");
  const Launched launched = run("tube.idf");
  EXPECT_EQ(launched.status, 0);
  EXPECT_THAT(launched.err, HasSubstr("ZoneEarthtube"));
  EXPECT_THAT(file("results/summary.json"), HasSubstr("ZoneEarthtube"));
  EXPECT_THAT(heatfront("check tube.idf").out, HasSubstr("ZoneEarthtube"));
}

TEST_F(Program, AWriteThatFailsLeavesNothingThatClaimsSuccess) {
  const Launched launched = heatfront("cottage.idf -w year.epw -d results", "trap '' XFSZ; ulimit -f 100; ");
  EXPECT_EQ(launched.status, 1);
  EXPECT_THAT(launched.err, HasSubstr("cannot write"));
  EXPECT_THAT(file("results/eplusout.err"), HasSubstr("** Severe  ** cannot write"));
  EXPECT_THAT(file("results/eplusout.end"), HasSubstr("Fatal Error"));
  EXPECT_EQ(std::distance(std::filesystem::directory_iterator(folder_.path() / "results"), {}), 2);
}

TEST_F(Program, GoesOnFromAStoredCheckpointOfFormatOne) {
  copy(source_path("tests/cli/stored/format-1"), folder_.path() / "stored",
       std::filesystem::copy_options::recursive);
  const Launched launched =
      heatfront("run stored/cottage.idf -w stored/days.epw --restart stored/run -d results");
  ASSERT_EQ(launched.status, 0) << launched.err;
  const std::string stored = file("stored/run/eplusout.csv");
  EXPECT_THAT(file("results/eplusout.csv"), ::testing::StartsWith(stored.substr(0, stored.find(" 01/03"))));
  const auto heating_kwh = [&](const std::string& folder) {
    const std::string summary = file(folder + "/summary.json");
    const std::string key = "\"heating_kwh\":";
    return std::stod(summary.substr(summary.rfind(key) + key.size()));
  };
  EXPECT_NEAR(heating_kwh("results") / heating_kwh("stored/run"), 1, 0.01);
}

TEST_F(Program, WrongUsageExitsWithTwo) {
  for (const char* arguments : {"", "run cottage.idf --quantum 0", "run cottage.idf --sync fast",
                                "generate grid 3x3", "--frobnicate"}) {
    const Launched launched = heatfront(arguments);
    EXPECT_EQ(launched.status, 2) << arguments;
    EXPECT_NE(launched.err, "") << arguments;
  }
  EXPECT_EQ(heatfront("--help").status, 0);
}

}  // namespace
}  // namespace heatfront::testing
