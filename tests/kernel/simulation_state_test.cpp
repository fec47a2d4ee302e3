// Which models take a saved state, and that they go on from it as if they had never stopped.
#include "kernel/sync/simulation_state.hpp"

#include <gmock/gmock.h>

#include "kernel/sync/checkpoints.hpp"
#include "tests/kernel/relay_ring.hpp"
#include "tests/support/files.hpp"
#include "tests/support/thread_ranks.hpp"

namespace heatfront::testing {
namespace {

using namespace std::chrono_literals;

template <class Ports = EarlyPorts>
struct RingRun {
  explicit RingRun(const RingShape& shape = {}, sync::Transport& transport = sync::single_rank())
      : ring(shape), simulation(ring, {sync::Engine::kConservative, 1, {}, &transport}) {}

  std::vector<std::uint64_t> finish() {
    simulation.run_until(100s);
    return ring.states(simulation);
  }

  sync::Snapshot halfway() {
    simulation.run_until(50s);
    sync::Snapshot snapshot;
    save_state(simulation, snapshot);
    return snapshot;
  }

  RelayRing<Ports> ring;
  sync::Simulation simulation;
};

/// One rank's share of the ring.
struct RingShare {
  explicit RingShare(sync::Transport& transport, const RingShape& shape = {})
      : ring(shape, transport.rank(), transport.size()),
        simulation(ring,
                   {.engine = sync::Engine::kConservative, .transport = &transport, .share = &ring.share}) {}

  RelayRing<EarlyPorts> ring;
  sync::Simulation simulation;
};

TEST(SavedState, PassesBetweenTheWholeAndAnyShares) {
  const ScratchFolder folder;
  const sync::Checkpoints checkpoints(folder.path());
  RingRun first;
  first.simulation.run_until(20s);
  checkpoints.save(first.simulation);
  // Of nine ranks, two have no model.
  for (const int ranks : {3, 9, 2}) {
    on_thread_ranks(ranks, [&](sync::Transport& transport) {
      RingShare rewired(transport, {.stride = 3});
      EXPECT_THROW(checkpoints.restore(rewired.simulation), std::runtime_error);
      RingShare own(transport);
      checkpoints.restore(own.simulation);
      own.simulation.run_until(own.simulation.now() + 20s);
      checkpoints.save(own.simulation);
    });
  }
  RingRun last;
  checkpoints.restore(last.simulation);
  EXPECT_EQ(last.simulation.now(), 80s);
  EXPECT_EQ(last.finish(), RingRun().finish());
}

TEST(SavedState, NewPortsAndAWiderObservedOutputVoidNone) {
  sync::Snapshot snapshot = RingRun().halfway();
  RingRun<LatePorts> later;
  restore_state(later.simulation, snapshot);
  EXPECT_EQ(later.simulation.now(), 50s);
  EXPECT_EQ(later.finish(), RingRun().finish());
}

// The last release to write format 1 saved the early ring there after 50 s.
TEST(SavedState, NorOneOfFormatOne) {
  const sync::Checkpoints stored(source_path("tests/kernel/stored/format-1"), "identity");
  on_thread_ranks(2, [&](sync::Transport& transport) {
    RingRun<LatePorts> later({}, transport);
    EXPECT_EQ(stored.peek(transport), "driver data");
    EXPECT_EQ(stored.restore(later.simulation).driver_data, "driver data");
    EXPECT_EQ(later.simulation.now(), 50s);
    EXPECT_EQ(later.finish(), RingRun().finish());
  });
  RingRun<LatePorts> rewired({.stride = 3});
  EXPECT_THROW(stored.restore(rewired.simulation), std::runtime_error);
}

TEST(SavedState, AnotherModelIsRefusedOnEveryRankAndStaysAsItWas) {
  const auto refused = ::testing::ThrowsMessage<std::runtime_error>(::testing::StrEq(
      R"(the snapshot is of the model "ring", but its input or settings have changed since)"));
  on_thread_ranks(2, [&](sync::Transport& transport) {
    for (const RingShape& shape :
         {RingShape{.size = 6}, {.size = 8}, {.stride = 3}, {.delay = 6s}, {.prefix = "r"}}) {
      sync::Snapshot snapshot = RingRun({}, transport).halfway();
      RingRun other(shape, transport);
      EXPECT_THAT([&] { restore_state(other.simulation, snapshot); }, refused);
      EXPECT_EQ(other.finish(), RingRun(shape).finish());
    }
  });
  sync::Snapshot with_more_ports = RingRun<LatePorts>().halfway();
  EXPECT_FALSE(state_fits(RingRun().simulation, with_more_ports));
}

TEST(SavedState, TheFirstFittingIdentityIsFoundInEitherFormat) {
  const ScratchFolder folder;
  sync::Checkpoints(folder.path(), "identity").save(RingRun().simulation, "driver data");
  const std::vector<std::string> identities{"another", "identity"};
  for (const std::filesystem::path& path : {folder.path(), source_path("tests/kernel/stored/format-1")}) {
    const sync::Checkpoints stored(path);
    EXPECT_EQ(stored.peek(sync::single_rank()), "driver data");
    EXPECT_EQ(stored.first_fitting(RingRun().simulation, identities), "identity");
    EXPECT_EQ(stored.first_fitting(RingRun().simulation, std::span(identities).first(1)), "");
    EXPECT_EQ(stored.first_fitting(RingRun({.delay = 6s}).simulation, identities), "");
  }
}

}  // namespace
}  // namespace heatfront::testing
