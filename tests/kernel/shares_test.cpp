// Ranks that each build only a share of a network give the sequential engine's trace of the whole.
#include <gmock/gmock.h>

#include "tests/kernel/random_model.hpp"
#include "tests/support/thread_ranks.hpp"

namespace heatfront::testing {
namespace {

using namespace std::chrono_literals;
using sync::Engine;

struct RankLayout {
  Engine engine;
  int ranks;
  int threads;
};

constexpr std::array<RankLayout, 6> kRankLayouts{{{Engine::kConservative, 1, 2},
                                                  {Engine::kConservative, 2, 1},
                                                  {Engine::kConservative, 3, 2},
                                                  {Engine::kSequential, 5, 1},
                                                  {Engine::kOptimistic, 2, 2},
                                                  {Engine::kOptimistic, 4, 1}}};

/// Calls `program(model, options)` on each rank, with its share.
template <class Program>
void on_shares(const Blueprint& blueprint, const RankLayout& layout, const Program& program) {
  const std::vector<int> rank_of_node = scatter(blueprint, layout.ranks);
  on_thread_ranks(layout.ranks, [&](sync::Transport& transport) {
    RandomModel model(blueprint, rank_of_node, transport.rank());
    program(model, sync::Options{.engine = layout.engine,
                                 .threads = layout.threads,
                                 .transport = &transport,
                                 .share = &model.share()});
  });
}

sync::Statistics run_three_legs(RandomModel& model, const sync::Options& options) {
  sync::Simulation simulation(model.top(), options);
  model.observe(simulation);
  for (int leg = 0; leg < 3; ++leg) model.advance(simulation, 20s);
  return simulation.statistics();
}

std::string fault_of(RandomModel& model, const sync::Options& options) {
  try {
    run_three_legs(model, options);
  } catch (const std::exception& error) {
    return error.what();
  }
  return "";
}

TEST(Shares, GiveTheTraceOfTheWhole) {
  for (const unsigned nodes : {1, 2, 7, 20, 45, 90}) {  // With few, some ranks have none.
    Blueprint blueprint = divisible_blueprint(nodes, nodes);
    blueprint.classic = nodes == 20;
    blueprint.work = nodes == 90 ? 1e-3 : 0;  // Enough for pieces.
    RandomModel whole(blueprint);
    const sync::Statistics expected = run_three_legs(whole, {});
    for (const RankLayout& layout : kRankLayouts) {
      on_shares(blueprint, layout, [&](RandomModel& model, const sync::Options& options) {
        const sync::Statistics actual = run_three_legs(model, options);
        EXPECT_EQ(actual.events, expected.events);
        EXPECT_EQ(actual.messages, expected.messages);
        std::vector<std::uint64_t> events;
        for (const std::uint32_t node : model.share().numbers) {
          EXPECT_TRUE(model.traces[node] == whole.traces[node]) << "node " << node << " of " << nodes;
          events.push_back(expected.events_by_model[node]);
        }
        EXPECT_EQ(actual.events_by_model, events);
      });
    }
  }
}

TEST(Shares, FailAsTheWholeDoesOnEveryRank) {
  for (unsigned seed = 1; seed <= 6; ++seed) {
    Blueprint blueprint = divisible_blueprint(30, seed);
    blueprint.failing_second = 17 + seed;
    RandomModel whole(blueprint);
    const std::string expected = fault_of(whole, {});
    ASSERT_THAT(expected, ::testing::HasSubstr("worn out"));
    for (const RankLayout& layout : kRankLayouts) {
      on_shares(blueprint, layout, [&](RandomModel& model, const sync::Options& options) {
        EXPECT_EQ(fault_of(model, options), expected);
      });
    }
  }
}

TEST(Shares, OneThatDoesNotFitIsRefusedOnEveryRank) {
  using Damage = void (*)(sync::Share&, sync::Options&);
  const std::pair<Damage, const char*> cases[] = {
      {[](auto& share, auto&) { share.incoming.pop_back(); }, "has no end there"},
      {[](auto& share, auto&) { share.outgoing.pop_back(); }, "which rank 1 lacks"},
      {[](auto& share, auto&) { share.outgoing[0].delay += 1s; }, "another delay"},
      {[](auto& share, auto&) { share.outgoing[0].delay = 0s; }, "has no delay"},
      {[](auto& share, auto&) { share.outgoing[0].rank = 2; }, "no other rank"},
      {[](auto& share, auto&) { share.outgoing[0].port = share.outgoing[1].port; }, "not the only one"},
      {[](auto& share, auto&) { share.incoming[0].key = share.incoming[1].key; }, "the key of another"},
      {[](auto& share, auto&) { share.incoming[0].port = share.outgoing[0].port; }, "at an input"},
      {[](auto& share, auto&) { share.numbers[0] = share.numbers[1]; }, "rising numbers"},
      {[](auto&, auto& options) { options.placement = {0}; }, "a placement must name"}};
  for (const auto& each : cases) {
    on_shares(divisible_blueprint(30, 1), {Engine::kConservative, 2, 1},
              [&](RandomModel& model, const sync::Options& sound) {
                sync::Options options = sound;
                if (options.transport->rank() == 1) each.first(model.share(), options);
                EXPECT_THAT(fault_of(model, options), ::testing::HasSubstr(each.second));
              });
  }
}

TEST(Shares, CountWorkOnlyOnceTheyRun) {
  on_shares(divisible_blueprint(30, 1), {Engine::kConservative, 2, 1},
            [&](RandomModel& model, const sync::Options& options) {
              sync::Simulation simulation(model.top(), options);
              EXPECT_EQ(simulation.working_seconds(), 0);
              simulation.run_until(100s);
              EXPECT_GT(simulation.working_seconds(), 0);
            });
}

}  // namespace
}  // namespace heatfront::testing
