// Whole jobs under mpirun: the same answer on any ranks, and a clean end after any fault.
#include <gmock/gmock.h>

#include "tests/cluster/launch.hpp"

namespace heatfront::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;

class Ranks : public ::testing::Test {
 protected:
  [[nodiscard]] Launched run(const std::string& launcher, const std::string& arguments) const {
    return launch(folder, launcher + "'" HEATFRONT_DRIVER "' " + arguments);
  }

  [[nodiscard]] std::string expected(const std::string& size) const {
    std::string answer = run("", "sequential 1 " + size).out;
    EXPECT_THAT(answer, HasSubstr("events"));
    return answer;
  }

  ScratchFolder folder;
};

TEST_F(Ranks, EveryEngineGivesOneAnswerOnAnyRanksAndThreads) {
  const std::string answer = expected("60 4");
  EXPECT_EQ(run(on_ranks(2), "sequential 1 60 4").out, answer);
  EXPECT_EQ(run(on_ranks(3), "conservative 2 60 4").out, answer);
  const Launched optimistic = run(on_ranks(3), "optimistic 2 60 4");
  EXPECT_EQ(optimistic.out, answer);
  EXPECT_THAT(optimistic.err, HasSubstr("ranks=3 rolled_back=1"));
}

TEST_F(Ranks, ThatBuildOnlyTheirSharesGiveTheAnswerOfTheWhole) {
  const std::string answer = expected("60 4 build=whole");
  EXPECT_EQ(run(on_ranks(4), "conservative 2 60 4 build=shares").out, answer);
  EXPECT_EQ(run(on_ranks(3), "optimistic 1 60 4 build=shares").out, answer);
}

TEST_F(Ranks, PassMessagesOfEveryLengthWholeAndInOrder) {
  const Launched result = launch(folder, on_ranks(3) + "'" HEATFRONT_MESSAGES "' 17000000");
  EXPECT_EQ(result.out, "all arrived\n") << result.err;
}

TEST_F(Ranks, MayOutnumberTheModels) {  // Trap 9.
  EXPECT_EQ(run(on_ranks(3), "optimistic 2 2 2").out, expected("2 2"));
}

TEST_F(Ranks, RollBackOverTcpBetweenTwoHosts) {
  const Launched result = run(on_two_hosts(), "optimistic 1 60 2");
  if (result.status == kCannotRunHere) GTEST_SKIP() << "no network namespaces here: " << result.err;
  EXPECT_THAT(result.err, HasSubstr("ranks=2 rolled_back=1"));
  EXPECT_EQ(result.out, expected("60 2"));
}

TEST_F(Ranks, KeepTheirPromisesOverASlowCable) {
  const Launched result = run("DELAY_MS=1 " + on_two_hosts(), "conservative 2 60 2 build=shares");
  if (result.status == kCannotRunHere) GTEST_SKIP() << "no network namespaces or no TUN here: " << result.err;
  EXPECT_EQ(result.out, expected("60 2 build=whole"));
}

TEST_F(Ranks, RestartOnAnyOtherNumber) {
  EXPECT_EQ(run(on_ranks(3), "optimistic 2 60 1 save=c").status, 0);
  EXPECT_EQ(run(on_ranks(2), "conservative 1 60 2 resume=c save=c").status, 0);
  EXPECT_EQ(run("", "sequential 1 60 4 resume=c").out, expected("60 4"));
}

TEST_F(Ranks, ReportAModelsFaultAsOneRankDoes) {
  const std::string fault = run("", "sequential 1 60 4 fault=model").err;
  EXPECT_THAT(fault, HasSubstr("worn out"));
  const Launched result = run(on_ranks(3), "optimistic 1 60 4 fault=model");
  EXPECT_EQ(result.status, 1);
  ASSERT_THAT(result.err, HasSubstr(fault));
  EXPECT_EQ(result.err.find(fault), result.err.rfind(fault));
}

TEST_F(Ranks, ADeadRankEndsTheJobWithAMessage) {
  const Launched result = run(on_ranks(2), "conservative 1 60 4 fault=death");
  EXPECT_EQ(result.status, kKilled);
  EXPECT_THAT(result.err, HasSubstr("rank 1"));
}

TEST_F(Ranks, OneRanksExceptionEndsTheJobWithItsMessage) {
  const Launched result = run(on_ranks(2), "optimistic 1 60 4 fault=exception");
  EXPECT_THAT(result.status, Not(::testing::AnyOf(0, kTimedOut)));
  EXPECT_THAT(result.err, HasSubstr("rank 1: error: one rank's fault"));
}

TEST_F(Ranks, MpiIsNotLoadedWithoutALauncher) {
  const std::string loaded = run("LD_DEBUG=files ", "conservative 2 5 1").err;
  EXPECT_THAT(loaded, HasSubstr("libtbb"));
  EXPECT_THAT(loaded, Not(HasSubstr("libmpi")));
}

TEST_F(Ranks, TheTutorialsProgramsPrintWhatItSays) {  // Trap 7: the model is the same in both.
  EXPECT_EQ(launch(folder, "'" HEATFRONT_EXAMPLES "/first_model'").out, "pong hit the ball 30 times\n");
  EXPECT_EQ(launch(folder, on_ranks(2) + "'" HEATFRONT_EXAMPLES "/first_model_on_ranks'").out, "6100 hits\n");
}

}  // namespace
}  // namespace heatfront::testing
