// The examples of Goldstein et al. (2013), against the paper's analytic solution and its claims.
#include <cmath>

#include "tests/models/examples/figures.hpp"

namespace heatfront::testing {
namespace {

constexpr double kEnvelopeHz = 116.4 / 518400;
constexpr double kSystemHz = 70.0 / 518400;
constexpr double kTotalHz = kEnvelopeHz + kSystemHz;
constexpr double kDayHz = 2 * M_PI / 86400;

double outdoor_c(double seconds) { return 18 - 6 * std::sin(kDayHz * seconds); }

/// As the paper prints it.
double analytic_c(double hours) {
  const double t = 3600 * hours;
  const double size = std::hypot(kTotalHz, kDayHz);
  const double decay = std::exp(-kTotalHz * t);
  return (18 - kEnvelopeHz * kDayHz / (size * size) * 6) * decay +
         (kEnvelopeHz * 18 + kSystemHz * 22) / kTotalHz * (1 - decay) +
         kEnvelopeHz * std::cos(kDayHz * t + std::atan(kTotalHz / kDayHz)) / size * 6;
}

std::vector<double> every_six_hours(const Series& series) {
  std::vector<double> values;
  for (std::size_t i = 1; i < series.x.size(); ++i) {
    if (std::fmod(series.x[i], 6) == 0) values.push_back(series.y[i]);
  }
  return values;
}

TEST(Goldstein, TheSingleZoneHasTheFourCheckTemperatures) {
  const std::vector<double> checks_c{15.90166, 18.77414, 23.10169, 20.23015};
  const Figure figure = draw("single-zone", {{"short_step_s", "6"}});
  EXPECT_THAT(every_six_hours(curve(figure, 0, "Analytic")), Pointwise(DoubleNear(5e-6), checks_c));
  EXPECT_THAT(every_six_hours(curve(figure, 0, "0.1-minute step")), Pointwise(DoubleNear(1e-3), checks_c));
}

TEST(Goldstein, AllSixPriorityOrdersGiveTheSameOutput) {
  std::array<std::string, 3> order{"hvac", "thermal", "weather"};
  const Figure first = draw("single-zone");
  int orders = 0;
  do {
    const Figure figure = draw("single-zone", {{"order", order[0] + ' ' + order[1] + ' ' + order[2]}});
    for (const char* name : {"30-minute step", "120-minute step"}) {
      EXPECT_EQ(curve(figure, 0, name).x, curve(first, 0, name).x);
      EXPECT_EQ(curve(figure, 0, name).y, curve(first, 0, name).y);
    }
    ++orders;
  } while (std::next_permutation(order.begin(), order.end()));
  EXPECT_EQ(orders, 6);
}

TEST(Goldstein, ATwoHourStepRingsAndDivergesIfTheSystemAnswersAtOnce) {
  const Figure figure = draw("single-zone");
  EXPECT_LT(largest_error(curve(figure, 0, "30-minute step"), analytic_c), 0.6);
  EXPECT_GT(largest_error(curve(figure, 0, "120-minute step"), analytic_c), 3);
  for (const std::size_t at_once : {0, 1}) {
    const std::vector<double> air_c = curve(figure, at_once, "120-minute step").y;
    ASSERT_EQ(air_c.size(), 13U);
    for (std::size_t n = 1; n < 12; ++n) {
      const double slope =
          kEnvelopeHz * (outdoor_c(7200.0 * n) - air_c[n]) + kSystemHz * (22 - air_c[n - 1 + at_once]);
      EXPECT_NEAR(air_c[n + 1], air_c[n] + 7200 * slope, 1e-9);
    }
  }
  const std::vector<double> air_c = curve(figure, 1, "120-minute step").y;
  EXPECT_NEAR((air_c[12] - air_c[11]) / (air_c[11] - air_c[10]), 1 - 2.59, 0.02);
}

TEST(Goldstein, TheSpeculativeStrategyConvergesToTheTrapezoidalRule) {
  const Series series = curve(draw("strategies"), 0, "Speculative, long step");
  ASSERT_EQ(series.y.size(), 13U);
  double air_c = 18;
  for (std::size_t n = 0; n < 13; ++n) {
    EXPECT_NEAR(series.y[n], air_c, 1e-5);
    const double drive =
        kEnvelopeHz * (outdoor_c(7200.0 * n) + outdoor_c(7200.0 * (n + 1))) / 2 + kSystemHz * 22;
    air_c = (air_c * (1 - kTotalHz * 3600) + 7200 * drive) / (1 + kTotalHz * 3600);
  }
}

TEST(Goldstein, EachStrategyApproachesTheAnalyticSolution) {
  const Figure coarse = draw("strategies");
  const Figure fine =
      draw("strategies", {{"short_step_s", "180"}, {"tolerance_k", "0.0002"}, {"quantum_k", "0.025"}});
  for (const auto& [panel, name] :
       {std::pair{0, "Definitive"}, {0, "Speculative"}, {1, "Adaptive"}, {1, "Quantized"}}) {
    const double coarse_k = largest_error(curve(coarse, panel, name), analytic_c);
    RecordProperty(name, std::to_string(coarse_k));
    EXPECT_LT(coarse_k, 0.5) << name;
    EXPECT_LT(largest_error(curve(fine, panel, name), analytic_c), coarse_k / 5) << name;
  }
}

TEST(Goldstein, BothDecompositionsGiveTheSameBits) {
  const Figure figure = draw("decomposition");
  for (const char* room : {"west room", "middle room", "east room"}) {
    EXPECT_EQ(curve(figure, 0, room).x, curve(figure, 1, room).x);
    EXPECT_EQ(curve(figure, 0, room).y, curve(figure, 1, room).y);
  }
  // In the first step, the heater gives 1,350 W and the outer wall takes 210 W.
  EXPECT_DOUBLE_EQ(curve(figure, 0, "west room").y.at(1), 15 + 1140.0 * 300 / 200'000);
}

TEST(Goldstein, OccupantsSpeedTheAirTowardsTheirWishInStepsOfHalfAKelvin) {
  const Figure figure = draw("occupants");
  const Series air = curve(figure, 0, "Indoors");
  const Series outdoors = curve(figure, 0, "Outdoors");
  const Series window = curve(figure, 1, "Window");
  const auto held = [](const Series& series, double hours) {
    return series.y[std::upper_bound(series.x.begin(), series.x.end(), hours) - series.x.begin() - 1];
  };
  ASSERT_GE(window.x.size(), 4U);
  for (std::size_t i = 1; i < window.x.size(); ++i) {
    const double air_c = held(air, window.x[i]);
    EXPECT_EQ(window.y[i] == 1, (held(outdoors, window.x[i]) - air_c) * (22 - air_c) > 0);
  }
  // The same equation in steps of a tenth of a second.
  double air_c = 18;
  int tenths = 0;
  for (std::size_t i = 1; i < air.x.size(); ++i) {
    for (; tenths < air.x[i] * 36'000; ++tenths) {
      const double hours = tenths / 36'000.0;
      air_c += 0.1 * (held(window, hours) == 1 ? 600 : 116.4) / 518400 * (held(outdoors, hours) - air_c);
    }
    EXPECT_NEAR(air.y[i], air_c, 0.003);
    EXPECT_EQ(std::abs(air.y[i] - air.y[i - 1]), 0.5);
  }
}

}  // namespace
}  // namespace heatfront::testing
