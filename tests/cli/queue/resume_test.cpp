// --resume, --wall-time and SIGUSR1: however often a run is stopped or killed, it ends in the same bytes.
#include <random>

#include "tests/cli/queue/long_run.hpp"

namespace heatfront::testing {
namespace {

constexpr const char* kSomeDays = "1, 28, , 2, 3";
constexpr const char* kWholeYear = "1, 1, , 12, 31";

class Resume : public LongRun {
 protected:
  /// Starts the program in the background, as `$launcher`. Each rank writes its process's number to
  /// `pid-RANK`.
  [[nodiscard]] std::string started(int ranks, const std::string& arguments) const {
    folder.write("rank", "echo $$ >pid-${OMPI_COMM_WORLD_RANK:-0}; exec \"$@\"");
    return "rm -f pid-*; " + on_ranks(ranks) + "sh rank " + run + arguments + " & launcher=$!; ";
  }

  static std::string once(const std::string& condition) {
    return "until " + condition + " || ! kill -0 $launcher; do sleep 0.002; done; ";
  }
};

TEST_F(Resume, StartsWithoutACheckpointAndRepeatsTheEndOfAFinishedRun) {
  prepare("2x1x1", kSomeDays);
  for (const char* more : {"", "--checkpoint-every 3d", "", ""}) {
    const Launched launched = shell(run + "-d result --resume " + more);
    ASSERT_EQ(launched.status, 0) << launched.err;
    expect_plain_results("result");
  }
  EXPECT_THAT(shell(run + "-d result --resume --quantum 0.1").err, HasSubstr("have changed"));
  EXPECT_EQ(shell(run + "-d result --resume").status, 0);
  expect_plain_results("result");
}

TEST_F(Resume, FallsBackFromDamageButNeverStartsAnewOverIt) {
  prepare("2x2x1", kSomeDays);
  ASSERT_EQ(shell(on_ranks(2) + run + "-d result --checkpoint-every 3d").status, 0);
  ASSERT_EQ(
      shell("cp -r result ruined && rm ruined/*.shards/1.bin && truncate -s 99 result/checkpoint.bin").status,
      0);
  ASSERT_EQ(shell(run + "-d result --resume").status, 0);
  expect_plain_results("result");
  EXPECT_THAT(file("result/summary.json"), HasSubstr("checkpoint.bin is damaged"));

  const Launched refused = shell(run + "-d ruined --resume");
  EXPECT_EQ(refused.status, 1);
  EXPECT_THAT(refused.err, HasSubstr("1.bin is missing"));
  EXPECT_TRUE(has("ruined/checkpoint.bin"));
}

TEST_F(Resume, ALoopOfTooShortWallTimesStillEnds) {
  prepare("2x2x1", kSomeDays);
  const std::string hasty = run + "--resume --wall-time 0.001s -d ";
  const Launched first = shell(on_ranks(3) + hasty + "begun");
  EXPECT_EQ(first.status, 4);
  EXPECT_THAT(first.err, HasSubstr("the wall time is nearly over"));
  EXPECT_FALSE(has("begun/summary.json"));

  // The folder's own checkpoint wins over that of --restart, or this would never end.
  const Launched loop =
      shell("while " + hasty +
            "result --restart begun; status=$?; [ $status = 4 ]; do echo again; done; exit $status");
  ASSERT_EQ(loop.status, 0) << loop.err;
  EXPECT_THAT(loop.out, HasSubstr("again\nagain\n"));
  expect_plain_results("result");
}

TEST_F(Resume, AnAmpleWallTimeChangesNothingAndSigtermKeepsItsStatus) {
  prepare("4x4x4", kWholeYear);
  const std::string ample = "-d result --resume --wall-time 1d";
  EXPECT_EQ(shell(started(1, ample) + once("[ -e result/checkpoint.bin ]") + "kill $launcher; wait $launcher")
                .status,
            1);
  ASSERT_EQ(shell(run + ample).status, 0);
  expect_plain_results("result");
  for (const char* wrong : {"--wall-time 2", "--wall-time 1h --method sst", "--wall-time 1h --slurm"})
    EXPECT_EQ(shell(run + wrong).status, 2) << wrong;
}

TEST_F(Resume, Sigusr1ToAnyRankOrTheLauncherLeavesACheckpointAndTheRunGoesOn) {
  prepare("4x4x4", kWholeYear);
  for (const auto& [ranks, target] : {std::pair(1, "$launcher"), {2, "$(cat pid-1)"}, {2, "$launcher"}}) {
    const Launched launched = shell("rm -rf result copy; " + started(ranks, "-d result") +
                                    once("[ -e result/eplusout.csv.partial ]") + "kill -USR1 " + target +
                                    "; wait $launcher && " + run + "--restart result -d copy");
    ASSERT_EQ(launched.status, 0) << target << launched.err;
    expect_plain_results("result");
    expect_plain_results("copy");
  }
}

class Killed : public Resume, public ::testing::WithParamInterface<int> {};
INSTANTIATE_TEST_SUITE_P(Seeds, Killed, ::testing::Values(1, 2, 3));

// With a checkpoint every day, most kills land in the writing of one.
TEST_P(Killed, AnyRankAtAnyMomentAndResumedOnAnotherLayout) {
  prepare("3x3x2", kWholeYear);
  std::mt19937 random(GetParam());
  int kills = 0;
  for (int attempt = 0; attempt < 4; ++attempt) {
    // One kill may land in the set-up. It is of a lone rank: mpirun can hang if one dies while MPI starts.
    const bool is_early = attempt == 1;
    const int ranks = is_early ? 1 : 1 + static_cast<int>(random() % 4);
    const std::string layout = std::string(random() % 2 == 0 ? "--sync optimistic" : "--sync conservative") +
                               " -j " + std::to_string(1 + random() % 2);
    std::string command = "victim=pid-" + std::to_string(random() % ranks) + "; ";
    command += started(ranks, "-d result --resume --checkpoint-every 1d " + layout) + once("[ -s $victim ]");
    if (!is_early) command += once("[ result/checkpoint.bin -nt $victim ]");
    command += "sleep 0." + std::to_string(1000 + random() % 150).substr(1);
    const Launched killed = shell(command + "; kill -KILL $(cat $victim); wait $launcher");
    EXPECT_THAT(killed.err, ::testing::Not(HasSubstr("checkpoint"))) << file("command");
    kills += killed.status != 0 ? 1 : 0;
  }
  EXPECT_GT(kills, 0);
  const Launched last = shell(on_ranks(GetParam()) + run + "-d result --resume --checkpoint-every 20w");
  ASSERT_EQ(last.status, 0) << last.err;
  expect_plain_results("result");
  EXPECT_THAT(file("result/summary.json"), ::testing::Not(HasSubstr("damaged")));
}

}  // namespace
}  // namespace heatfront::testing
