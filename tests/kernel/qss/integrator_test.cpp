// Series, roots and the seven methods, against closed forms and the theory's bounds.
#include "kernel/qss/integrator.hpp"

#include <gmock/gmock.h>

#include <cmath>
#include <random>

#include "kernel/qss/roots.hpp"

namespace heatfront::qss {
namespace {

using namespace std::chrono_literals;
using ::testing::DoubleNear;
using ::testing::HasSubstr;
using ::testing::Pointwise;
using ::testing::ThrowsMessage;

void expect_terms(const Taylor& series, const std::vector<double>& terms) {
  EXPECT_THAT(series.c, Pointwise(DoubleNear(1e-13), terms));
}

TEST(Taylor, FunctionsHaveTheirKnownSeries) {
  const Taylor t = Taylor::line(0, 1);
  expect_terms(exp(t), {1, 1, 1. / 2, 1. / 6, 1. / 24, 1. / 120});
  expect_terms(log(1 + t), {0, 1, -1. / 2, 1. / 3, -1. / 4, 1. / 5});
  expect_terms(sqrt(1 + t), {1, 1. / 2, -1. / 8, 1. / 16, -5. / 128, 7. / 256});
  expect_terms(cos(t * t), {1, 0, 0, 0, -1. / 2, 0});
  expect_terms(tan(t), {0, 1, 0, 1. / 3, 0, 2. / 15});
  expect_terms(tanh(t), {0, 1, 0, -1. / 3, 0, 2. / 15});
  expect_terms(atan(t), {0, 1, 0, -1. / 3, 0, 1. / 5});
  expect_terms(1 / (1 - t - t * t), {1, 1, 2, 3, 5, 8});
  expect_terms(pow(t, 3).shifted(2), {8, 12, 6, 1, 0, 0});
  EXPECT_FALSE((pow(t, 5) / sin(Taylor(1))).is_truncated());
  EXPECT_TRUE(pow(t, 6).is_truncated());
}

TEST(Roots, TheFirstRiseIsFoundOverFifteenDecades) {
  std::mt19937 random(1);
  for (int trial = 0; trial < 5000; ++trial) {
    Taylor product = -1;
    double first = HUGE_VAL;
    for (int factor = 0; factor <= trial % 5; ++factor) {
      const double size = std::pow(10, std::uniform_real_distribution(-7.0, 8.0)(random));
      const double root = random() % 3 == 0 ? -size : size;
      product *= Taylor::line(1, -1 / root);
      if (root > 0) first = std::min(first, root);
    }
    if (std::isinf(first)) {
      ASSERT_EQ(first_rise(product), first) << trial;
    } else {
      ASSERT_NEAR(first_rise(product), first, 1e-10 * first + 1e-12) << trial;
    }
  }
  EXPECT_EQ(first_rise(Taylor(std::array{0., 0., 1.})), 0);
  EXPECT_EQ(first_rise(Taylor(std::array{0., -2., 1.})), 2);
  EXPECT_EQ(first_rise(Taylor(std::array{-1., 2., -1.})), HUGE_VAL) << "it only touches zero";
}

constexpr std::array kMethodNames{"Qss1", "Qss2", "Qss3", "Liqss1", "Liqss2", "Liqss3", "Cqss"};

class EveryMethod : public ::testing::TestWithParam<Method> {
 protected:
  static int order() { return order_of(GetParam()); }
  static bool is_implicit() { return GetParam() >= Method::kLiqss1 && GetParam() != Method::kCqss; }

  /// x'' + x' + x = 1
  static Solver spring(double quantum) {
    return {{0, 0}, {GetParam(), {quantum}}, [](auto x, auto /*t*/, auto dx) {
              dx[0] = x[1];
              dx[1] = 1 - x[0] - x[1];
            }};
  }
};

INSTANTIATE_TEST_SUITE_P(, EveryMethod,
                         ::testing::Values(Method::kQss1, Method::kQss2, Method::kQss3, Method::kLiqss1,
                                           Method::kLiqss2, Method::kLiqss3, Method::kCqss),
                         [](const auto& run) { return kMethodNames[run.index]; });

TEST_P(EveryMethod, StepsGrowAsTheQuantumToTheMinusOneOverTheOrder) {
  const double coarse = std::pow(1e-2, order()) / 10;
  const double fine = std::pow(1e-3, order()) / 10;
  const auto steps = [](double quantum) {
    Solver solver = spring(quantum);
    solver.advance_to(10s);
    return static_cast<double>(solver.steps());
  };
  const double exponent = std::log(steps(fine) / steps(coarse)) / std::log(fine / coarse);
  RecordProperty("exponent", std::to_string(exponent));
  EXPECT_NEAR(exponent, -1.0 / order(), 0.02);
}

// |error| <= |V| |Re(L)^-1 L| |V^-1| dq for the eigenvalues L and eigenvectors V (Kofman). Here that is
// 8 / sqrt(3) quanta, and twice as many for LIQSS, whose q may be two quanta from x.
TEST_P(EveryMethod, TheErrorOfALinearSystemStaysInsideItsBound) {
  const double w = std::sqrt(3) / 2;
  double worst_share = 0;
  for (const double quantum : {1e-1, 1e-2, 1e-3, 1e-4}) {
    Solver solver = spring(quantum);
    const double bound = (is_implicit() ? 16 : 8) / std::sqrt(3) * quantum;
    for (Time time = 0s; time < 60s; time += 20ms) {
      solver.advance_to(time);
      const double t = devs::to_seconds(time);
      const double speed = std::exp(-t / 2) * std::sin(w * t) / w;
      const double place = 1 - std::exp(-t / 2) * std::cos(w * t) - speed / 2;
      worst_share = std::max({worst_share, std::abs(solver.value(0) - place) / bound,
                              std::abs(solver.value(1) - speed) / bound});
    }
  }
  RecordProperty("share_of_bound", std::to_string(worst_share));
  EXPECT_LT(worst_share, 1);
}

/// Its eigenvalues are near -0.01 and -100 (Cellier and Kofman).
Solver stiff_pair(Method method, double quantum) {
  return {{0, 20}, {method, {quantum}}, [](auto x, auto /*t*/, auto dx) {
            dx[0] = 0.01 * x[1];
            dx[1] = 2020 - 100 * x[0] - 100 * x[1];
          }};
}

TEST(Liqss, DoesNotChatterOnAStiffSystem) {
  const double slow = -50 + std::sqrt(2499);
  const double fast = -50 - std::sqrt(2499);
  const double slow_part = (0.2 + 20.2 * fast) / (slow - fast);
  for (int order = 0; order < 3; ++order) {
    const double quantum = std::array{1.0, 0.01, 0.001}[order];
    Solver plain = stiff_pair(static_cast<Method>(order), quantum);
    Solver implicit = stiff_pair(static_cast<Method>(order + 3), quantum);
    for (Time time = 1s; time <= 500s; time += 1s) {
      implicit.advance_to(time);
      const double decay = slow_part * std::exp(slow * devs::to_seconds(time));
      ASSERT_NEAR(implicit.value(0), 20.2 + decay, 2.01 * quantum) << order;
      ASSERT_NEAR(implicit.value(1), 100 * slow * decay, 6.01 * quantum) << order;
    }
    plain.advance_to(500s);
    RecordProperty("steps" + std::to_string(order + 1),
                   std::to_string(implicit.steps()) + " against " + std::to_string(plain.steps()));
    EXPECT_LT(implicit.steps(), plain.steps() / 100) << order;
  }
}

TEST(Liqss, FollowsAStiffNonlinearEquationToItsRest) {
  for (const Method method : {Method::kLiqss1, Method::kLiqss2, Method::kLiqss3}) {
    // A plate that radiates 1 kW/m² away, with next to no heat capacity.
    Solver plate({300}, {method, {0.1}},
                 [](auto x, auto, auto dx) { dx[0] = 1000 - 5.67e-8 * pow(x[0], 4); });
    plate.advance_to(24h);
    EXPECT_NEAR(plate.value(0), std::pow(1000 / 5.67e-8, 0.25), 0.2);
    EXPECT_LT(plate.steps(), 700U);
  }
}

TEST(Cqss, KeepsTheAmplitudeThatQssFeedsAndLiqssDamps) {
  const auto amplitude = [](Method method) {
    Solver solver({1, 0}, {method, {0.01}}, [](auto x, auto, auto dx) { dx[0] = x[1], dx[1] = -x[0]; });
    solver.advance_to(100s);
    return std::hypot(solver.value(0), solver.value(1));
  };
  EXPECT_NEAR(amplitude(Method::kCqss), 1, 0.01);
  EXPECT_GT(amplitude(Method::kQss1), 1.3);
  EXPECT_LT(amplitude(Method::kLiqss1), 0.7);
}

TEST_P(EveryMethod, ARelativeQuantumFollowsGrowthFromBelowTheAbsoluteOne) {
  Solver growth({1e-3}, {GetParam(), {1e-7, 1e-3}}, [](auto x, auto, auto dx) { dx[0] = x[0]; });
  growth.advance_to(20s);
  EXPECT_NEAR(growth.value(0) / (1e-3 * std::exp(20)), 1, 20 * 1e-3);
  EXPECT_LT(growth.steps(), 20'100U);
}

TEST_P(EveryMethod, ADerivativeThatIsFlatAtTheStartIsNotMissed) {
  Solver solver({0}, {GetParam(), {1e-3}}, [](auto, auto t, auto dx) { dx[0] = 10 * pow(t, 9); });
  solver.advance_to(1s);
  EXPECT_NEAR(solver.value(0), 1, 1e-3);
}

TEST_P(EveryMethod, GivesGoldsteinsZoneItsFourTemperatures) {
  const double quantum = order() == 1 ? 1e-3 : 1e-6;
  Solver zone({18}, {GetParam(), {quantum}}, [](auto x, auto t, auto dx) {
    dx[0] = (116.4 * (18 - 6 * sin(2 * M_PI * t / 86400) - x[0]) + 70 * (22 - x[0])) / 518400;
  });
  Time time{};
  for (const double expected_c : {15.90166, 18.77414, 23.10169, 20.23015}) {
    zone.advance_to(time += 6h);
    EXPECT_NEAR(zone.value(0), expected_c, 2 * quantum + 5e-6);
  }
}

TEST(Solver, EachStateMayHaveItsOwnQuantum) {
  Solver ramps({0, 0}, {.method = Method::kQss1, .quanta = {{1}, {0.01}}},
               [](auto, auto, auto dx) { dx[0] = dx[1] = 1; });
  ramps.advance_to(10'005ms);
  EXPECT_EQ(ramps.steps(), 11U + 1001U);
}

TEST(Solver, SaysWhatIsWrong) {
  const auto square = [](auto x, auto, auto dx) { dx[0] = x[0] * x[0]; };
  const auto logarithm = [](auto x, auto, auto dx) { dx[0] = log(x[0]); };
  EXPECT_THAT(
      [&] {
        Solver({1}, {Method::kQss3, {1e-6, 1e-4}}, square).advance_to(2s);
      },
      ThrowsMessage<std::runtime_error>(HasSubstr("blows up")));
  EXPECT_THAT([&] { Solver({-1}, {}, logarithm); },
              ThrowsMessage<std::runtime_error>(HasSubstr("x[0] or its derivative is not a finite number")));
  EXPECT_THROW(Solver({1}, {Method::kQss1, {0}}, square), std::invalid_argument);
  EXPECT_THROW(Solver({1}, {.quanta = {{1}, {1}}}, square), std::invalid_argument);
  EXPECT_THROW(Solver({1}, {}, square).advance_to(-1s), std::invalid_argument);
}

}  // namespace
}  // namespace heatfront::qss
