// Conservative ranks talk to their neighbours, and meet all the others only to end a run or to leap.
#include <gmock/gmock.h>

#include <atomic>
#include <set>
#include <thread>

#include "kernel/devs/coupled.hpp"
#include "tests/kernel/random_model.hpp"
#include "tests/support/thread_ranks.hpp"

namespace heatfront::testing {
namespace {

using namespace std::chrono_literals;
using devs::kNever;
using devs::Time;

/// Counts what passes through another transport. It can also hold back each result for some looks, so that
/// the other ranks are ahead.
class WatchedTransport final : public sync::Transport {
 public:
  explicit WatchedTransport(Transport& inner, int lag = 0) : inner_(inner), lag_(lag) {}

  [[nodiscard]] int rank() const override { return inner_.rank(); }
  [[nodiscard]] int size() const override { return inner_.size(); }
  [[noreturn]] void abort(std::string_view /*message*/) override { std::abort(); }
  bool receive(Batch& batch) override { return inner_.receive(batch); }

  std::vector<std::string> gather(std::string_view bytes) override { return counted().gather(bytes); }
  std::string broadcast(std::string_view bytes) override { return counted().broadcast(bytes); }
  std::vector<std::uint64_t> sum(std::vector<std::uint64_t> values) override { return counted().sum(values); }
  void start_minima(const Minima& values) override { counted().start_minima(values); }

  void send(int rank, Batch& batch) override {
    addressees.insert(rank);
    inner_.send(rank, batch);
  }

  std::optional<Minima> finish_minima() override {
    if (!result_) result_ = inner_.finish_minima();
    if (!result_ || looks_++ < lag_) return std::nullopt;
    looks_ = 0;
    return std::exchange(result_, {});
  }

  int collectives = 0;
  std::set<int> addressees;

 private:
  Transport& counted() {
    ++collectives;
    return inner_;
  }

  Transport& inner_;
  int lag_;
  int looks_ = 0;
  std::optional<Minima> result_;
};

/// Sends once in each period, so many times, and counts what it hears.
struct Beacon : devs::Atomic {
  struct State {
    std::int64_t sent = 0;
    std::int64_t heard = 0;
  };
  struct Plan {
    Time period = 1s;
    std::int64_t beats = std::numeric_limits<std::int64_t>::max();
    Time failure = kNever;
  };

  explicit Beacon(Plan plan) : plan_(plan) {}

  [[nodiscard]] Time time_advance(const State& state) const {
    return state.sent < plan_.beats ? plan_.period : kNever;
  }

  void internal(State& state, devs::Context& context) const {
    if (context.now() >= plan_.failure) throw std::runtime_error("burnt out");
    context.receive(in, [&](Time, int) { ++state.heard; });
    context.send(out, 1);
    ++state.sent;
  }

  devs::LazyInput<int> in{this, "in"};
  devs::Output<int> out{this, "out"};

 private:
  Plan plan_;
};

/// A beacon on each rank.
struct Beacons : devs::Coupled {
  explicit Beacons(const std::vector<Beacon::Plan>& plans) : Coupled("beacons") {
    for (const Beacon::Plan& plan : plans) all.push_back(&add<Beacon>(std::to_string(all.size()), plan));
  }

  void join(int a, int b, Time delay) {
    connect(all[a]->out, all[b]->in, delay);
    connect(all[b]->out, all[a]->in, delay);
  }

  std::vector<const Beacon*> all;
};

sync::Options conservative_on(sync::Transport& transport, int threads = 1) {
  return {.engine = sync::Engine::kConservative, .threads = threads, .transport = &transport};
}

TEST(Neighbours, AloneHearFromARankUntilTheOneReductionOfItsRun) {
  constexpr int kRanks = 6;
  on_thread_ranks(kRanks, [](sync::Transport& ranks) {
    Beacons ring((std::vector<Beacon::Plan>(kRanks)));
    for (int at = 0; at < kRanks; ++at) ring.join(at, (at + 1) % kRanks, 10s);
    WatchedTransport watched(ranks);
    sync::Simulation simulation(ring, conservative_on(watched));
    watched.collectives = 0;
    for (const Time end : {500s, 1000s, 1500s})
      EXPECT_EQ(simulation.run_until(end), sync::Stop::kTimeReached);
    EXPECT_EQ(watched.collectives, 3);
    EXPECT_EQ(watched.addressees,
              (std::set{(ranks.rank() + 1) % kRanks, (ranks.rank() + kRanks - 1) % kRanks}));
    EXPECT_EQ(simulation.state(*ring.all[ranks.rank()]).heard, 2 * 1490);
  });
}

TEST(Neighbours, RunToTheEndWhileARankThatTheyShareNothingWithStandsStill) {
  std::atomic<Time> reached{};
  on_thread_ranks(3, [&](sync::Transport& ranks) {
    Beacons beacons(std::vector<Beacon::Plan>(3));
    beacons.join(0, 1, 10s);
    sync::Simulation simulation(beacons, conservative_on(ranks));
    simulation.observe(beacons.all[0]->out, [&](Time time, int) { reached = time; });
    simulation.run_until(500s, [&] {
      if (ranks.rank() != 2) return;
      for (int waits = 0; waits < 60'000 && reached.load() < 500s; ++waits) std::this_thread::sleep_for(1ms);
      EXPECT_EQ(reached.load(), 500s);
    });
  });
}

TEST(Neighbours, LeapOverIdleTimeAndFindTheEndOfAllEvents) {
  on_thread_ranks(4, [](sync::Transport& ranks) {
    // Beside its long lookahead, the last one is never idle for long.
    Beacons beacons({{1h, 20}, {1h, 0}, {7h, 3}, {20min, 30}});
    beacons.join(0, 1, 1ns);
    beacons.join(1, 2, 1us);
    beacons.join(2, 3, 1h);
    sync::Simulation simulation(beacons, conservative_on(ranks));
    EXPECT_EQ(simulation.run_until(15h), sync::Stop::kTimeReached);
    EXPECT_EQ(simulation.run_until(kNever), sync::Stop::kNoEventsLeft);
    EXPECT_EQ(simulation.now(), 21h);
    EXPECT_EQ(simulation.statistics().events, 53);
  });
}

TEST(Neighbours, CountAMessageOnItsWayAsAnEventLeft) {
  struct Bell : devs::Atomic {
    struct State {
      int rings = 0;
    };
    void external(State& state, devs::Context& /*context*/) const { ++state.rings; }
    devs::Input<int> in{this, "in"};
  };
  on_thread_ranks(2, [](sync::Transport& ranks) {
    Beacons beacons({{1s, 1}});
    const Bell& bell = beacons.add<Bell>("bell");
    beacons.connect(beacons.all[0]->out, bell.in, 1min);
    sync::Simulation simulation(beacons, conservative_on(ranks));
    // The receiver has finished before anything is sent.
    const auto dawdle = [&] { std::this_thread::sleep_for(ranks.rank() == 0 ? 20ms : 0ms); };
    EXPECT_EQ(simulation.run_until(10s, dawdle), sync::Stop::kTimeReached);
    EXPECT_EQ(simulation.run_until(61s), sync::Stop::kNoEventsLeft);
    EXPECT_EQ(simulation.statistics().events_by_model, (std::vector<std::uint64_t>{1, 1}));
  });
}

TEST(Neighbours, LearnOfAFailureThatNoCouplingBringsInARunWithoutEnd) {
  on_thread_ranks(4, [](sync::Transport& ranks) {
    Beacons beacons({{}, {}, {.failure = 40s}, {.failure = 30s}});
    beacons.join(0, 1, 5s);
    beacons.connect(beacons.all[2]->out, beacons.all[3]->in, 5s);
    sync::Simulation simulation(beacons, conservative_on(ranks));
    EXPECT_THAT([&] { simulation.run_until(kNever); },
                ::testing::ThrowsMessage<sync::ModelError>("beacons/3 at 30 s: burnt out"));
  });
}

TEST(Neighbours, ThatAreARunAheadChangeNoTraceEvenOfAnotherSimulation) {
  for (unsigned seed = 1; seed <= 6; ++seed) {
    Blueprint blueprint = arbitrary_blueprint(12 * seed, seed);
    blueprint.has_bus = seed % 2 == 0;
    RandomModel whole(blueprint);
    sync::Simulation sequential(whole.top());
    for (int leg = 0; leg < 6; ++leg) whole.advance(sequential, 7s);
    on_thread_ranks(3, [&](sync::Transport& ranks) {
      WatchedTransport watched(ranks, ranks.rank() == 1 ? 30 : 0);
      RandomModel first(blueprint);
      RandomModel second(blueprint);
      sync::Options options = conservative_on(watched, 2);
      sync::Simulation one(first.top(), options);
      if (seed % 3 == 0) options.engine = sync::Engine::kOptimistic;
      sync::Simulation other(second.top(), options);
      for (int leg = 0; leg < 6; ++leg) {
        first.advance(one, 7s);
        second.advance(other, 7s);
      }
      EXPECT_EQ(ranks.sum(first.states(one)), whole.states(sequential));
      EXPECT_EQ(ranks.sum(second.states(other)), whole.states(sequential));
    });
  }
}

}  // namespace
}  // namespace heatfront::testing
