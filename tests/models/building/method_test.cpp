// What the method promises for any building: one answer, convergence, and conservation.
#include <gtest/gtest.h>

#include "models/building/faces/face_kernel.hpp"
#include "models/input/grid.hpp"
#include "tests/models/building/simulation.hpp"
#include "tests/support/files.hpp"

namespace heatfront::testing {
namespace {

using building::RunOptions;
using Partition = input::Grid::Partition;

input::Building grid(Partition partition, int days) {
  return cut_to_january(input::parse_building(input::grid_idf({{3, 2, 3}, true, partition}), "grid.idf"),
                        days);
}

input::Building cottage() { return input::read_building(source_path("models/examples/cottage.idf")); }

RunOptions on(sync::Engine engine, int threads) {
  RunOptions options;
  options.engine = engine;
  options.threads = threads;
  return options;
}

RunOptions with_quantum(double quantum_k) {
  RunOptions options;
  options.quantum_k = quantum_k;
  return options;
}

std::string name_of(const ::testing::TestParamInfo<Partition>& each) {
  constexpr std::array kNames{"Brick", "Gypsum", "Steel"};
  return kNames.at(each.index);
}

class EachPartition : public ::testing::TestWithParam<Partition> {};

TEST_P(EachPartition, EveryEngineGivesTheSameBits) {
  const input::Building model = grid(GetParam(), 5);
  const output::Summary expected =
      simulate(model, made_up_weather(), on(sync::Engine::kSequential, 1)).summary;
  for (const auto engine : {sync::Engine::kConservative, sync::Engine::kOptimistic}) {
    for (const int threads : {2, 5}) {
      const output::Summary got = simulate(model, made_up_weather(), on(engine, threads)).summary;
      EXPECT_EQ(got.result_hash, expected.result_hash) << got.run.engine << " on " << threads;
      EXPECT_EQ(got.run.events, expected.run.events);
      EXPECT_EQ(got.run.energy_balance_error, expected.run.energy_balance_error);
    }
  }
}

TEST_P(EachPartition, ALargerQuantumTakesFewerEventsAndErrsMore) {
  const input::Building model = grid(GetParam(), 14);
  const Simulated fine = simulate(model, made_up_weather(), with_quantum(0.0005));
  std::uint64_t events = fine.summary.run.events;
  double error_k = 0;
  for (const double quantum_k : {0.002, 0.02, 0.2}) {
    const Simulated coarse = simulate(model, made_up_weather(), with_quantum(quantum_k));
    EXPECT_LT(coarse.summary.run.events, events) << quantum_k;
    EXPECT_GT(rms_difference_k(coarse, fine), error_k) << quantum_k;
    events = coarse.summary.run.events;
    error_k = rms_difference_k(coarse, fine);
    EXPECT_LT(error_k, quantum_k);
  }
}

TEST_P(EachPartition, EnergyIsConserved) {
  EXPECT_LT(simulate(grid(GetParam(), 31), made_up_weather()).summary.run.energy_balance_error, 5e-4);
}

INSTANTIATE_TEST_SUITE_P(Grid, EachPartition,
                         ::testing::Values(Partition::kBrick, Partition::kGypsum, Partition::kSteel),
                         name_of);

// One thread takes this block in tiles so large that it fetches ahead, and more take it in pieces.
TEST(LargeGrid, EveryEngineGivesTheSameBits) {
  input::Building model =
      cut_to_january(input::parse_building(input::grid_idf({{16, 14, 4}, true}), "grid.idf"), 3);
  model.warm_up = {.min_days = 1, .max_days = 1};
  const std::string expected =
      simulate(model, made_up_weather(), on(sync::Engine::kOptimistic, 2)).summary.result_hash;
  for (const int threads : {1, 2, 3})
    EXPECT_EQ(
        simulate(model, made_up_weather(), on(sync::Engine::kConservative, threads)).summary.result_hash,
        expected);
}

TEST(Topology, OnlyZonesWithoutLookaheadShareAProcess) {
  EXPECT_EQ(simulate(grid(Partition::kBrick, 1), made_up_weather()).summary.run.logical_processes, 18U);
  EXPECT_EQ(simulate(grid(Partition::kSteel, 1), made_up_weather()).summary.run.logical_processes, 3U);
}

TEST(Front, LeavesOutZonesThatAnEventHardlyMoves) {
  input::Building row =
      input::parse_building(input::grid_idf({{12, 1, 1}, false, Partition::kSteel}), "row.idf");
  // Only the first room has a reason to step between the hours.
  row.schedules.push_back(input::constant_schedule(0));
  row.schedules.back().profiles[0] = {{0, 0}, {4000, 1}, {50000, 0}};
  input::Gain& heater = row.zones[0].gains.emplace_back();
  heater.enclosure = 0;
  heater.power_w = 1500;
  heater.schedule = static_cast<input::Index>(row.schedules.size() - 1);
  const building::RunReport run = simulate(cut_to_january(row, 7), made_up_weather()).summary.run;
  ASSERT_EQ(run.logical_processes, 1U);
  const std::uint64_t hours = 24U * (7 + run.warm_up_days);
  const double zones_in_a_front =
      static_cast<double>(run.zone_steps - 12 * hours) / static_cast<double>(run.events - hours);
  EXPECT_GT(zones_in_a_front, 1.1);
  EXPECT_LT(zones_in_a_front, 6);
}

TEST(FaceKernels, EveryInstructionSetGivesTheSameBits) {
  const input::Building model = cottage();
  const std::string expected = simulate(model, made_up_weather()).summary.result_hash;
  for (const building::FaceKernel& kernel : building::face_kernels()) {
    RunOptions options;
    options.instruction_set = kernel.instruction_set;
    const output::Summary got = simulate(model, made_up_weather(), options).summary;
    EXPECT_EQ(got.run.instruction_set, kernel.instruction_set);
    EXPECT_EQ(got.result_hash, expected) << kernel.instruction_set;
  }
}

TEST(WarmUp, StopsAtItsLimitAndSaysSo) {
  input::Building model = cut_to_january(cottage(), 1);
  const building::RunReport settled = simulate(model, made_up_weather()).summary.run;
  EXPECT_GE(settled.warm_up_days, model.warm_up.min_days);
  EXPECT_TRUE(settled.warnings.empty());

  model.warm_up = {.min_days = 1, .max_days = 2};
  const building::RunReport cut_short = simulate(model, made_up_weather()).summary.run;
  EXPECT_EQ(cut_short.warm_up_days, 2);
  ASSERT_EQ(cut_short.warnings.size(), 1U);
  EXPECT_NE(cut_short.warnings[0].find("warm-up"), std::string::npos);
}

}  // namespace
}  // namespace heatfront::testing
