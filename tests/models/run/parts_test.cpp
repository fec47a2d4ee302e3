// A model that no rank holds whole gives the bytes of one rank.
#include <gmock/gmock.h>

#include "models/run/rebalancer.hpp"
#include "tests/models/building/random_building.hpp"
#include "tests/models/run/runs.hpp"

namespace heatfront::testing {
namespace {

using Partition = input::Grid::Partition;
using ::testing::Each;
using ::testing::Lt;

constexpr const char* kSpringWeek = "RunPeriod, Spring, 4, 27, , 5, 3, , Sunday;";
constexpr const char* kFacesAndMeters = R"(
Output:Variable, *, Surface Outside Face Temperature, Daily;
Output:Variable, *, Site Outdoor Air Drybulb Temperature, Hourly;
Output:Variable, *, Zone Mean Air Temperature, Monthly;
Output:Meter, Electricity:Facility, Hourly;
Output:Meter, DistrictHeatingWater:Facility, Monthly;
)";

TEST(Parts, EachRankHoldsItsStoreysAndTheirNeighbours) {
  const Runs runs(with_periods(occupied_grid({2, 2, 12}), kSpringWeek) + kFacesAndMeters);
  const Runs::Outcome four = runs.run("four", 4);
  // Three storeys of four rooms, and one storey more at each cut.
  EXPECT_THAT(four.zones_held, ::testing::UnorderedElementsAre(16, 20, 20, 16));
  runs.expect_same("four", four, "one", runs.run("one", 1));
}

TEST(Parts, ZonesBehindThinWallsStayTogether) {
  const Runs runs(with_periods(occupied_grid({3, 2, 3}, Partition::kSteel), kSpringWeek));
  const Runs::Outcome one = runs.run("one", 1);
  for (const int ranks : {2, 5}) runs.expect_same("many", runs.run("many", ranks), "one", one);
}

TEST(Parts, RandomBuildingsInRandomOrder) {
  for (unsigned seed = 1; seed <= 6; ++seed) {
    SCOPED_TRACE(seed);
    const Runs runs(with_periods(random_building(seed, {.is_shuffled = true, .copies = 3}), kSpringWeek) +
                    kFacesAndMeters);
    runs.expect_same("three", runs.run("three", 3), "one", runs.run("one", 1));
  }
}

TEST(Parts, UnlikeWallsAreCountedOnce) {
  std::string model = with_periods(occupied_grid({1, 1, 4}), kSpringWeek);
  for (std::size_t at = 0; (at = model.find("Floor, Floor, Floor,", at)) != std::string::npos;)
    model.replace(at, 20, "Floor, Floor, Partition,");
  const Runs runs(model);
  const Runs::Outcome four = runs.run("four", 4);
  EXPECT_THAT(four.summary.run.warnings, ::testing::Contains(::testing::HasSubstr("two sides of 3 wall(s)")));
  runs.expect_same("four", four, "one", runs.run("one", 1));
}

TEST(Parts, TheSequentialEngineTakesTheWholeModel) {
  const Runs runs(with_periods(occupied_grid({1, 1, 6}), kSpringWeek));
  building::RunOptions options;
  options.engine = sync::Engine::kSequential;
  const Runs::Outcome two = runs.run("two", 2, options);
  EXPECT_THAT(two.zones_held, Each(6));
  runs.expect_same("two", two, "one", runs.run("one", 1));
}

TEST(Rebalancing, ChangesNoByte) {
  const Runs runs(with_periods(occupied_grid({2, 2, 6}),
                               "RunPeriod, Winter, 1, 15, , 2, 20, , Sunday;\n"
                               "RunPeriod, Summer, 7, 1, , 7, 20, , Sunday;") +
                  kFacesAndMeters);
  const Runs::Outcome one = runs.run("one", 1);
  for (const auto engine : {sync::Engine::kConservative, sync::Engine::kOptimistic}) {
    building::RunOptions options;
    options.engine = engine;
    options.threads = engine == sync::Engine::kConservative ? 2 : 1;
    options.rebalancing = building::Rebalancing::kAlways;
    const Runs::Outcome moved = runs.run("moved", 3, options);
    EXPECT_GE(moved.summary.run.rebalancings, 2);
    EXPECT_THAT(moved.zones_held, Each(Lt(24)));
    runs.expect_same("moved", moved, "one", one);
  }
}

TEST(Rebalancing, PaysOnlyWhenItSavesMoreThanItCosts) {
  EXPECT_TRUE(driver::moving_pays(2, 1, 300, 10));
  EXPECT_FALSE(driver::moving_pays(2, 1, 10, 10)) << "too few days are left";
  EXPECT_FALSE(driver::moving_pays(2, 1, 300, 200)) << "the set-up is too long";
  EXPECT_FALSE(driver::moving_pays(1.05, 1, 3000, 0.1)) << "no partition would be better";
}

}  // namespace
}  // namespace heatfront::testing
