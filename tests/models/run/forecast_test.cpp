// Forecasts of made-up profiles, against sums by hand.
#include "models/run/forecast/forecast.hpp"

#include <gtest/gtest.h>

namespace heatfront::driver {
namespace {

/// Eight equal zones in a row, with an hour's lookahead, for ten days.
Profile row() {
  Profile profile;
  profile.days = profile.days_measured = 10;
  profile.costs = {.reading_s = 9, .set_up_s = 17, .stepping_s = 800, .writing_s = 80, .checkpoints_s = 8};
  profile.weather_s = profile.site_s = 1;
  profile.reading_in_parts_s = 8;
  profile.graph.work = profile.measured_work = profile.zones = std::vector<double>(8, 1);
  for (std::uint32_t zone = 1; zone < 8; ++zone) profile.graph.edges.push_back({zone - 1, zone, 3600, 1});
  return profile;
}

Forecast on_two_ranks(const Profile& profile, double loop_speedup = 2, const Platform& platform = {}) {
  const std::vector<cluster::Scaling::Point> loop{{1, 1, 1}, {2, 1 / loop_speedup, loop_speedup}};
  return forecast(profile, loop, platform).back();
}

TEST(Forecast, SharesAllButWhatEachRankRepeats) {
  const Forecast two = on_two_ranks(row(), 2, {.message_s = 0.01});
  EXPECT_DOUBLE_EQ(two.costs.reading_s, 1 + 5);  // Four zones and one of the halo.
  EXPECT_DOUBLE_EQ(two.costs.set_up_s, 1 + 8);
  EXPECT_DOUBLE_EQ(two.costs.stepping_s, 400 + 10 * 24 * 0.01);
  EXPECT_DOUBLE_EQ(two.costs.writing_s, 40);
  EXPECT_DOUBLE_EQ(two.costs.checkpoints_s, 4);
  EXPECT_EQ(two.waiting_s, 0);
}

TEST(Forecast, NeitherSqlNorAWholeReadingGains) {
  Profile profile = row();
  profile.writes_sql = true;
  profile.reading_in_parts_s = 0;
  EXPECT_DOUBLE_EQ(on_two_ranks(profile).costs.writing_s, 80);
  EXPECT_DOUBLE_EQ(on_two_ranks(profile).costs.reading_s, 9);
}

TEST(Forecast, WaitsForNeighboursAndForASlowDisk) {
  Profile profile = row();
  EXPECT_DOUBLE_EQ(on_two_ranks(profile, 1.6, {.message_s = 0}).waiting_s, 500 - 400);
  profile.result_bytes = 1e6;
  const Forecast slow = on_two_ranks(profile, 2, {.disk_bytes_s = 1e3});
  EXPECT_NEAR(slow.costs.stepping_s + slow.costs.writing_s + slow.waiting_s, 1000, 1e-9);
}

TEST(Forecast, ALongRunRebalancesWhatTheEstimateMissed) {
  Profile profile = row();
  profile.measured_work = {3, 3, 3, 3, 1, 1, 1, 1};
  EXPECT_DOUBLE_EQ(on_two_ranks(profile, 2, {.message_s = 0}).costs.stepping_s, 600);
  // After 14 of 140 days, the busiest has at most nine of sixteen parts.
  profile.days = 140;
  EXPECT_LE(on_two_ranks(profile, 2, {.message_s = 0}).costs.stepping_s, 0.1 * 600 + 0.9 * 450 + 1e-9);
}

}  // namespace
}  // namespace heatfront::driver
