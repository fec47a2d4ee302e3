// What a model means: each expected trace is worked out from the formalism, and holds on every engine.
// "Trap n" marks a test of a fault that users of other engines have met; docs/contributing.md has them.
#include <gmock/gmock.h>

#include <atomic>
#include <functional>

#include "kernel/devs/coupled.hpp"
#include "kernel/sync/simulation.hpp"
#include "tests/kernel/engines.hpp"

namespace heatfront {
namespace {

using namespace std::chrono_literals;
using devs::Context;
using devs::kNever;
using devs::Time;
using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::Not;
using ::testing::ThrowsMessage;

/// Sends 1, 2, 3... one each period.
struct Clock : devs::Atomic {
  struct State {
    int ticks = 0;
  };
  explicit Clock(Time every, int most = 1 << 30) : period(every), limit(most) {}
  [[nodiscard]] Time time_advance(const State& state) const { return state.ticks < limit ? period : kNever; }
  void output(const State& state, const Context& context) const { context.send(out, state.ticks + 1); }
  void internal(State& state, Context& /*context*/) const { ++state.ticks; }

  Time period;
  int limit;
  devs::Output<int> out{this, "out"};
};

/// Writes down each of its transitions. Its one internal event is at `alarm`, whatever input comes.
struct Diary : devs::Atomic {
  struct State {
    std::vector<std::string> lines;
    Time left;
  };
  explicit Diary(Time at = kNever) : alarm(at) {}
  [[nodiscard]] State initial_state() const { return {{}, alarm}; }
  [[nodiscard]] Time time_advance(const State& state) const { return state.left; }

  void internal(State& state, Context& context) const {
    write(state, context, "internal");
    state.left = kNever;
  }

  void external(State& state, Context& context) const {
    write(state, context, "external after " + devs::to_string(context.elapsed()));
    if (state.left != kNever) state.left -= context.elapsed();
  }

  void write(State& state, Context& context, const std::string& kind) const {
    std::string line = devs::to_string(context.now()) + " " + kind;
    context.receive(lazy, [&](std::size_t port, Time arrival, int value) {
      line += " lazy" + std::to_string(port) + "=" + std::to_string(value) + "@" + devs::to_string(arrival);
    });
    if (kind != "internal") context.receive(in, [&](int value) { line += " " + std::to_string(value); });
    state.lines.push_back(line);
  }

  Time alarm;
  devs::Input<int> in{this, "in"};
  devs::LazyInputs<int> lazy{this, "lazy", 2};
};

/// Passes on what a function makes of each input, straight from its transition; zero is not passed on.
struct Relay : devs::Atomic {
  struct State {};
  explicit Relay(std::function<int(int)> with) : function(std::move(with)) {}
  void external(State& /*state*/, Context& context) const {
    context.receive(in, [&](int value) {
      if (const int result = function(value)) context.send(out, result);
    });
  }

  std::function<int(int)> function;
  devs::Input<int> in{this, "in"};
  devs::Output<int> out{this, "out"};
};

class Semantics : public testing::EveryEngine {
 protected:
  /// What the diary holds once no event is left.
  std::vector<std::string> run(const Diary& diary) {
    sync::Simulation simulation(top, options());
    EXPECT_EQ(simulation.run_until(kNever), sync::Stop::kNoEventsLeft);
    return simulation.state(diary).lines;
  }

  devs::Coupled top;
};
RUN_ON_EVERY_ENGINE(Semantics);

TEST_P(Semantics, DelaysAddUpThroughNestedModels) {
  auto& inner = top.add<devs::Coupled>("inner");
  const devs::Input<int> door(&inner, "door");
  auto& diary = inner.add<Diary>("diary");
  inner.connect(door, diary.in, 2s);
  top.connect(top.add<Clock>("clock", 10s, 2).out, door, 1s);
  EXPECT_THAT(run(diary), ElementsAre("13 s external after 13 s 1", "23 s external after 10 s 2"));
}

TEST_P(Semantics, MessagesThatArriveTogetherFormOneBagInTheOrderOfTheirSenders) {  // Trap 1.
  auto& diary = top.add<Diary>("diary");
  auto& late = top.add<Relay>("late", [](int) { return 7; });
  top.connect(top.add<Clock>("early", 1s, 1).out, diary.in, 9s);
  top.connect(top.add<Clock>("trigger", 8s, 1).out, late.in, 1s);
  top.connect(late.out, diary.in, 1s);
  EXPECT_THAT(run(diary), ElementsAre("10 s external after 10 s 7 1"));
}

TEST_P(Semantics, HundredsOfWaitingMessagesKeepTheirOrder) {
  constexpr int kSenders = 300;
  auto& relay = top.add<Relay>("relay", std::identity());
  auto& clock = top.add<Clock>("clock", 1s, 1);
  std::vector<std::pair<Time, int>> expected;
  for (int i = 1; i <= kSenders; ++i) {
    auto& sender = top.add<Relay>(std::to_string(i), [i](int) { return i; });
    const Time delay = (1 + i * 37 % 101) * 1s;
    top.connect(clock.out, sender.in, 1s);
    top.connect(sender.out, relay.in, delay);
    expected.emplace_back(2s + delay, i);
  }
  std::sort(expected.begin(), expected.end());
  sync::Simulation simulation(top, options());
  std::vector<std::pair<Time, int>> seen;
  simulation.observe(relay.out, [&](Time time, int value) { seen.emplace_back(time, value); });
  simulation.run_until(kNever);
  EXPECT_EQ(seen, expected);
}

TEST_P(Semantics, AConfluentEventIsInternalThenExternalByDefault) {
  auto& diary = top.add<Diary>("diary", 5s);
  top.connect(top.add<Clock>("clock", 5s, 1).out, diary.in);
  EXPECT_THAT(run(diary), ElementsAre("5 s internal", "5 s external after 0 s 1"));
}

TEST_P(Semantics, AModelMayDefineItsConfluentTransition) {
  struct Confluent : Diary {
    using Diary::Diary;
    void confluent(State& state, Context& context) const {
      write(state, context, "confluent");
      state.left = kNever;
    }
  };
  auto& diary = top.add<Confluent>("diary", 5s);
  top.connect(top.add<Clock>("direct", 5s, 1).out, diary.in);
  top.connect(top.add<Clock>("delayed", 4s, 1).out, diary.in, 1s);
  EXPECT_THAT(run(diary), ElementsAre("5 s confluent 1 1"));
}

TEST_P(Semantics, InputNeverMovesAModelsOwnEvent) {  // Trap 11.
  auto& diary = top.add<Diary>("diary", 1s);
  top.connect(top.add<Clock>("clock", 333'333'333ns, 3).out, diary.in);
  EXPECT_EQ(run(diary).back(), "1 s internal");
}

TEST_P(Semantics, ANanosecondStillCountsAfterACentury) {  // Trap 5.
  auto& diary = top.add<Diary>("diary");
  top.connect(top.add<Clock>("clock", 3'155'760'000s, 1).out, diary.in, 1ns);
  EXPECT_THAT(run(diary), ElementsAre("3155760000.000000001 s external after 3155760000.000000001 s 1"));
}

TEST_P(Semantics, ClassicDevsLetsThePriorityDecide) {
  for (const int clock_priority : {1, -1}) {
    devs::Coupled classic("classic", devs::Formalism::kClassic);
    auto& diary = classic.add<Diary>("diary", 5s);
    auto& clock = classic.add<Clock>("clock", 5s, 1);
    classic.connect(clock.out, diary.in);
    classic.set_priority(clock, clock_priority);
    sync::Simulation simulation(classic, options());
    simulation.run_until(kNever);
    if (clock_priority > 0) {
      EXPECT_THAT(simulation.state(diary).lines, ElementsAre("5 s external after 5 s 1", "5 s internal"));
    } else {
      EXPECT_THAT(simulation.state(diary).lines, ElementsAre("5 s internal", "5 s external after 0 s 1"));
    }
  }
}

TEST_P(Semantics, LazyMessagesWaitForTheReceiversNextEvent) {
  auto& diary = top.add<Diary>("diary", 5s);
  top.connect(top.add<Clock>("fast", 2s, 3).out, diary.lazy[1], 1s);
  top.connect(top.add<Clock>("slow", 3s, 1).out, diary.lazy[0], 1s);
  top.connect(top.add<Clock>("waker", 8s, 1).out, diary.in, 1s);
  EXPECT_THAT(run(diary), ElementsAre("5 s internal lazy0=1@4 s lazy1=1@3 s lazy1=2@5 s",
                                      "9 s external after 4 s lazy1=3@7 s 1"));
}

TEST_P(Semantics, ARunIncludesItsEndAndSaysWhyItStopped) {  // Trap 10.
  auto& clock = top.add<Clock>("clock", 1s, 3);
  sync::Simulation simulation(top, options());  // Trap 9: most workers have no model.
  EXPECT_EQ(simulation.run_until(2s), sync::Stop::kTimeReached);
  EXPECT_EQ(simulation.state(clock).ticks, 2);
  EXPECT_EQ(simulation.run_until(kNever), sync::Stop::kNoEventsLeft);
  EXPECT_EQ(simulation.now(), 3s);
  EXPECT_THAT(simulation.statistics().events_by_model, ElementsAre(3));
  EXPECT_THROW(simulation.run_until(1s), std::invalid_argument);
}

TEST_P(Semantics, AnInjectionFollowsWhatHasHappenedAtItsTimeAndFansOut) {
  const devs::Input<int> in(&top, "in");
  auto& woken = top.add<Diary>("woken", 5s);
  auto& left = top.add<Diary>("left", 6s);
  top.connect(in, woken.in);
  top.connect(in, left.lazy[0]);
  sync::Simulation simulation(top, options());
  simulation.run_until(5s);
  simulation.inject(in, 4);
  simulation.run_until(5s);
  EXPECT_THAT(simulation.state(woken).lines, ElementsAre("5 s internal", "5 s external after 0 s 4"));
  simulation.run_until(1h);
  EXPECT_THAT(simulation.state(left).lines, ElementsAre("6 s internal lazy0=4@5 s"));
}

TEST_P(Semantics, ALongChainWithoutDelayIsNoLoop) {  // Trap 2.
  auto& relay = top.add<Relay>("relay", [](int value) { return value < 100'000 ? value + 1 : 0; });
  top.connect(top.add<Clock>("clock", 1s, 1).out, relay.in, 1s);
  top.connect(relay.out, relay.in);
  sync::Simulation simulation(top, options());
  int last = 0;
  simulation.observe(relay.out, [&](Time time, int value) { last = time == 2s ? value : -1; });
  simulation.run_until(kNever);
  EXPECT_EQ(last, 100'000);
}

TEST_P(Semantics, AZeroTimeLoopStopsWithTheNamesOfItsModels) {  // Trap 12.
  auto& ping = top.add<Relay>("ping", std::identity());
  auto& pong = top.add<Relay>("pong", std::identity());
  top.connect(top.add<Clock>("starter", 3s, 1).out, ping.in);
  top.connect(ping.out, pong.in);
  top.connect(pong.out, ping.in);
  sync::Options limited = options();
  limited.max_steps_per_instant = 1000;
  sync::Simulation simulation(top, limited);
  EXPECT_THAT(
      [&] { simulation.run_until(1h); },
      ThrowsMessage<sync::ModelError>(AllOf(HasSubstr("at 3 s: zero-time loop"),
                                            HasSubstr("top/ping, top/pong"), Not(HasSubstr("starter")))));
}

TEST_P(Semantics, TheEarliestExceptionEndsTheRunWithItsModelsName) {
  auto& clock = top.add<Clock>("clock", 1s);
  for (const int limit : {40, 30, 20, 50}) {
    auto& relay = top.add<Relay>("fuse" + std::to_string(limit), [limit](int value) {
      return value < limit ? 0 : throw std::runtime_error("blown");
    });
    top.connect(clock.out, relay.in, 100s);
  }
  sync::Simulation simulation(top, options());
  EXPECT_THAT([&] { simulation.run_until(1h); },
              ThrowsMessage<sync::ModelError>("top/fuse20 at 120 s: blown"));
  EXPECT_THROW(simulation.run_until(2h), std::logic_error);
}

TEST_P(Semantics, AnObserversExceptionEndsTheRunToo) {
  auto& clock = top.add<Clock>("clock", 1s);
  top.connect(top.add<Clock>("other", 1s).out, top.add<Diary>("diary").in, 1ns);
  sync::Simulation simulation(top, options());
  simulation.observe(clock.out, [](Time, int value) {
    if (value == 9) throw std::runtime_error("disk full");
  });
  EXPECT_THAT([&] { simulation.run_until(1min); },
              ThrowsMessage<sync::ModelError>("top/clock at 9 s: disk full"));
}

/// Has an event every second, and must have heard from its clock by the tenth.
struct Impatient : devs::Atomic {
  struct State {
    int seconds = 0;
    bool heard = false;
  };
  [[nodiscard]] Time time_advance(const State& /*state*/) const { return 1s; }
  void internal(State& state, Context& context) const {
    ++calls;
    context.receive(in, [&](Time, int) { state.heard = true; });
    if (++state.seconds >= 10 && !state.heard) throw std::runtime_error("heard nothing");
  }

  mutable std::atomic<int> calls = 0;
  devs::LazyInput<int> in{this, "in"};
};

struct Irreversible : Impatient {
  static constexpr bool kReversible = false;
};

/// The clock's message comes late in real time, because its worker has much to do first.
template <class Model>
int calls_beside_a_slow_sender(devs::Coupled& top, sync::Options options) {
  auto& model = top.add<Model>("model");
  top.add<Clock>("busy", 1ms, 5000);
  top.connect(top.add<Clock>("clock", 8s, 1).out, model.in, 1ns);
  options.placement = {static_cast<std::uint32_t>(options.threads - 1), 0, 0};
  sync::Simulation simulation(top, options);
  simulation.run_until(20s);
  EXPECT_EQ(simulation.state(model).seconds, 20);
  return model.calls;
}

TEST_P(Semantics, AnExceptionInASpeculativeEventIsUndoneWithIt) {
  EXPECT_GE(calls_beside_a_slow_sender<Impatient>(top, options()), 20);
}

TEST_P(Semantics, AnIrreversibleModelRunsEachEventOnce) {  // Trap 4.
  EXPECT_EQ(calls_beside_a_slow_sender<Irreversible>(top, options()), 20);
}

TEST_P(Semantics, AnEmptyModelHasNoEvents) {
  EXPECT_EQ(sync::Simulation(top, options()).run_until(1s), sync::Stop::kNoEventsLeft);
}

TEST(Structure, FaultsAreRefusedByName) {
  const auto refuses = [](const char* words) {
    return ThrowsMessage<std::invalid_argument>(HasSubstr(words));
  };
  devs::Coupled top;
  auto& clock = top.add<Clock>("clock", 1s);
  auto& diary = top.add<Diary>("diary");
  auto& hidden = top.add<devs::Coupled>("inner").add<Diary>("hidden");
  EXPECT_THAT([&] { top.add<Diary>("diary"); }, refuses("two parts named diary"));
  EXPECT_THAT([&] { top.connect(clock.out, hidden.in); }, refuses("top/clock.out to top/inner/hidden.in"));
  EXPECT_THAT([&] { top.connect(clock.out, diary.in, -1s); }, refuses("negative"));
  EXPECT_THAT(
      [&] {
        sync::Simulation(top, {sync::Engine::kConservative, 2, {0, 1, 2}});
      },
      refuses("placement"));
  top.connect(clock.out, diary.lazy[1]);
  EXPECT_THAT([&] { const devs::Network network(top); }, refuses("top/clock.out -> top/diary.lazy[1]"));
}

TEST(Structure, ModelsJoinedWithoutDelayFormOneProcess) {
  devs::Coupled top;
  auto& clock = top.add<Clock>("clock", 1s);
  top.connect(clock.out, top.add<Diary>("far").in, 1ns);
  top.connect(clock.out, top.add<Diary>("near").in);
  const devs::Network network(top);
  ASSERT_EQ(network.processes().size(), 2);
  EXPECT_THAT(network.processes()[0].models, ElementsAre(0, 2));
}

TEST(Time, ConvertsExactlyAndSaturates) {
  EXPECT_EQ(devs::from_seconds(0.1), 100ms);
  EXPECT_EQ(devs::from_seconds(1e10), kNever);
  EXPECT_EQ(devs::after(kNever - 1ns, 1h), kNever);
  EXPECT_EQ(devs::to_string(90'500ms), "90.5 s");
  EXPECT_THROW(devs::from_seconds(-1), std::invalid_argument);
}

}  // namespace
}  // namespace heatfront
