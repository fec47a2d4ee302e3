// The parts of a zone's step.
#include <gtest/gtest.h>

#include <cmath>
#include <limits>

#include "models/building/faces/wall_library.hpp"
#include "models/building/zone/air_balance.hpp"
#include "models/building/zone/ladder.hpp"
#include "models/building/zone/trajectory.hpp"

namespace heatfront::building {
namespace {

using namespace std::chrono_literals;

constexpr float kUnlimited = std::numeric_limits<float>::infinity();

TEST(ModeStep, MatchesTheExactIntegralsFromSlowModesToFastOnes) {
  WallBlock walls;
  walls.modes.resize(1);
  walls.modes[0].shape[physics::kNear].of_lane.fill(1);
  walls.modes[0].drive[physics::kNear].of_lane.fill(1);
  walls.rate_per_s = {{{1e-5F, 1e-3F, 0.1F, 0.99F, 1.01F, 5, 19, 3000}}};
  WallStep step;
  step.modes.resize(1);
  for (const FaceKernel& kernel : face_kernels()) {
    kernel.respond(walls, 1, step);
    for (std::size_t lane = 0; lane < kLanes; ++lane) {
      const long double x = walls.rate_per_s[0][lane];
      const long double end = -std::expm1(-x);
      const long double mean = 1 - end / x;
      EXPECT_NEAR(step.modes[0].end[lane] / end, 1, 1e-5) << x;
      const StepMatrix<Lanes>& gain = step.gain[physics::kNear][physics::kNear];
      EXPECT_NEAR((gain.mean_by_mean[lane] + gain.mean_by_end[lane]) / mean, 1, 1e-5) << x;
      EXPECT_NEAR(step.modes[0].ramp[lane] / (2 * mean - end), 1, 1e-4) << x;
    }
  }
}

TEST(Ladder, StepsStayAlignedAndRegainTheLadder) {
  EXPECT_EQ(next_rung(0s, 1e9F), 1h);
  EXPECT_EQ(next_rung(0s, 1000), 15min);
  EXPECT_EQ(next_rung(15min, 3600), 30min);
  EXPECT_EQ(next_rung(10min, 3600), 1h);
  EXPECT_EQ(next_rung(10min, 0), 43 * kLadderTick);
  EXPECT_EQ(ladder_level(15min), 2);
  EXPECT_EQ(ladder_level(45min), -1);
  EXPECT_EQ(ladder_level(10min), -1);
}

TEST(Heard, IntegratesEveryLineForAsLongAsItHeld) {
  Heard heard(10);
  heard.add(100, {20, 0.1F});  // Rises to 40.
  heard.add(300, {0, -0.05F});
  const OverStep<float> got_c = heard.over(400, 1.0F / 400);
  EXPECT_NEAR(got_c.mean, (100 * 10 + 200 * 30 - 100 * 2.5) / 400, 1e-5);
  EXPECT_NEAR(got_c.end, -5, 1e-5);
}

TEST(CutWall, RepaysWhatItsLinesFellShortBy) {
  const WallBlock walls;
  Faces faces;
  FaceBlock& block = faces.blocks.emplace_back();
  block.walls = &walls;
  block.has_half_walls = true;
  block.is_cut[0] = 1;
  FaceStep step;
  step.seconds = 3600;
  step.per_second = 1 / step.seconds;
  for (const FaceKernel& kernel : face_kernels()) {
    FaceState state{std::vector<BlockState>(1), {}};
    FaceWork work;
    work.fit(faces);
    work.blocks[0].walls = walls.ladder.data();
    work.blocks[0].far_c = {{{1}}, {{1}}};
    double shortfall_k_s = 0;
    for (int hour = 0; hour < 100; ++hour) {
      shortfall_k_s += (1 - state.blocks[0].halves.told.value_c[0]) * 3600;
      kernel.commit(faces, step, work, state);
      kernel.retell(faces, 1800, 0, work, state);
    }
    EXPECT_NEAR(shortfall_k_s, 0, 0.01) << kernel.instruction_set;
  }
}

TEST(NodeWeights, AreTheMeansAndEndsOfTheThreeHatFunctions) {
  const NodeWeights hour = node_weights(0, 1);
  EXPECT_EQ(hour[0].mean, 0.25);
  EXPECT_EQ(hour[1].mean, 0.5);
  EXPECT_EQ(hour[2].end, 1);
  const NodeWeights across = node_weights(0.25, 1);
  EXPECT_NEAR(across[0].mean, 1.0 / 12, 1e-7);
  EXPECT_NEAR(across[2].mean, 1.0 / 3, 1e-7);
}

/// Air at 20 C that loses 100 W/K to 0 C, over a step of `time_constants`.
AirProblem cooling_air(float time_constants) {
  AirProblem problem;
  problem.capacity_w_k = 100 / time_constants;
  problem.start_c = 20;
  problem.flows.add_air(100, {0, 0});
  return problem;
}

TEST(AirBalance, RelaxesExactlyOverAnyStep) {
  for (const float x : {0.01F, 0.5F, 2.0F, 2.9F, 3.1F, 8.0F, 30.0F, 1000.0F}) {
    const AirSolution air = solve_air(cooling_air(x), {}, {});
    EXPECT_NEAR(air.air_c.end, 20 * std::exp(-x), 0.02) << x;
    EXPECT_NEAR(air.air_c.mean, -20 * std::expm1(-x) / x, 0.02) << x;
  }
}

TEST(AirBalance, AStageHoldsItsThresholdAsFarAsItCan) {
  for (const int guess : {0, 1, 2, 3, 4}) {
    for (const float capacity_w : {kUnlimited, 3000.0F, 500.0F}) {
      AirProblem problem = cooling_air(1000);
      problem.add({.threshold_c = {26, 26}, .acts_above = true, .full = {{-kUnlimited, -kUnlimited}}});
      const std::size_t heating = problem.add({.threshold_c = {20, 20}, .full = {{capacity_w, capacity_w}}});
      const AirSolution air = solve_air(problem, {}, {guess, guess});
      EXPECT_NEAR(air.stage_heat_w[heating], std::min(capacity_w, 2000.0F), 0.01);
      EXPECT_NEAR(air.air_c.end, std::min(capacity_w / 100, 20.0F), 1e-3);
      EXPECT_EQ(air.stage_heat_w[0], 0);
    }
  }
}

TEST(AirBalance, ABandGivesWhatTwoUnlimitedStagesGive) {
  for (const float x : {0.1F, 2.0F, 50.0F}) {
    for (int number = 0; number < 8 * 8 * 4; ++number) {
      AirProblem problem = cooling_air(x);
      // No heat is just what a set point needs, where either regime would be right.
      const auto heat_w = [](int digit) { return 1000.0F * static_cast<float>(digit % 8) - 2150; };
      problem.flows.heat_w = {heat_w(number), heat_w(number / 8)};
      const int guess = number / 64;
      const AirSolution got = solve_air(problem, Band{19, 23}, {}, {guess, guess});
      problem.add({.threshold_c = {19, 19}, .full = {{kUnlimited, kUnlimited}}});
      problem.add({.threshold_c = {23, 23}, .acts_above = true, .full = {{-kUnlimited, -kUnlimited}}});
      const AirSolution expected = solve_air(problem, {}, {});
      EXPECT_NEAR(got.air_c.mean, expected.air_c.mean, 1e-3) << number;
      EXPECT_NEAR(got.air_c.end, expected.air_c.end, 1e-3) << number;
      EXPECT_NEAR(got.stage_heat_w[0], expected.stage_heat_w[0], 0.1) << number;
      EXPECT_NEAR(got.stage_heat_w[1], expected.stage_heat_w[1], 0.1) << number;
      EXPECT_NEAR(got.switch_approach_k, expected.switch_approach_k, 1e-2) << number;
    }
  }
}

TEST(AirBalance, AVentThatShutsAtALimitSlidesAlongIt) {
  AirProblem problem = cooling_air(1000);
  problem.flows.heat_w = {2500, 2500};
  Stage vent{.threshold_c = {20, 20}, .acts_above = true, .full = {}};
  vent.full.add_air(400, {10, 10});
  problem.add(vent);
  const AirSolution air = solve_air(problem, {}, {});
  EXPECT_NEAR(air.air_c.mean, 20, 1e-4);
  EXPECT_NEAR(air.stage_heat_w[0], -500, 0.01);
}

}  // namespace
}  // namespace heatfront::building
