// The reckoning of --wall-time, on a clock of the test's own.
#include "cli/wall_time.hpp"

#include <gtest/gtest.h>

namespace heatfront::cli {
namespace {

using namespace std::chrono_literals;

TEST(WallTime, IsReadWithUnitsOrAsSlurmWritesIt) {
  const std::vector<std::pair<const char*, Seconds>> times{
      {"45s", 45s},       {"90m", 90min},     {"1.5h", 90min},         {"1h30m", 90min},
      {"2d1s", 48h + 1s}, {"1:30:00", 90min}, {"2-00:00:05", 48h + 5s}};
  for (const auto& [text, time] : times) EXPECT_EQ(parse_wall_time(text), time) << text;
  for (const char* text :
       {"", "2", "h", "0s", "-1h", "1m1h", "1h ", "1:30", "1::0", "1e3s", "infh", "1:2:3s"})
    EXPECT_EQ(parse_wall_time(text), std::nullopt) << text;
}

TEST(WallTime, LetsEveryRunGetFurther) {
  WallTime wall_time(1min);
  EXPECT_FALSE(wall_time.is_nearly_over(1h));
  EXPECT_TRUE(wall_time.is_nearly_over(1h + 1s));
}

TEST(WallTime, LeavesRoomForTheLastCheckpointAndWastesLittle) {
  for (const Seconds day : {0.1s, 3.0s, 40.0s}) {
    for (const Seconds checkpoint : {0.1s, 20.0s, 200.0s}) {
      for (Seconds limit = 30min; limit < 3h; limit += 7min) {
        WallTime wall_time(limit);
        Seconds now = 2min;
        // Stretches double up to eight days, and every fifth lap has a checkpoint.
        for (int lap = 0; !wall_time.is_nearly_over(now); ++lap)
          now += day * (1 << std::min(lap, 3)) + (lap % 5 == 0 ? checkpoint : 0s);
        EXPECT_LT(now + checkpoint, limit);
        EXPECT_GT(now, limit - 2min - 2s - 4 * (8 * day + checkpoint));
      }
    }
  }
}

}  // namespace
}  // namespace heatfront::cli
