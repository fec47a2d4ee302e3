// Restarts and batches know all of their input, and still take what earlier releases stored.
#include "tests/cli/isolation/workplace.hpp"

namespace heatfront::testing {
namespace {

class RestartInput : public Workplace {
 protected:
  /// The weather, each time with one thing changed.
  [[nodiscard]] std::map<std::string, std::string> other_weathers() const {
    constexpr int kRow = 90;
    return {{"latitude", with_cell(weather, 0, 6, "10")},
            {"longitude", with_cell(weather, 0, 7, "1.5")},
            {"time zone", with_cell(weather, 0, 8, "3")},
            {"elevation", with_cell(weather, 0, 9, "1234")},
            {"holiday", with_cell(weather, 4, 4, "1,Feast,1/3")},
            {"daylight saving", with_cell(with_cell(weather, 4, 2, "1/2"), 4, 3, "6/1")},
            {"dry bulb", with_cell(weather, kRow, 6, "33")},
            {"humidity", with_cell(weather, kRow, 8, "11")},
            {"pressure", with_cell(weather, kRow, 9, "90001")},
            {"snow", with_cell(weather, kRow, 30, "20")},
            {"rain", with_cell(weather, kRow, 33, "7")}};
  }

  void copy_stored() const {
    copy(source_path("tests/cli/stored"), folder.path() / "stored", std::filesystem::copy_options::recursive);
  }
};

TEST_F(RestartInput, AnyOtherWeatherIsRefusedByName) {
  ASSERT_EQ(heatfront("run -d first --checkpoint-every 2d").status, 0);
  for (const auto& [change, text] : other_weathers()) {
    folder.write("other.epw", text);
    const Launched restart = heatfront("run -w other.epw --restart first -d second");
    EXPECT_EQ(restart.status, 1) << change;
    EXPECT_THAT(restart.err, HasSubstr("the weather: other.epw is not what was read from in.epw")) << change;
  }
  ASSERT_EQ(shell("sed 's/$/\\r/' in.epw >resaved.epw").status, 0);
  ASSERT_EQ(heatfront("run -w resaved.epw --restart first -d second").status, 0);
  EXPECT_TRUE(file("second/eplusout.csv") == file("first/eplusout.csv"));
}

TEST_F(RestartInput, SoAreOtherQuirksSchedulesAndAPipedModel) {
  ASSERT_EQ(heatfront("run -d first --checkpoint-every 2d").status, 0);
  const std::string restart = " --restart first -d second";
  EXPECT_THAT(heatfront("run --no-quirks" + restart).err, HasSubstr("quirks: corrected, and was followed"));
  folder.write("other.idf", replaced(file("in.idf"), "Level, 300", "Level, 900"));
  EXPECT_THAT(shell("mkfifo pipe; cat other.idf >pipe &\n" + kHeatfront + "run pipe" + restart).err,
              HasSubstr("the model: pipe is not"));
  folder.write("load.csv", replaced(file("load.csv"), "0.25", "0.5"));
  EXPECT_THAT(heatfront("run" + restart).err,
              ::testing::ContainsRegex("schedule file 1: [^ ]*load.csv is not"));
}

TEST_F(RestartInput, AnEarlierReleasesCheckpointIsVerifiedAsFarAsItCanBe) {
  copy_stored();
  const std::string restart = "run stored/format-1/cottage.idf --restart stored/format-1/run -d second";
  const Launched same = heatfront(restart);
  EXPECT_EQ(same.status, 0);
  EXPECT_THAT(same.err, HasSubstr("did not record the weather's site"));
  EXPECT_THAT(heatfront(restart + " --no-quirks").err, HasSubstr("cannot go on with --no-quirks"));
  folder.write("in.epw", other_weathers().at("dry bulb"));
  EXPECT_THAT(heatfront(restart).err, HasSubstr("have changed"));
}

TEST_F(RestartInput, AnEarlierReleasesCheckpointOutlivesTheReadingOfMoreSchedules) {
  copy_stored();
  const Launched restart =
      heatfront("run stored/format-2-fuel/cottage.idf --restart stored/format-2-fuel/run -d second");
  EXPECT_EQ(restart.status, 0) << restart.err;
}

TEST_F(RestartInput, TheStoredDigestOfFormatThreeVerifies) {
  copy_stored();
  const std::string restart = "run stored/format-1/cottage.idf --restart stored/format-3/run -d second";
  const Launched same = heatfront(restart);
  EXPECT_EQ(same.status, 0) << same.err;
  EXPECT_THAT(same.err, Not(HasSubstr("did not record")));
  folder.write("in.epw", other_weathers().at("latitude"));
  EXPECT_THAT(heatfront(restart).err, HasSubstr("the weather: in.epw is not"));
}

TEST_F(RestartInput, ABatchRedoesABuildingForAnyOtherInput) {
  EXPECT_THAT(heatfront("batch list.csv").out, HasSubstr("1 simulated"));
  EXPECT_THAT(heatfront("batch list.csv").out, HasSubstr("1 reused"));
  EXPECT_THAT(heatfront("batch list.csv --no-quirks").out, HasSubstr("1 simulated"));
  folder.write("load.csv", replaced(file("load.csv"), "0.25", "0.5"));
  EXPECT_THAT(heatfront("batch list.csv").out, HasSubstr("1 simulated"));
  for (const auto& [change, text] : other_weathers()) {
    folder.write("in.epw", text);
    EXPECT_THAT(heatfront("batch list.csv").out, HasSubstr("1 simulated")) << change;
  }
}

TEST_F(RestartInput, ABatchOfAnEarlierReleaseResumesAndSaysSo) {
  copy_stored();
  const std::string batch = "batch stored/batch-1/list.csv -d stored/batch-1";
  const Launched resumed = heatfront(batch);
  EXPECT_THAT(resumed.out, HasSubstr("0 simulated, 1 reused"));
  EXPECT_THAT(resumed.err, HasSubstr("an earlier release's"));
  EXPECT_THAT(file("stored/batch-1/summary.json"), HasSubstr("an earlier release's"));
  const Launched corrected = heatfront(batch + " --no-quirks");
  EXPECT_THAT(corrected.out, HasSubstr("1 simulated"));
  EXPECT_THAT(corrected.err, Not(HasSubstr("earlier release")));
}

TEST_F(RestartInput, ABatchSimulatesWithItsChoiceOfQuirks) {
  const auto hash_of_run = [&](const std::string& options) {
    EXPECT_EQ(heatfront("run -d single" + options).status, 0);
    const std::string summary = file("single/summary.json");
    const std::string key = R"("result_hash": ")";
    const std::size_t start = summary.find(key) + key.size();
    return summary.substr(start, summary.find('"', start) - start);
  };
  ASSERT_EQ(heatfront("batch list.csv --no-quirks").status, 0);
  EXPECT_THAT(file("results.csv"),
              AllOf(HasSubstr(hash_of_run(" --no-quirks")), Not(HasSubstr(hash_of_run("")))));
}

TEST_F(RestartInput, SlurmAndScaleTakeTheChoiceOfQuirks) {
  EXPECT_THAT(heatfront("batch list.csv --dry-run --no-quirks").out, HasSubstr(" --no-quirks "));
  EXPECT_THAT(heatfront("batch list.csv --dry-run").out, AllOf(HasSubstr("srun"), Not(HasSubstr("quirks"))));
  EXPECT_EQ(heatfront("scale in.idf --no-quirks -j 1").status, 0);
}

}  // namespace
}  // namespace heatfront::testing
