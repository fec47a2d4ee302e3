// The examples of Zeigler's paper, against closed forms.
#include <cmath>

#include "tests/models/examples/figures.hpp"

namespace heatfront::testing {
namespace {

void expect_times(const std::vector<double>& times, const std::vector<double>& exact, double tolerance) {
  ASSERT_THAT(times, Pointwise(DoubleNear(tolerance), exact));
  double largest = 0;
  for (std::size_t i = 0; i < times.size(); ++i) largest = std::max(largest, std::abs(times[i] - exact[i]));
  ::testing::Test::RecordProperty("largest_error", ::testing::PrintToString(largest));
}

TEST(Zeigler, BarrelsLeaveOnTime) {
  const double under_the_ramp = 15 + (std::sqrt(1 + 0.4 * 6) - 1) / 0.2;
  expect_times(curve(draw("barrel"), 0, "A barrel leaves").x, {5, 10, under_the_ramp, 23, 25, 27, 30, 32},
               1e-9);
}

struct Parting {
  double after_s;
  double height_m;
  double speed_m_s;
};

/// How a ball that lands at this speed leaves a stair: when the spring is slack again, or at the stair's
/// edge.
Parting parting(double speed, double to_edge_s) {
  const double w = std::sqrt(1e5 - 15 * 15);
  const double a = 9.81e-5;
  const double b = (speed + 15 * a) / w;
  const auto swing = [&](double t) {
    return std::exp(-15 * t) * (a * std::cos(w * t) + b * std::sin(w * t));
  };
  double low = 0.5 * M_PI / w;
  double high = 1.5 * M_PI / w;
  for (int round = 0; round < 60; ++round) (swing((low + high) / 2) > a ? high : low) = (low + high) / 2;
  const double t = std::min(low, to_edge_s);
  return {t, swing(t) - a,
          std::exp(-15 * t) * w * (b * std::cos(w * t) - a * std::sin(w * t)) - 15 * swing(t)};
}

TEST(Zeigler, TheBallLandsOnEachStairOnTime) {
  std::vector<double> landings;
  double t = 0;
  double height = 10.5;
  double speed = 0;
  for (int stair = 0; stair < 6;) {
    const double impact = -std::sqrt(speed * speed + 2 * 9.81 * (height - (10 - stair)));
    const double landing = t + (speed - impact) / 9.81;
    const double edge_s = (stair + 1 - 0.575) / 0.5;
    if (landing > edge_s || t >= edge_s - 1e-12) {
      ++stair;
      continue;
    }
    if (landing > 10) break;
    landings.push_back(landing);
    const Parting leaves = parting(impact, edge_s - landing);
    t = landing + leaves.after_s;
    height = 10 - stair + leaves.height_m;
    speed = leaves.speed_m_s;
  }
  ASSERT_GE(landings.size(), 6U);
  const std::vector<double> times = curve(draw("staircase"), 0, "Landing").x;
  ASSERT_EQ(times.size(), landings.size());
  EXPECT_NEAR(times[3], landings[3], 1e-7);
  // That bounce is cut short by an edge, at 100 g, which multiplies an error in its time a thousandfold.
  expect_times(times, landings, 1e-4);
}

TEST(Zeigler, NeuronsFireOnTime) {
  const double period_ms = -10 * std::log((1.6 - 1) / (1.6 + std::exp(0.2)));
  std::vector<double> driven(10);
  for (int spike = 0; spike < 10; ++spike) driven[spike] = -10 * std::log(1 - 1 / 1.6) + spike * period_ms;
  std::erase_if(driven, [](double ms) { return ms > 150; });
  std::vector<double> listening;
  double potential = 0;
  for (const double sent : driven) {
    potential = potential * std::exp(-period_ms / 10) + 0.81;
    const double since_ms = listening.empty() ? HUGE_VAL : sent + 3 - listening.back() - 2;
    if (sent + 3 > 150 || potential <= 1 + (since_ms < 40 ? std::exp(-since_ms / 10) : 0)) continue;
    listening.push_back(sent + 3);
    potential = 0;
  }
  const Figure figure = draw("neuron");
  expect_times(curve(figure, 1, "Spike").x, listening, 1e-5);
  expect_times(curve(figure, 0, "Spike").x, driven, 1e-5);
}

TEST(Zeigler, ThePendulumTurnsInTheTimeOfTheEllipticIntegral) {
  const double half_turn_s = 2 * std::comp_ellint_1(2 * std::sqrt(9.81) / 6.4) / 6.4;
  expect_times(curve(draw("pendulum"), 0, "Reset").x,
               {half_turn_s, 3 * half_turn_s, 5 * half_turn_s, 7 * half_turn_s}, 1e-6);
}

TEST(Zeigler, ZenosBallStopsTheRunJustBeforeItsLimit) {
  const Figure figure = draw("zeno");
  EXPECT_THAT(figure.note, AllOf(HasSubstr("zeno/ball at 4.06"), HasSubstr("Zeno behaviour")));
  const std::vector<double> times = curve(figure, 0, "Bounce").x;
  const double fall_s = std::sqrt(2 / 9.81);
  std::vector<double> exact(times.size());
  for (std::size_t n = 0; n < times.size(); ++n) exact[n] = fall_s * (9 - 8 * std::pow(0.8, n));
  expect_times(times, exact, 1e-6);
  EXPECT_NEAR(times.back(), 9 * fall_s, 1e-3);
}

TEST(Zeigler, LinearBlocksGiveTheStepResponse) {
  const double w = std::sqrt(3.75);
  const auto exact = [w](double seconds) {
    const double t = std::max(seconds - 1, 0.0);
    return 1 - std::exp(-t / 2) * (std::cos(w * t) + std::sin(w * t) / (2 * w));
  };
  EXPECT_LT(largest_error(curve(draw("lti"), 0, "Position"), exact), 1e-5);
}

TEST(Zeigler, FuzzyRulesBringTheCartToRest) {
  const Figure figure = draw("fuzzy");
  EXPECT_NEAR(curve(figure, 1, "Force").y.at(1), 2, 0.05)
      << "far to the left and still, only \"push\" applies";
  EXPECT_NEAR(curve(figure, 0, "Position").y.back(), 0, 0.02);
  EXPECT_NEAR(curve(figure, 0, "Speed").y.back(), 0, 0.02);
}

TEST(Zeigler, RobotsWaitForEachOtherAndDeliverTheBox) {
  const Figure figure = draw("robots");
  const Series orders = curve(figure, 0, "Goal ordered");
  ASSERT_THAT(orders.y, ElementsAre(3.9, 7, 5));
  const Series box = curve(figure, 0, "Box");
  const Series far = curve(figure, 0, "Far robot");
  const auto push = std::lower_bound(box.x.begin(), box.x.end(), orders.x[1]) - box.x.begin();
  EXPECT_EQ(box.y[push], 4);
  EXPECT_NEAR(far.y[push], 3.9, 0.05);
  EXPECT_NEAR(box.y.back(), 7, 0.1);
  EXPECT_NEAR(far.y.back(), 5, 0.1);
}

}  // namespace
}  // namespace heatfront::testing
