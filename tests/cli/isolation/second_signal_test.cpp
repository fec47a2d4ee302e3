// Signals end a run that cannot come to a stop of its own.
#include <csignal>

#include "tests/cli/isolation/workplace.hpp"

namespace heatfront::testing {
namespace {

constexpr int kEndedBySignal = 128;

/// The match would take years, and no hook of Lua's sees it.
constexpr const char* kStuckScript = R"lua(
local function hang() print("stuck") ; ("a"):rep(80):find(("a-"):rep(40) .. "b") end
local Part = atomic{}
function Part:init() schedule(1) end
function Part:internal() hang() end
local Top = coupled{duration_s = 9, in_set_up = false}
function Top:build() if self.in_set_up then hang() end add("part", Part) end
return Top
)lua";

class SecondSignal : public Workplace {
 protected:
  SecondSignal() { folder.write("stuck.lua", kStuckScript); }

  /// As a shell does, it starts the program with SIGINT ignored.
  [[nodiscard]] Launched once_stuck(const std::string& arguments, const std::string& then) const {
    return shell("rm -f log; stdbuf -oL " + kHeatfront + arguments +
                 " >log 2>&1 &\nuntil grep -qs stuck log; do sleep 0.01; done\n" + then + "; wait $!");
  }
};

TEST_F(SecondSignal, EndsARunInSetUpAndInLua) {
  for (const std::string options : {"", " --set in_set_up=true", " -j 2 --sync conservative"}) {
    const Launched run = once_stuck("run --controller stuck.lua" + options,
                                    "kill -INT $!; sleep 0.3; kill -INT $! && echo waited");
    EXPECT_EQ(run.status, kEndedBySignal + SIGINT) << options;
    EXPECT_EQ(run.out, "waited\n") << options;
    EXPECT_FALSE(has("summary.json"));
  }
  EXPECT_EQ(once_stuck("run --controller stuck.lua", "kill -INT $!; sleep 0.3; kill -TERM $!").status,
            kEndedBySignal + SIGTERM);
  EXPECT_EQ(heatfront("run").status, 0);
}

TEST_F(SecondSignal, EndsABatchThatIsStillReading) {
  const Launched batch = shell("mkfifo pipe\n" + kHeatfront +
                               "batch pipe & exec 3>pipe; kill -TERM $!; sleep 0.3; kill -TERM $!; wait $!");
  EXPECT_EQ(batch.status, kEndedBySignal + SIGTERM);
}

TEST_F(SecondSignal, IsNotNeededWhereNothingCanBeSaved) {
  EXPECT_EQ(once_stuck("example stuck.lua", "kill -INT $!").status, kEndedBySignal + SIGINT);
  EXPECT_EQ(shell("mkfifo pipe\n" + kHeatfront + "run pipe & exec 3>pipe; kill -INT $!; wait $!").status,
            kEndedBySignal + SIGINT);
}

TEST_F(SecondSignal, TheTwoThatTimeoutSendsAreOneRequest) {
  const Launched run = shell(
      kHeatfront + "generate weather -o in.epw; " + kHeatfront +
      "generate grid 6x6x4 --occupied -o in.idf\ntimeout --preserve-status 100 " + kHeatfront +
      "run --quantum 0.01 &\nuntil [ -s eplusout.csv.partial ]; do sleep 0.01; done; kill -ALRM $!; wait $!");
  EXPECT_EQ(run.status, 1);
  EXPECT_THAT(run.err, HasSubstr("stopped with a checkpoint"));
}

}  // namespace
}  // namespace heatfront::testing
