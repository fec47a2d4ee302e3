// The choice of an engine, the prediction of a run's time, and the benchmarks' exact counts.
#include "cluster/plan.hpp"

#include <gtest/gtest.h>

#include "cluster/prediction.hpp"
#include "kernel/sync/threads.hpp"
#include "models/examples/devstone.hpp"
#include "models/examples/phold.hpp"

namespace heatfront::cluster {
namespace {

using namespace std::chrono_literals;
using sync::Engine;

sync::Options plan_for(double lookahead_s, const Request& request) {
  return plan(*examples::make_phold({1024, 16, 0.25, 100, lookahead_s}), request);
}

TEST(Plan, TakesOptimismOnlyWhereLookaheadIsShort) {  // Trap 6.
  EXPECT_EQ(plan_for(0.1, {.threads = 2}).engine, Engine::kConservative);
  EXPECT_EQ(plan_for(1e-6, {.threads = 2}).engine, Engine::kOptimistic);
}

TEST(Plan, TakesThreadsOnlyForALongRun) {
  EXPECT_EQ(plan_for(0.1, {.duration = 1s}).engine, Engine::kSequential);
  EXPECT_EQ(plan_for(0.1, {.duration = 1h}).threads > 1, sync::available_cores() > 1);
  EXPECT_EQ(plan(*examples::make_devstone({examples::DevstoneCase::Kind::kHi, 1, 5, 5}), {}).threads, 1);
}

TEST(Plan, GivesWhatIsAskedFor) {
  const sync::Options options = plan_for(1e-6, {Engine::kConservative, 5, 1s});
  EXPECT_EQ(options.engine, Engine::kConservative);
  EXPECT_EQ(options.threads, 5);
  EXPECT_EQ(options.placement.back(), 4);
}

TEST(Prediction, ARoundLastsAsLongAsItsBusiestWorker) {
  const auto model = examples::make_phold({2, 1, 0.5, 1, 0.1});
  const sync::Trace trace{
      {{0ms, 0, 1, 1}, {50ms, 1, 1, 2}, {99ms, 0, 0, 4}, {100ms, 1, 0, 8}, {5s, 0, 0, 16}}, {1, 1}};
  const Machine machine{.latency_s = 100, .message_s = 0.5};
  EXPECT_EQ(predict_seconds(*model, trace, {0, 0}, 1, machine), 31);
  // Three rounds of two hops each. In the first, worker 0 has two instants and sends one message.
  EXPECT_EQ(predict_seconds(*model, trace, {0, 1}, 2, machine), (1 + 4 + 0.5) + 8 + 16 + 3 * 200);
}

TEST(Prediction, ATraceHoldsEveryMessageInTheOrderOfTime) {
  const auto model = examples::make_phold({50, 2, 0.5, 20});
  sync::Simulation simulation(*model);
  sync::Trace trace;
  simulation.record(trace);
  simulation.run_until(20s);
  EXPECT_EQ(trace.instants.size(), simulation.statistics().events);
  EXPECT_EQ(trace.targets.size(), simulation.statistics().messages);
  EXPECT_TRUE(std::is_sorted(trace.instants.begin(), trace.instants.end(),
                             [](auto a, auto b) { return a.time < b.time; }));
}

// The counts are those that adevs, ROOT-Sim and a bare priority queue give for the same definition.
TEST(Benchmarks, PholdHasTheKnownCounts) {
  for (const auto& [name, engine, events] :
       {std::tuple("A", Engine::kOptimistic, 1'639'003), std::tuple("C", Engine::kSequential, 1'636'711),
        std::tuple("E", Engine::kConservative, 2'074'109)}) {
    const examples::PholdCase parameters = examples::phold_case(name).value();
    const auto model = examples::make_phold(parameters);
    sync::Simulation simulation(*model, {engine, 2});
    simulation.run_until(parameters.last_time());
    EXPECT_EQ(examples::phold_events(simulation), events) << name;
  }
}

// With width w and depth d, LI has 2 ((w - 1)(d - 1) + 1), and HI and HO have 2 (w (w - 1)(d - 1) / 2 + 1).
TEST(Benchmarks, DevstoneHasTheKnownCounts) {
  for (const auto& [name, each] :
       {std::pair("LI", 19'604), std::pair("HI", 980'102), std::pair("HO", 980'102)}) {
    const examples::DevstoneCase parameters = examples::devstone_case(name).value();
    const auto model = examples::make_devstone(parameters);
    sync::Simulation simulation(*model);
    simulation.run_until(devs::kNever);
    EXPECT_EQ(examples::devstone_transitions(simulation), each * parameters.injections) << name;
  }
}

}  // namespace
}  // namespace heatfront::cluster
