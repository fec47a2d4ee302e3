// The batch command, as a user runs it.
#include "models/district/journal.hpp"
#include "tests/models/district/samples.hpp"

namespace heatfront::testing {
namespace {

class BatchCommand : public ::testing::Test {
 protected:
  BatchCommand() { folder_.write("in.epw", short_epw(3)); }

  Launched run(const std::string& arguments) { return launch(folder_, kBatch + arguments); }
  std::string file(const std::string& name) { return read_file(folder_.path() / name); }
  std::vector<Cells> rows(const std::string& out) { return read_rows(folder_.path() / out / "results.csv"); }

  /// A list of the cottage, and of a pipe that nothing writes to, which blocks its reader.
  void write_list_that_hangs() {
    folder_.write("a.idf", read_file(source_path("models/examples/cottage.idf")));
    folder_.write("in.epw", input::made_up_epw());
    folder_.write("list.csv", "id,model\nfine,a.idf\nstuck,pipe\n");
    ASSERT_EQ(launch(folder_, "mkfifo pipe").status, 0);
  }

  ScratchFolder folder_;
};

/// A shell command that waits until the folder `run` holds a record.
const std::string kAwaitRecord =
    "until [ \"$(stat -c %s run/batch-state.bin 2>&-)\" -gt 99 ] 2>&-; do sleep 0.01; done\n";

TEST_F(BatchCommand, ARowIsWhatRunGivesForTheKeptModel) {
  const Launched batch =
      run(source_path("models/district/example.geojson").string() + " -d 'my out' --keep-idf --report");
  ASSERT_EQ(batch.status, 0) << batch.err;
  EXPECT_TRUE(
      file("my out/results.csv")
          .starts_with("id,status,floor_area_m2,heating_kwh,cooling_kwh,peak_heating_w,peak_cooling_w,"
                       "result_hash,message,"));
  const Cells tower = rows("my out").at(0);
  EXPECT_NEAR(std::stod(tower.at("floor_area_m2")), 9 * 24 * 18, 3);
  ASSERT_EQ(launch(folder_, HEATFRONT_PROGRAM " run 'my out/idf/tower.idf' -d single").status, 0);
  for (const char* name : {"single/summary.json", "my out/results.geojson"}) {
    EXPECT_THAT(file(name), HasSubstr(tower.at("result_hash")));
  }
  EXPECT_THAT(file("my out/report.html"), HasSubstr("lodge"));
}

TEST_F(BatchCommand, TheHourlyLoadAddsUpToTheRows) {
  ASSERT_EQ(run(source_path("models/district/example.geojson").string() + " -d run").status, 0);
  double heating_kwh = 0;
  double sum_of_peaks_w = 0;
  for (const Cells& row : rows("run")) {
    heating_kwh += std::stod(row.at("heating_kwh"));
    sum_of_peaks_w += std::stod(row.at("peak_heating_w"));
  }
  const std::vector<Cells> hours = read_rows(folder_.path() / "run/district-hourly.csv", "heating_w");
  ASSERT_EQ(hours.size(), 72);
  const Cells* peak = hours.data();
  for (const Cells& hour : hours) {
    heating_kwh -= std::stod(hour.at("heating_w")) / 1000;
    if (std::stod(hour.at("heating_w")) > std::stod(peak->at("heating_w"))) peak = &hour;
  }
  EXPECT_NEAR(heating_kwh, 0, 0.01);
  EXPECT_LT(std::stod(peak->at("heating_w")), sum_of_peaks_w);
  EXPECT_THAT(file("run/summary.json"), HasSubstr("\"peak_heating_time\": \"" + peak->at("Date/Time")));
}

TEST_F(BatchCommand, ANeighbourToTheSouthRaisesTheHeating) {
  const std::string house = feature(R"("id":"house")", {box(0, 0, 10, 10)});
  folder_.write("alone.json", collection({house}));
  folder_.write("shaded.json", collection({house, feature(R"("height":40)", {box(-20, -20, 50, 10)})}));
  ASSERT_EQ(run("alone.json -d alone").status + run("shaded.json -d shaded").status, 0);
  EXPECT_GT(std::stod(rows("shaded")[0]["heating_kwh"]), 1.01 * std::stod(rows("alone")[0]["heating_kwh"]));
}

TEST_F(BatchCommand, WindingAndOrderChangeNoResult) {
  const Ring ring{{0, 0}, {20, 0}, {20, 12}, {12, 12}, {12, 25}, {0, 25}};
  const Ring turned{{12, 12}, {20, 12}, {20, 0}, {0, 0}, {0, 25}, {12, 25}};
  const std::string other = feature(R"("id":"b","height":20)", {box(20, 0, 9, 9)});
  folder_.write("one.json", collection({feature(R"("id":"a")", {ring}), other}));
  folder_.write("two.json", collection({other, feature(R"("ID":"a")", {turned})}));
  ASSERT_EQ(run("one.json -d one").status + run("two.json -d two").status, 0);
  EXPECT_EQ(rows("one")[0], rows("two")[1]);
  EXPECT_EQ(rows("one")[1], rows("two")[0]);
}

TEST_F(BatchCommand, AnIdIsNeverAPathOrAFormula) {
  std::vector<std::string> features;
  for (const char* id : {"../../up", "=1+1", "A b", "a,B", "x;\\nZone"}) {
    features.push_back(
        feature(fmt::format(R"("id":"{}","levels":1)", id), {box(20.0 * features.size(), 0, 8, 8)}));
  }
  folder_.write("d.json", collection(features));
  ASSERT_EQ(run("d.json -d run --keep-idf").status, 0);
  std::vector<std::string> paths;
  for (const Cells& row : rows("run")) paths.push_back(row.at("idf"));
  EXPECT_THAT(paths, ::testing::ElementsAre("idf/______up.idf", "idf/_1_1.idf", "idf/A_b.idf",
                                            "idf/a_B.2.idf", "idf/x__Zone.idf"));
  for (const std::string& path : paths) EXPECT_TRUE(std::filesystem::exists(folder_.path() / "run" / path));
  EXPECT_EQ(rows("run")[1]["id"], "'=1+1");
}

TEST_F(BatchCommand, ABadOrOverlongModelCostsItsRow) {
  write_list_that_hangs();
  folder_.write("bad.idf", "Zone, Attic;\nConstruction, Wall, Faom;\n");
  folder_.write("short.epw", short_epw(1));
  folder_.write(
      "list.csv",
      "id,model,weather\nstuck,pipe\nbad,bad.idf\nlost,lost.idf\ncold,a.idf,short.epw\nfine,a.idf\n");
  EXPECT_EQ(run("list.csv -d run --timeout 4").status, 3);
  std::vector<Cells> all = rows("run");
  ASSERT_EQ(all.size(), 5);
  EXPECT_THAT(all[0]["message"], HasSubstr("timeout of 4 s"));
  EXPECT_THAT(all[1]["message"], HasSubstr("bad.idf:"));
  EXPECT_THAT(all[2]["message"], HasSubstr("lost.idf"));
  EXPECT_THAT(all[3]["message"], HasSubstr("short.epw"));
  for (Cells& row : all) EXPECT_EQ(row["status"], row["id"] == "fine" ? "ok" : "failed");
}

TEST_F(BatchCommand, RedoesOnlyWhatHasChanged) {
  const auto write = [&](int height_m) {
    folder_.write(
        "d.json",
        collection({feature(R"("id":"near")", {box(0, 0, 8, 8)}),
                    feature(fmt::format(R"("id":"grows","height":{})", height_m), {box(0, -20, 8, 8)}),
                    feature(R"("id":"far")", {box(2000, 0, 8, 8)})}));
  };
  write(9);
  EXPECT_THAT(run("d.json -d run").out, HasSubstr("3 simulated, 0 reused"));
  write(9);
  EXPECT_THAT(run("d.json -d run").out, HasSubstr("0 simulated, 3 reused"));
  write(15);
  EXPECT_THAT(run("d.json -d run").out, HasSubstr("2 simulated, 1 reused"));
  ASSERT_EQ(run("d.json -d fresh").status, 0);
  EXPECT_EQ(file("run/results.csv"), file("fresh/results.csv"));

  EXPECT_THAT(run("d.json -d run --quantum 0.1").out, HasSubstr("3 simulated"));
  ASSERT_EQ(run("--print-archetypes | sed s/0.886/0.2/ >mine.csv").status, 0);
  EXPECT_THAT(run("d.json -d run --archetypes mine.csv").out, HasSubstr("3 simulated"));
  EXPECT_LT(std::stod(rows("run")[2]["heating_kwh"]), std::stod(rows("fresh")[2]["heating_kwh"]));
  folder_.write("in.epw", short_epw(4));
  EXPECT_THAT(run("d.json -d run").out, HasSubstr("3 simulated"));
}

TEST_F(BatchCommand, GivesTheSameBytesOnThreadsOnRanksAndAfterAKill) {
  folder_.write("d.json", street(150));
  ASSERT_EQ(run("d.json -d threads -j 3").status, 0);
  ASSERT_EQ(launch(folder_, on_ranks(3) + kBatch + "d.json -d ranks -j 2").status, 0);
  ASSERT_EQ(run("d.json -d run -j 1 &\n" + kAwaitRecord + "kill -9 $!; wait $!").status, kKilled);
  EXPECT_FALSE(std::filesystem::exists(folder_.path() / "run/summary.json"));
  const Launched resumed = launch(folder_, on_ranks(2) + kBatch + "d.json -d run");
  EXPECT_THAT(resumed.out, ::testing::ContainsRegex(", [1-9][0-9]* reused, 0 failed"));
  for (const std::string name : {"/results.csv", "/district-hourly.csv", "/results.geojson"}) {
    EXPECT_EQ(file("ranks" + name), file("threads" + name));
    EXPECT_EQ(file("run" + name), file("threads" + name));
  }
}

TEST_F(BatchCommand, ASecondRunIsRefusedAndASignalStopsTheFirst) {
  write_list_that_hangs();
  const Launched both = run("list.csv -d run &\n" + kAwaitRecord + kBatch +
                            "list.csv -d run; echo second $?\n" + "kill $!; wait $!");
  EXPECT_EQ(both.status, 1);
  EXPECT_EQ(both.out, "second 1\n");
  EXPECT_THAT(both.err, HasSubstr("another batch is using run"));
  EXPECT_THAT(both.err, HasSubstr("the same command resumes it"));
  EXPECT_EQ(district::Journal(folder_.path() / "run").all_inputs().size(), district::kDigestBytes);
}

TEST_F(BatchCommand, ASignalToOneRankStopsAll) {
  write_list_that_hangs();
  folder_.write("rank", "echo $$ >pid$OMPI_COMM_WORLD_RANK; exec " + kBatch + "list.csv -d run\n");
  const Launched job =
      launch(folder_, on_ranks(2) + "sh rank &\n" + kAwaitRecord + "kill $(cat pid1); wait $!");
  EXPECT_EQ(job.status, 1);
  EXPECT_THAT(job.err, HasSubstr("the same command resumes it"));
}

TEST_F(BatchCommand, DoesNotWriteOverItsInput) {
  folder_.write("results.geojson", street(1));
  EXPECT_THAT(run("results.geojson").err, HasSubstr("would replace results.geojson"));
  EXPECT_EQ(file("results.geojson"), street(1));
  EXPECT_EQ(run("").status, 2);
}

TEST_F(BatchCommand, RunsThePublicCampusesWhole) {
  SKIP_WITHOUT_SHARED_DATA();
  ASSERT_EQ(run(shared_path("districts/nrel_stm_footprints.geojson").string() + " -d nrel").status, 0);
  EXPECT_EQ(rows("nrel").size(), 35);
  ASSERT_EQ(run(shared_path("districts/urbanopt_example_project.json").string() + " -d example").status, 0);
  ASSERT_EQ(rows("example").size(), 13);
  // The file states 752,184 ft2.
  EXPECT_NEAR(std::stod(rows("example")[0]["floor_area_m2"]), 69880, 0.005 * 69880);
}

}  // namespace
}  // namespace heatfront::testing
