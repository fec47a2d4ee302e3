// The program on threads, ranks and hosts, stopped and restarted: always the bytes of a plain run.
#include <gmock/gmock.h>

#include "tests/cluster/launch.hpp"

namespace heatfront::testing {
namespace {

using ::testing::AllOf;
using ::testing::ContainsRegex;
using ::testing::HasSubstr;

const std::string kProgram = "'" HEATFRONT_PROGRAM "' ";
const std::string kRun = kProgram + "run grid.idf -w weather.epw -q ";

/// A checkpoint must also carry the finished periods, and the sums of a month that has not ended.
constexpr const char* kTwoShortPeriods =
    "RunPeriod, Winter, 1, 25, , 2, 4, , Sunday;\nRunPeriod, Summer, 7, 1, , 7, 6, , Sunday;\n"
    "Output:Variable, *, Zone Mean Air Temperature, Monthly;";

class Parallel : public ::testing::Test {
 protected:
  /// Writes grid.idf and runs it plainly.
  void prepare(const std::string& grid, bool whole_year = false) const {
    std::string model = run(kProgram + "generate grid --occupied " + grid).out;
    const std::size_t start = model.find("RunPeriod,");
    if (!whole_year) model.replace(start, model.find(';', start) + 1 - start, kTwoShortPeriods);
    folder.write("grid.idf", model);
    const Launched plain =
        run(kProgram + "generate weather -o weather.epw && " + kRun + "-d plain --sync sequential");
    ASSERT_EQ(plain.status, 0) << plain.err;
  }

  [[nodiscard]] Launched run(const std::string& command) const { return launch(folder, command); }
  [[nodiscard]] std::string file(const std::string& name) const { return read_file(folder.path() / name); }
  [[nodiscard]] bool has(const std::string& name) const { return exists(folder.path() / name); }

  /// All of summary.json but its warnings and how the run was done.
  [[nodiscard]] std::string results(const std::string& output) const {
    const std::string text = file(output + "/summary.json");
    const std::size_t hash = text.find("\"result_hash\"");
    return text.substr(0, text.find("\"warnings\"")) + text.substr(hash, text.find("\"run\"") - hash);
  }

  void expect_plain_results(const Launched& launched, const std::string& output) const {
    ASSERT_EQ(launched.status, 0) << file("command") << launched.err;
    EXPECT_TRUE(file(output + "/eplusout.csv") == file("plain/eplusout.csv")) << file("command");
    EXPECT_EQ(results(output), results("plain")) << file("command");
  }

  /// Starts a command, and signals it once `wait` has ended.
  [[nodiscard]] Launched interrupt(const std::string& command, const std::string& wait,
                                   const std::string& signal) const {
    return run(command + " & run=$!; " + wait + "; kill -" + signal + " $run; wait $run");
  }

  static std::string until_written(const std::string& name) {
    return "until [ -s " + name + " ]; do sleep 0.005; done";
  }

  ScratchFolder folder;
};

class OneAnswer : public Parallel, public ::testing::WithParamInterface<const char*> {};
INSTANTIATE_TEST_SUITE_P(, OneAnswer, ::testing::Values("brick", "gypsum", "steel"),
                         [](const auto& walls) { return std::string(walls.param); });

TEST_P(OneAnswer, OnEveryEngineRanksAndThreads) {
  prepare(std::string("3x3x3 --partitions ") + GetParam());
  for (const char* engine : {"conservative", "optimistic"}) {
    for (const auto& [ranks, threads] : {std::pair(1, 2), std::pair(2, 1), std::pair(3, 2)}) {
      expect_plain_results(
          run(on_ranks(ranks) + kRun + "-d other --sync " + engine + " -j " + std::to_string(threads)),
          "other");
      EXPECT_THAT(file("other/summary.json"),
                  AllOf(HasSubstr(engine), HasSubstr("\"ranks\": " + std::to_string(ranks))));
    }
  }
}

TEST_F(Parallel, WorkersMayOutnumberZones) {
  prepare("2x1x1");
  expect_plain_results(run(kRun + "-d other --sync conservative -j 5"), "other");
  expect_plain_results(run(on_ranks(3) + kRun + "-d other --sync optimistic -j 2"), "other");
}

TEST_F(Parallel, ASmallModelStaysOnOneThread) {
  prepare("2x1x1");
  expect_plain_results(run(kRun + "-d chosen"), "chosen");
  EXPECT_THAT(file("chosen/summary.json"), AllOf(HasSubstr("sequential"), HasSubstr("\"threads\": 1")));
}

TEST_F(Parallel, TwoHostsGiveTheSameBytes) {
  prepare("2x2x2");
  const Launched launched = run(on_two_hosts() + kRun + "-d other");
  if (launched.status == kCannotRunHere) GTEST_SKIP() << "no network namespaces here: " << launched.err;
  expect_plain_results(launched, "other");
}

TEST_F(Parallel, RanksReportBadInputOnce) {
  const Launched launched = run(on_ranks(2) + kRun);
  EXPECT_EQ(launched.status, 1);
  ASSERT_THAT(launched.err, HasSubstr("grid.idf"));
  EXPECT_EQ(launched.err.find("error: "), launched.err.rfind("error: "));
}

TEST_F(Parallel, KillsAtArbitraryMomentsChangeNothing) {
  prepare("3x3x2", true);
  // With a checkpoint every day, most kills land in the writing of one.
  EXPECT_EQ(interrupt(kRun + "-d k --checkpoint-every 1d", until_written("k/checkpoint.bin"), "KILL").status,
            kKilled);
  for (int kill = 0; kill < 8; ++kill) {
    const char* engine = kill % 2 == 0 ? "--sync optimistic -j 2" : "--sync conservative -j 3";
    const Launched killed =
        interrupt(kRun + "--restart k " + engine, "sleep 0." + std::to_string(100 + 13 * kill), "KILL");
    EXPECT_THAT(killed.status, ::testing::AnyOf(kKilled, 0)) << killed.err;
  }
  expect_plain_results(run(on_ranks(2) + kRun + "--restart k --checkpoint-every 20w"), "k");
}

TEST_F(Parallel, ASignalLeavesACheckpoint) {
  prepare("4x3x3", true);
  for (const char* signal : {"TERM", "INT"}) {
    const char* output = signal;
    const Launched stopped = interrupt(kRun + "-d " + output,
                                       until_written(std::string(output) + "/eplusout.csv.partial"), signal);
    EXPECT_EQ(stopped.status, 1);
    EXPECT_THAT(stopped.err, HasSubstr(std::string("--restart ") + output));
    EXPECT_FALSE(has(std::string(output) + "/summary.json"));
  }
  expect_plain_results(run(kRun + "--restart TERM -d new"), "new");
}

TEST_F(Parallel, ARestartFallsBackFromADamagedCheckpoint) {
  prepare("2x2x1");
  // The last two checkpoints are at the end of January and in the second period.
  expect_plain_results(run(on_ranks(2) + kRun + "-d first --checkpoint-every 6d"), "first");
  expect_plain_results(run(kRun + "--restart first -d second"), "second");
  resize_file(folder.path() / "first/checkpoint.bin", 999);
  expect_plain_results(run(kRun + "--restart first -d third -j 2"), "third");
  EXPECT_THAT(file("third/summary.json"), HasSubstr("checkpoint.bin is damaged"));
  expect_plain_results(run(kRun + "--restart third"), "third");
}

TEST_F(Parallel, ARestartRefusesWhatDoesNotBelongToItsCheckpoint) {
  prepare("2x1x1");
  ASSERT_EQ(run(kRun + "-d first --checkpoint-every 7d").status, 0);
  const auto refusal = [&](const std::string& command) {
    const Launched launched = run(command + " -d second");
    EXPECT_EQ(launched.status, 1);
    return launched.err;
  };
  EXPECT_THAT(refusal(kProgram + "generate grid 1x1x2 -o tower.idf && " + kProgram +
                      "tower.idf -w weather.epw --restart first"),
              HasSubstr(R"(is of the model "grid", not of "tower")"));
  EXPECT_THAT(refusal(kRun + "--restart first --quantum 0.033"), HasSubstr("have changed"));
  EXPECT_THAT(refusal(kRun + "--restart plain"), HasSubstr("no checkpoint"));
  resize_file(folder.path() / "first/eplusout.csv", 999);
  EXPECT_THAT(refusal(kRun + "--restart first"), HasSubstr("missing or changed"));
  EXPECT_EQ(run(kRun + "--checkpoint-every 36h").status, 2);
}

TEST_F(Parallel, PartitionCutsATowerAtItsSlabs) {
  const std::string report =
      run(kProgram + "generate grid 3x3x4 -o grid.idf && " + kProgram + "partition grid.idf --ranks 2 -j 2")
          .out;
  EXPECT_THAT(report, AllOf(HasSubstr("Walls between them: 75"), HasSubstr("Cut walls  9\n"),
                            HasSubstr("Cut walls  27\n"),
                            ContainsRegex("limited by the wall \"Room [0-9-]+ (Top|Bottom)\"")));
}

TEST_F(Parallel, ScaleTellsPredictionsFromMeasurements) {
  prepare("2x2x2");
  ASSERT_EQ(run(on_ranks(2) + kProgram + "scale grid.idf -w weather.epw -d s --latency 5").status, 0);
  EXPECT_THAT(file("s/scaling.csv"), AllOf(HasSubstr("\nstrong,measured,2,"), HasSubstr("\nweak,measured,2,"),
                                           ContainsRegex("\nstrong,predicted,4096,[^\n]*,5\n")));
  EXPECT_THAT(file("s/scaling.csv"), HasSubstr("\nwhole,predicted,16,"));
  EXPECT_THAT(file("s/whole-run.csv"), AllOf(HasSubstr("reading_s"), HasSubstr("\n4096,")));
  EXPECT_EQ(std::distance(std::filesystem::directory_iterator(folder.path() / "s"), {}), 3);
  EXPECT_THAT(file("s/scaling.svg"), HasSubstr("predicted for a latency of 5"));
}

TEST_F(Parallel, AnExamplePrintsOneObject) {
  const Launched launched = run(on_ranks(2) + kProgram + "example phold --case B --sync optimistic -d e");
  EXPECT_THAT(launched.out, ::testing::MatchesRegex(R"(\{[^{]*"events": 1637958, "seconds": [^{]*\}.)"));
  EXPECT_EQ(file("e/phold.json"), launched.out);
  EXPECT_EQ(run(kProgram + "example phold --case Z").status, 2);
}

}  // namespace
}  // namespace heatfront::testing
