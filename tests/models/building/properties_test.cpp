// What must leave a year's loads as they are, on random models. HEATFRONT_SEEDS sets how many are tried.
#include <gtest/gtest.h>

#include <array>
#include <cstdlib>

#include "tests/models/building/random_building.hpp"
#include "tests/models/building/simulation.hpp"

namespace heatfront::testing {
namespace {

/// Heating and cooling of the zones, and then of the supply air.
using AnnualKwh = std::array<double, 4>;

AnnualKwh annual_kwh(unsigned seed, const Writing& writing = {},
                     double quantum_k = building::kDefaultQuantumK) {
  const input::Building model = input::parse_building(random_building(seed, writing), "random.idf");
  building::RunOptions options;
  options.quantum_k = quantum_k;
  const Simulated run = simulate(model, made_up_weather(), options);
  AnnualKwh sums{};
  for (std::size_t zone = 0; zone < model.zones.size(); ++zone) {
    for (const building::ZoneHour& hour : run.hours_of_zone[zone]) {
      const std::array watts{hour.heating_w, hour.cooling_w, hour.coil_heating_w, hour.coil_cooling_w};
      for (std::size_t at = 0; at < sums.size(); ++at)
        sums[at] += watts[at] * model.zones[zone].multiplier / 1000.0;
    }
  }
  return sums;
}

/// Within 1 % of each load, or of a tenth of heating and cooling together if that is more.
void expect_same_loads(const AnnualKwh& got, const AnnualKwh& expected) {
  constexpr std::array kNames{"heating", "cooling", "supply-air heating", "supply-air cooling"};
  for (std::size_t at = 0; at < got.size(); ++at) {
    const double both_kwh = expected[at] + expected[at ^ 1U];
    EXPECT_GT(both_kwh, 0);
    EXPECT_NEAR(got[at], expected[at], 0.01 * std::max(expected[at], both_kwh / 10)) << kNames[at];
  }
}

class RandomBuilding : public ::testing::TestWithParam<unsigned> {};

TEST_P(RandomBuilding, KeepsItsLoadsWhenObjectsAreSplit) {
  expect_same_loads(annual_kwh(GetParam(), {.parts = 2 + static_cast<int>(GetParam() % 5)}),
                    annual_kwh(GetParam()));
}

TEST_P(RandomBuilding, KeepsItsLoadsWhenObjectsAreReordered) {
  expect_same_loads(annual_kwh(GetParam(), {.is_shuffled = true}), annual_kwh(GetParam()));
}

TEST_P(RandomBuilding, HasWithAMultiplierTheLoadsOfRealCopies) {
  expect_same_loads(annual_kwh(GetParam(), {.multiplier = 3}), annual_kwh(GetParam(), {.copies = 3}));
}

TEST_P(RandomBuilding, KeepsItsLoadsWhenTurnedWithItsNorthAxis) {
  expect_same_loads(annual_kwh(GetParam(), {.turn_deg = 37.0 * (GetParam() % 9 + 1)}),
                    annual_kwh(GetParam()));
}

TEST_P(RandomBuilding, KeepsItsLoadsAtATenthOfTheQuantum) {
  expect_same_loads(annual_kwh(GetParam()), annual_kwh(GetParam(), {}, building::kDefaultQuantumK / 10));
}

unsigned seed_count() {
  const char* asked = std::getenv("HEATFRONT_SEEDS");  // NOLINT(concurrency-mt-unsafe): before any thread
  return asked != nullptr ? static_cast<unsigned>(std::stoul(asked)) : 20;
}

INSTANTIATE_TEST_SUITE_P(Seeds, RandomBuilding, ::testing::Range(0U, seed_count()));

}  // namespace
}  // namespace heatfront::testing
