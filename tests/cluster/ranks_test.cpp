// Whole jobs under mpirun: the same answer on any ranks, and a clean end after any fault.
#include <gmock/gmock.h>
#include <sys/wait.h>

#include <cstdlib>

#include "tests/support/files.hpp"

namespace heatfront::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;

constexpr int kTimedOut = 124;
constexpr int kKilled = 128 + 9;
constexpr int kCannotRunHere = 77;

struct Result {
  int status;
  std::string answer;
  std::string messages;
};

class Ranks : public ::testing::Test {
 protected:
  [[nodiscard]] Result run(const std::string& launcher, const std::string& arguments) const {
    const std::string command =
        "cd '" + folder.path().string() +
        "' && OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1 timeout 120 " + launcher +
        " '" HEATFRONT_DRIVER "' " + arguments + " >out 2>err; exit $?";
    const int status = std::system(command.c_str());  // NOLINT(concurrency-mt-unsafe): one thread.
    return {WEXITSTATUS(status), read_file(folder.path() / "out"), read_file(folder.path() / "err")};
  }

  [[nodiscard]] Result on_ranks(int ranks, const std::string& arguments) const {
    return run(HEATFRONT_MPIRUN " --oversubscribe --bind-to none --mca pml ob1 --mca btl self,vader -n " +
                   std::to_string(ranks),
               arguments);
  }

  [[nodiscard]] std::string expected(const std::string& size) const {
    std::string answer = run("", "sequential 1 " + size).answer;
    EXPECT_THAT(answer, HasSubstr("events"));
    return answer;
  }

  ScratchFolder folder;
};

TEST_F(Ranks, EveryEngineGivesOneAnswerOnAnyRanksAndThreads) {
  const std::string answer = expected("60 4");
  EXPECT_EQ(on_ranks(2, "sequential 1 60 4").answer, answer);
  for (const std::string engine : {"conservative", "optimistic"}) {
    EXPECT_EQ(run("", engine + " 2 60 4").answer, answer) << engine;
    EXPECT_EQ(on_ranks(2, engine + " 1 60 4").answer, answer) << engine;
    const Result six = on_ranks(3, engine + " 2 60 4");
    EXPECT_EQ(six.answer, answer) << engine;
    EXPECT_THAT(six.messages,
                HasSubstr(engine == "optimistic" ? "ranks=3 rolled_back=1" : "ranks=3 rolled_back=0"));
  }
}

TEST_F(Ranks, MayOutnumberTheModels) {  // Trap 9.
  EXPECT_EQ(on_ranks(3, "optimistic 2 2 2").answer, expected("2 2"));
}

TEST_F(Ranks, GiveTheSameAnswerOverTcpBetweenTwoHosts) {
  const std::string launcher =
      "sh '" + source_path("tests/cluster/two_hosts.sh").string() + "' " HEATFRONT_MPIRUN;
  for (const std::string engine : {"conservative", "optimistic"}) {
    const Result result = run(launcher, engine + " 1 60 2");
    if (result.status == kCannotRunHere) GTEST_SKIP() << "no network namespaces here: " << result.messages;
    EXPECT_THAT(result.messages, HasSubstr("ranks=2"));
    EXPECT_EQ(result.answer, expected("60 2"));
  }
}

TEST_F(Ranks, RestartOnAnyOtherNumber) {
  EXPECT_EQ(on_ranks(3, "optimistic 2 60 1 save=c").status, 0);
  EXPECT_EQ(on_ranks(2, "conservative 1 60 2 resume=c save=c").status, 0);
  EXPECT_EQ(run("", "sequential 1 60 4 resume=c").answer, expected("60 4"));
  EXPECT_THAT(on_ranks(2, "conservative 1 61 4 resume=c").messages, HasSubstr("is of the model \"random\""));
}

TEST_F(Ranks, AllReportAModelsFaultAsOneRankDoes) {
  const std::string fault = run("", "sequential 1 60 4 fault=model").messages;
  EXPECT_THAT(fault, HasSubstr("worn out"));
  const Result result = on_ranks(3, "optimistic 1 60 4 fault=model");
  EXPECT_EQ(result.status, 1);
  EXPECT_THAT(result.messages, HasSubstr(fault));
}

TEST_F(Ranks, ADeadRankEndsTheJobWithAMessage) {
  const Result result = on_ranks(2, "conservative 1 60 4 fault=death");
  EXPECT_EQ(result.status, kKilled);
  EXPECT_THAT(result.messages, HasSubstr("rank 1"));
}

TEST_F(Ranks, OneRanksExceptionEndsTheJobWithItsMessage) {
  const Result result = on_ranks(2, "optimistic 1 60 4 fault=exception");
  EXPECT_THAT(result.status, Not(::testing::AnyOf(0, kTimedOut)));
  EXPECT_THAT(result.messages, HasSubstr("one rank's fault"));
}

TEST_F(Ranks, MpiIsNotLoadedWithoutALauncher) {
  const std::string loaded = run("env LD_DEBUG=files", "conservative 2 5 1").messages;
  EXPECT_THAT(loaded, HasSubstr("libtbb"));
  EXPECT_THAT(loaded, Not(HasSubstr("libmpi")));
}

TEST_F(Ranks, KillsAtArbitraryMomentsChangeNothing) {
  ASSERT_EQ(run("", "sequential 1 60 1 save=c").status, 0);
  // Most of the time goes into checkpoints, so most kills land in the writing of one.
  for (int kill = 0; kill < 10; ++kill) {
    const std::string launcher = "timeout --foreground --signal=KILL 0.0" + std::to_string(23 + 7 * kill);
    const std::string engine = kill % 2 == 0 ? "optimistic 2" : "conservative 3";
    EXPECT_EQ(run(launcher, engine + " 60 1000000 resume=c save=c").status, kKilled);
  }
  EXPECT_EQ(run("", "sequential 1 60 2000 resume=c").answer, expected("60 2000"));
}

}  // namespace
}  // namespace heatfront::testing
