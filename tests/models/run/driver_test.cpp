// A run that is advanced, saved and taken up again.
#include <gmock/gmock.h>

#include <atomic>

#include "models/run/checkpointer.hpp"
#include "tests/models/run/runs.hpp"

namespace heatfront::testing {
namespace {

class Driving : public ::testing::Test {
 protected:
  /// Of 11 and 6 days.
  const Runs runs{with_periods(occupied_grid({2, 2, 3}),
                               "RunPeriod, Winter, 1, 25, , 2, 4, , Sunday;\n"
                               "RunPeriod, Summer, 7, 1, , 7, 6, , Sunday;\n"
                               "Output:Variable, *, Zone Mean Air Temperature, Monthly;")};
  const Runs::Outcome plain = runs.run("plain", 1);
};

TEST_F(Driving, DayByDayGivesTheSame) {
  const auto creep = [](driver::Driver& driver) {
    EXPECT_EQ(driver.days_in_all(), 17U);
    for (std::size_t day = 0; day <= 17; ++day) {
      driver.advance_to(day);
      EXPECT_EQ(driver.days_done(), day);
    }
    return true;
  };
  for (const int ranks : {1, 2})
    runs.expect_same("crept", runs.run("crept", ranks, {}, creep), "plain", plain);
}

TEST_F(Driving, GoesOnFromEachSavedDayOnOtherRanks) {
  std::size_t saved = 0;
  int ranks = 3;
  // At the start, within a period, at its very end, and within the next.
  for (const std::size_t day : {0, 4, 11, 14}) {
    runs.run("broken", ranks, runs.resuming("broken"), [&](driver::Driver& driver) {
      driver.advance_to(0);
      EXPECT_EQ(driver.days_done(), saved);
      driver.advance_to(day);
      driver.save();
      driver.advance_to(day + 2);
      return false;
    });
    saved = day;
    ranks = ranks % 4 + 1;
  }
  runs.expect_same("broken", runs.run("broken", 5, runs.resuming("broken")), "plain", plain);
}

TEST_F(Driving, AStopInTheWarmUpIsTakenUpThere) {
  building::RunOptions options = runs.resuming("stopped");
  std::atomic<int> questions = 0;
  // One of the two ranks is the seventh to ask, after three days.
  options.checkpointing->must_stop = [&] { return ++questions == 7; };
  EXPECT_THROW(runs.run("stopped", 2, options), driver::Stopped);
  runs.expect_same("stopped", runs.run("stopped", 3, runs.resuming("stopped")), "plain", plain);
}

TEST_F(Driving, ACheckpointOnRequestLetsTheRunGoOn) {
  building::RunOptions options = runs.resuming("asked");
  std::atomic<int> questions = 0;
  options.checkpointing->must_save = [&] { return ++questions == 3; };
  runs.expect_same("asked", runs.run("asked", 2, options), "plain", plain);
  EXPECT_TRUE(sync::has_checkpoint(runs.path("asked")));
}

TEST_F(Driving, SavingNeedsAFolder) {
  const auto save = [](driver::Driver& driver) {
    driver.save();
    return false;
  };
  EXPECT_THROW(runs.run("unsaved", 1, {}, save), std::logic_error);
}

}  // namespace
}  // namespace heatfront::testing
