// A second run into a folder in use is refused, and touches nothing.
#include <thread>

#include "models/building/simulate.hpp"
#include "models/output/output_folder.hpp"
#include "runtime/folder_lock.hpp"
#include "tests/cli/isolation/workplace.hpp"

namespace heatfront::testing {
namespace {

using ::testing::ThrowsMessage;

class FolderInUse : public Workplace {
 protected:
  /// Runs `meanwhile` in the midst of a run with checkpoints that this program makes into the folder `busy`.
  void during_a_run(const std::function<void()>& meanwhile, bool has_output_folder = true) {
    struct : building::ResultSink {
      void add(const building::DayResults& /*results*/) override {}
    } no_results;
    std::optional<output::OutputFolder> results;
    if (has_output_folder) results.emplace(busy, model);
    building::RunOptions options = checkpointed();
    bool has_come = false;
    options.on_progress = [&](double share_done) {
      if (share_done > 0 && !std::exchange(has_come, true)) meanwhile();
    };
    building::ResultSink& sink = results ? static_cast<building::ResultSink&>(*results) : no_results;
    const building::RunReport report = building::simulate(model, days, options, sink);
    if (results) results->finish(report, 0);
    EXPECT_TRUE(has_come);
  }

  [[nodiscard]] building::RunOptions checkpointed() const {
    building::RunOptions options;
    options.checkpointing.emplace().folder = busy;
    options.checkpointing->every_days = 1;
    options.checkpointing->save_results = [] { return std::string(); };
    return options;
  }

  const std::filesystem::path busy = folder.path() / "busy";
  const input::Building model = input::read_building(folder.path() / "in.idf");
  const input::Weather days = input::read_weather(folder.path() / "in.epw");
};

TEST_F(FolderInUse, EveryCommandIsRefusedAndTouchesNothing) {
  ASSERT_EQ(shell("ln -s busy link").status, 0);
  during_a_run([&] {
    const auto before = contents("busy");
    for (const std::string& command :
         {kHeatfront + "run -d link -p other", on_ranks(2) + kHeatfront + "run absent.idf -d busy",
          kHeatfront + "run --restart busy -d branch", kHeatfront + "batch list.csv -d busy",
          kHeatfront + "scale in.idf -d busy", kHeatfront + "example occupants -d busy"}) {
      const Launched second = shell(command);
      EXPECT_EQ(second.status, 1) << command;
      EXPECT_THAT(second.err, HasSubstr("another run is using")) << command;
      EXPECT_TRUE(contents("busy") == before) << command;
    }
  });
  EXPECT_FALSE(has("branch"));
  EXPECT_FALSE(has("busy/.lock"));
}

TEST_F(FolderInUse, TheProgramKeepsItsFolderFromBeforeItReadsTheModel) {
  ASSERT_EQ(heatfront("run -d alone").status, 0);
  // Opening the pipe waits until the first run has opened it too.
  const Launched both =
      shell("mkfifo pipe\n" + kHeatfront + "run pipe -q -d busy & exec 3>pipe\n" + kHeatfront +
            "run -d busy --quantum 1 3>&-; echo second $?\ncat in.idf >&3; exec 3>&-; wait $!");
  EXPECT_EQ(both.status, 0) << both.err;
  EXPECT_EQ(both.out, "second 1\n");
  EXPECT_TRUE(file("busy/eplusout.csv") == file("alone/eplusout.csv"));
}

TEST_F(FolderInUse, AKilledRunLeavesNoLock) {
  const Launched next = shell("mkfifo pipe\n" + kHeatfront + "run pipe -d busy & exec 3>pipe; kill -9 $!\n" +
                              kHeatfront + "run -d busy");
  EXPECT_EQ(next.status, 0) << next.err;
  EXPECT_FALSE(has("busy/.lock"));
}

TEST_F(FolderInUse, AUsersOwnLockFileStays) {
  folder.write(".lock", "mine");
  ASSERT_EQ(heatfront("run").status, 0);
  EXPECT_EQ(file(".lock"), "mine");
}

TEST_F(FolderInUse, ABatchKeepsARunOut) {
  const runtime::FolderLock batch(busy, runtime::FolderLock::Use::kBatch);
  EXPECT_THAT(heatfront("run -d busy").err, HasSubstr("another batch is using busy"));
}

TEST_F(FolderInUse, AnotherThreadOfOneProgramIsRefused) {
  during_a_run([&] {
    const auto before = contents("busy");
    std::jthread([&] {
      const auto refused = ThrowsMessage<std::runtime_error>(HasSubstr("another run is using"));
      EXPECT_THAT([&] { const output::OutputFolder second(busy, model); }, refused);
      EXPECT_THAT([&] { output::OutputFolder::withdraw_results(busy, {}); }, refused);
      output::OutputFolder::record_failure(busy, {}, "refused", 0);
      output::OutputFolder elsewhere(folder.path() / "elsewhere", model);
      EXPECT_THAT([&] { building::simulate(model, days, checkpointed(), elsewhere); }, refused);
    }).join();
    EXPECT_TRUE(contents("busy") == before);
  });
}

TEST_F(FolderInUse, CheckpointsAloneKeepTheirFolder) {
  during_a_run([&] { EXPECT_THAT(heatfront("run -d busy").err, HasSubstr("another run is using busy")); },
               false);
  EXPECT_EQ(heatfront("run -d busy").status, 0);
}

TEST_F(FolderInUse, AFinishedFolderIsFree) {
  output::OutputFolder first(busy, model);
  first.finish(building::simulate(model, days, {}, first), 0);
  EXPECT_NO_THROW(output::OutputFolder(busy, model));
}

}  // namespace
}  // namespace heatfront::testing
