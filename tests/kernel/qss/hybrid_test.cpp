// DEV&DESS models, the blocks that are made of them, random streams and diagrams.
#include "kernel/qss/hybrid.hpp"

#include <gmock/gmock.h>

#include <cmath>

#include "kernel/devs/diagram.hpp"
#include "kernel/devs/random.hpp"
#include "kernel/qss/fuzzy.hpp"
#include "kernel/qss/lti.hpp"
#include "kernel/sync/checkpoints.hpp"
#include "tests/support/files.hpp"

namespace heatfront::qss {
namespace {

using namespace std::chrono_literals;
using ::testing::AllOf;
using ::testing::DoubleNear;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::Pointwise;
using ::testing::ThrowsMessage;

/// One state and one guard, given as functions. Its mode counts its events.
struct Sketch : Hybrid<int> {
  using Formula = std::function<Taylor(const Now&)>;
  using Reaction = std::function<void(const Event&)>;

  Sketch(double initial, Formula slope, Formula level, Reaction reaction = {}, const Accuracy& accuracy = {})
      : Hybrid({.initial = {initial}, .inputs = 1, .outputs = 1, .guards = 1}, accuracy),
        derivative(std::move(slope)),
        guard(std::move(level)),
        on_guard(std::move(reaction)) {}

  void derivatives(const Now& now, Results dx) const override { dx[0] = derivative(now); }
  void guards(const Now& now, Results g) const override { g[0] = guard(now); }
  void state_event(const Event& event, std::size_t /*guard*/) const override {
    ++event.mode;
    if (on_guard) on_guard(event);
    event.send(fired, level_to_send);
  }
  void input_event(const Event& event) const override {
    event.receive(reset, [&](double value) { event.x[0] = value; });
  }

  Formula derivative;
  Formula guard;
  Reaction on_guard;
  double level_to_send = 1;
  devs::Input<double> reset{this, "reset"};
  devs::Output<double> fired{this, "fired"};
};

std::vector<double> firings_s(devs::Coupled& top, const Sketch& model, Time end) {
  sync::Simulation simulation(top);
  std::vector<double> times;
  simulation.observe(model.fired, [&](Time time, double) { times.push_back(devs::to_seconds(time)); });
  simulation.run_until(end);
  return times;
}

template <class... Arguments>
std::vector<double> firings_s(Time end, const Arguments&... arguments) {
  devs::Coupled top;
  return firings_s(top, top.add<Sketch>("model", arguments...), end);
}

const Sketch::Formula kUnitSlope = [](const auto&) { return 1; };

TEST(StateEvent, FallsOnItsNanosecondHoweverCoarseTheQuantum) {
  for (int method = 0; method < 7; ++method) {
    const std::vector<double> times = firings_s(
        20s, 0.0, kUnitSlope, [](const auto& now) { return sin(now.x[0]) - 0.999999; }, nullptr,
        Accuracy{static_cast<Method>(method), {100}});
    const double first = std::asin(0.999999);
    EXPECT_THAT(times, Pointwise(DoubleNear(1e-9), {first, first + 2 * M_PI, first + 4 * M_PI})) << method;
  }
}

TEST(StateEvent, IsAChangeFromFalseToTrue) {
  EXPECT_THAT(firings_s(9s, 0.0, kUnitSlope, [](const auto& now) { return now.x[0] - 2; }), ElementsAre(2));
  EXPECT_THAT(firings_s(9s, 0.0, kUnitSlope, [](const auto& now) { return (now.t - 1) * (now.t - 3); }),
              ElementsAre(1e-9, 3));
}

TEST(StateEvent, IsFoundLateInAYearOnASlowState) {
  const std::vector<double> times = firings_s(
      8760h, 20.0, [](const auto&) { return 1e-7; }, [](const auto& now) { return 3 * now.x[0] - 69; });
  EXPECT_THAT(times, ElementsAre(DoubleNear(3e7, 1e-6)));
}

// Zeigler's figure 7.
TEST(DevAndDess, AnIntegratorOfOneRegainsTheTimeAdvance) {
  const std::vector<double> times = firings_s(
      11s, 0.0, kUnitSlope, [](const auto& now) { return now.x[0] - (now.mode + 1); },
      [](const auto& event) { event.x[0] = 0; });
  EXPECT_THAT(times, ElementsAre(1, 3, 6, 10));
}

// Zeigler's figure 10: a detector of the level 10 resets an integrator in another model.
TEST(DevAndDess, AResetThroughCouplingsEndsUnlessItUndoesItself) {
  devs::Coupled top;
  const Sketch::Formula none = [](const auto&) { return 0; };
  const auto& ramp = top.add<Sketch>("ramp", 0, kUnitSlope, none);
  const auto& rising = top.add<Sketch>("rising", 0, none, [](const auto& now) { return now.u[0] - 10; });
  top.connect(ramp.signal_out[0], rising.signal_in[0]);
  top.connect(rising.fired, ramp.reset);
  EXPECT_THAT(firings_s(top, rising, 30s), ElementsAre(10, 19, 28));

  auto& falling =
      top.add<Sketch>("falling", 0, none, [](const auto& now) { return now.t - 5 - 2 * now.u[0]; });
  falling.level_to_send = 11;
  top.connect(ramp.signal_out[0], falling.signal_in[0]);
  top.connect(falling.fired, ramp.reset);
  EXPECT_THAT([&] { firings_s(top, rising, 30s); },
              ThrowsMessage<sync::ModelError>(AllOf(HasSubstr("at 10 s"), HasSubstr("Zeno behaviour"))));
}

TEST(DevAndDess, ChatteringStopsWithItsModelAndTime) {
  const auto thermostat = [] {
    firings_s(
        9s, 1.0, [](const auto& now) { return now.mode % 2 == 0 ? -1 : 1; },
        [](const auto& now) { return now.mode % 2 == 0 ? -now.x[0] : now.x[0]; });
  };
  EXPECT_THAT(thermostat, ThrowsMessage<sync::ModelError>(
                              AllOf(HasSubstr("top/model at 1"), HasSubstr("Zeno behaviour"))));
}

/// Equal lags in a row, each in a model of its own, with a delay of 0.1 s between them.
struct Chain : devs::Coupled {
  explicit Chain(Method method) {
    for (int i = 0; i < 12; ++i) {
      const StateSpace lag{.a = {{-1}}, .b = {{1}}, .c = {{1}}, .initial = {i == 0 ? 1.0 : 0.0}};
      lags.push_back(&add<Lti>(std::to_string(i), lag, Accuracy{method, {1e-6}}));
      if (i > 0) connect(lags[i - 1]->signal_out[0], lags[i]->signal_in[0], 100ms);
    }
  }

  [[nodiscard]] double last(const sync::Simulation& simulation) const {
    return simulation.state(*lags.back()).x(0, simulation.now());
  }

  std::vector<const Lti*> lags;
};

TEST(Lti, CoupledBlocksGiveErlangsCurveWithTheSameBitsOnEveryEngineAndAfterARestart) {
  for (const Method method : {Method::kQss2, Method::kQss3, Method::kLiqss3}) {
    Chain chain(method);
    sync::Simulation plain(chain);
    plain.run_until(5s);
    const testing::ScratchFolder folder;
    sync::Checkpoints(folder.path()).save(plain);
    plain.run_until(12s);
    const double t = 12 - 1.1;
    EXPECT_NEAR(chain.last(plain), std::pow(t, 11) * std::exp(-t) / std::tgamma(12), 36e-6);

    for (const sync::Engine engine : {sync::Engine::kConservative, sync::Engine::kOptimistic}) {
      sync::Simulation parallel(chain, {engine, 3});
      if (engine == sync::Engine::kConservative) sync::Checkpoints(folder.path()).restore(parallel);
      parallel.run_until(12s);
      EXPECT_EQ(chain.last(parallel), chain.last(plain));
    }
  }
}

TEST(Lti, RefusesMatricesThatDoNotFit) {
  const StateSpace system{.a = {{0, 1}, {0, 0}}, .b = {{1}}, .c = {{1, 0}}};
  EXPECT_THAT([&] { Lti{system}; }, ThrowsMessage<std::invalid_argument>(HasSubstr("B must be 2 by 1")));
}

TEST(Fuzzy, GivesTheCentroidOfTheClippedSets) {
  const std::vector<FuzzyInput> inputs{{{{"cold", 0, 10, 20}, {"warm", 10, 20, 30}}, 1e-3}};
  const std::vector<FuzzySet> power{{"low", 0, 0, 2}, {"high", 0, 2, 2}};
  devs::Coupled top;
  const devs::Input<Segment> air(&top, "air");
  const auto& block = top.add<FuzzyController>("block", inputs, power,
                                               std::vector<FuzzyRule>{{{"cold"}, "high"}, {{"warm"}, "low"}});
  const auto& sum = top.add<Lti>("sum", StateSpace{.a = {}, .b = {}, .c = {}, .d = {{1}}});
  top.connect(air, block.signal_in[0]);
  top.connect(block.signal_out, sum.signal_in[0]);
  sync::Simulation simulation(top);
  double heard = 0;
  simulation.observe(sum.signal_out[0], [&](Time, Segment segment) { heard = segment.value; });
  const auto answer_to = [&](double air_c) {
    simulation.inject(air, {air_c});
    simulation.run_until(simulation.now() + 1s);
    return heard;
  };
  EXPECT_NEAR(answer_to(-40), 4. / 3, 1e-12);
  EXPECT_NEAR(answer_to(15), 1, 1e-12);
  // The outline is 1/4 up to 0.5, then x / 2 up to 1.5, then 3/4.
  EXPECT_NEAR(answer_to(12.5), 1. / 32 + 13. / 24 + 21. / 32, 1e-12);
  EXPECT_NEAR(answer_to(99), 2. / 3, 1e-12);

  const std::vector<FuzzyRule> misspelt{{{"hot"}, "low"}};
  EXPECT_THAT([&] { FuzzyController(inputs, power, misspelt); },
              ThrowsMessage<std::invalid_argument>(HasSubstr("unknown set \"hot\"")));
}

TEST(Random, IsPhiloxAndHasTheRightMoments) {
  EXPECT_EQ(devs::Random().bits(), 0xca00a0459843d731U) << "Random123's known answer for zeros";
  EXPECT_EQ(devs::stable_hash("a"), 0xaf63dc4c8601ec8cU) << "FNV's known answer";
  EXPECT_NE(devs::Random(0, "a").bits(), devs::Random(0, "b").bits());
  EXPECT_NE(devs::Random(0, "a").bits(), devs::Random(1, "a").bits());
  devs::Random random(7, "moments");
  std::array<double, 4> means{};
  constexpr int kDraws = 100'000;
  for (int draw = 0; draw < kDraws; ++draw) {
    means[0] += random.uniform() / kDraws;
    means[1] += random.exponential(2) / kDraws;
    means[2] += std::pow(random.normal(1, 0.5), 2) / kDraws;
    means[3] += static_cast<double>(random.below(6)) / kDraws;
  }
  EXPECT_THAT(means, Pointwise(DoubleNear(0.025), {0.5, 2.0, 1.25, 2.5}));
}

TEST(Diagram, ShowsNestingPortsAndDelaysAndKeepsNamesAsText) {
  devs::Coupled top("a \"plant\"\\");
  const devs::Output<Segment> out(&top, "result");
  top.add<Chain>("chain", Method::kQss1);
  top.connect(top.add<Lti>("gain", StateSpace{.a = {}, .b = {}, .c = {}, .d = {{1}}}).signal_out[0], out);
  EXPECT_THAT(devs::to_dot(top),
              AllOf(HasSubstr(R"(label="a \"plant\"\\")"), HasSubstr("subgraph cluster1 {\nlabel=\"chain\""),
                    HasSubstr("n0 -> n1 [label=\"out → in, 0.1 s\"]"), HasSubstr("n13 [label=\"result\""),
                    HasSubstr("n12 -> n13 [label=\"out\"]")));
}

}  // namespace
}  // namespace heatfront::qss
