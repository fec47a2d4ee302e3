// Neither tiles nor pieces, which reorder a thread's work, change a trace.
#include "kernel/sync/tiles.hpp"

#include <gtest/gtest.h>

#include <random>
#include <set>
#include <thread>

#include "kernel/sync/agenda.hpp"
#include "kernel/sync/layout.hpp"
#include "kernel/sync/pieces.hpp"
#include "kernel/sync/threads.hpp"
#include "tests/kernel/random_model.hpp"
#include "tests/support/thread_ranks.hpp"

namespace heatfront::testing {
namespace {

using namespace std::chrono_literals;

constexpr unsigned kClusters = 30;
constexpr unsigned kNodesOfCluster = 12;

/// Wires take 1 to 3 s within a cluster, whose nodes are not neighbours in memory, and 9 s or more otherwise.
Blueprint clusters(std::uint64_t seed) {
  Blueprint blueprint{kClusters * kNodesOfCluster, {}, seed, false};
  blueprint.has_bus = false;
  std::mt19937 random(seed);
  const auto draw = [&](unsigned bound) { return static_cast<unsigned>(random() % bound); };
  for (unsigned node = 0; node < blueprint.nodes; ++node) {
    blueprint.wires.push_back({node, node + kClusters, 1 + draw(2), draw(2) == 0});
    blueprint.wires.push_back({node, draw(blueprint.nodes), 9 + draw(2), draw(2) == 0});
  }
  return blueprint;
}

/// Its workers have too few processes for tiles.
const sync::Options kUntiled{sync::Engine::kConservative, 6};

/// Keeps each cluster on one thread.
sync::Options by_cluster(int threads) {
  sync::Options options{sync::Engine::kConservative, threads};
  for (unsigned node = 0; node < kClusters * kNodesOfCluster; ++node)
    options.placement.push_back(node % threads);
  return options;
}

Blueprint heavy_clusters(std::uint64_t seed) {
  Blueprint blueprint = clusters(seed);
  blueprint.work = 1e-3;
  return blueprint;
}

auto traces_of(const Blueprint& blueprint, const sync::Options& options) {
  RandomModel model(blueprint);
  sync::Simulation simulation(model.top(), options);
  model.observe(simulation);
  for (int leg = 0; leg < 3; ++leg) model.advance(simulation, 40s);
  return model.traces;
}

std::string fault_in(const Blueprint& blueprint, const sync::Options& options) {
  try {
    traces_of(blueprint, options);
  } catch (const sync::ModelError& error) {
    return error.what();
  }
  return "";
}

TEST(Tiles, AreCutAtTheSlowCouplings) {
  RandomModel model(clusters(1));
  const devs::Network network(model.top());
  const sync::Tiling tiling = sync::find_tiles(network, sync::Placement(network.processes().size()), 1).at(0);
  EXPECT_EQ(tiling.lookahead, 9s);
  EXPECT_EQ(tiling.tiles.size(), 6U);
}

TEST(Tiles, ChangeNoTrace) {
  for (const std::uint64_t seed : {1, 2, 3}) {
    const auto expected = traces_of(clusters(seed), kUntiled);
    EXPECT_TRUE(traces_of(clusters(seed), {}) == expected);
    EXPECT_TRUE(traces_of(clusters(seed), by_cluster(2)) == expected);
  }
}

TEST(Tiles, ReportTheEarliestFailure) {
  Blueprint blueprint = clusters(4);
  for (blueprint.failing_second = 20; blueprint.failing_second < 30; ++blueprint.failing_second) {
    ASSERT_NE(fault_in(blueprint, kUntiled), "");
    EXPECT_EQ(fault_in(blueprint, {}), fault_in(blueprint, kUntiled));
  }
}

constexpr unsigned kNodesOfStorey = 140;

/// Three storeys, with wires of 1 or 2 s in each and of 9 s or more to the next; and two small islands.
Blueprint storeys(std::uint64_t seed) {
  constexpr unsigned kNodesOfIsland = 40;
  Blueprint blueprint{3 * kNodesOfStorey + 2 * kNodesOfIsland, {}, seed, false};
  blueprint.has_bus = false;
  std::mt19937 random(seed);
  for (unsigned node = 0; node < blueprint.nodes; ++node) {
    const bool is_island = node >= 3 * kNodesOfStorey;
    const unsigned size = is_island ? kNodesOfIsland : kNodesOfStorey;
    const unsigned place = (is_island ? node - 3 * kNodesOfStorey : node) % size;
    blueprint.wires.push_back({node, node - place + (place + 1) % size, 1, false});
    blueprint.wires.push_back({node, node - place + static_cast<unsigned>(random() % size), 1, true});
    if (!is_island) blueprint.wires.push_back({node, (node + size) % (3 * size), 9, random() % 2 == 0});
  }
  return blueprint;
}

/// Each of two workers has a storey, half of the middle one, and an island.
sync::Placement halves(const Blueprint& blueprint) {
  sync::Placement placement;
  for (unsigned node = 0; node < blueprint.nodes; ++node)
    placement.push_back(node < 210 || (node >= 420 && node < 460) ? 0 : 1);
  return placement;
}

TEST(Shelters, AreTheWholeStoreysAndTheIslands) {
  const Blueprint blueprint = storeys(1);
  for (const sync::Tiling& tiling : sync::find_tiles(RandomModel(blueprint).top(), halves(blueprint), 2)) {
    std::set<std::pair<std::size_t, devs::Time>> shelters;
    for (const auto [tile, delay] : tiling.shelters) shelters.emplace(tiling.tiles[tile].size(), delay);
    EXPECT_EQ(shelters, (std::set<std::pair<std::size_t, devs::Time>>{{40, devs::kNever}, {140, 9s}}));
    EXPECT_EQ(tiling.tiles.size(), 3U);
  }
}

TEST(Shelters, ChangeNoTraceOnThreadsOrRanks) {
  for (const std::uint64_t seed : {1, 2, 3}) {
    const Blueprint blueprint = storeys(seed);
    const auto expected = traces_of(blueprint, kUntiled);
    EXPECT_TRUE(traces_of(blueprint, {}) == expected);
    EXPECT_TRUE(traces_of(blueprint, {sync::Engine::kConservative, 2, halves(blueprint)}) == expected);
    on_thread_ranks(2, [&](sync::Transport& transport) {
      const sync::Placement placement = halves(blueprint);
      const auto traces = traces_of(blueprint, {sync::Engine::kConservative, 1, placement, &transport});
      for (std::size_t node = 0; node < traces.size(); ++node)
        EXPECT_TRUE(std::cmp_not_equal(placement[node], transport.rank()) || traces[node] == expected[node]);
    });
  }
}

TEST(Shelters, DoNotHideAnEarlierFailureBehindThem) {
  Blueprint blueprint = storeys(4);
  for (blueprint.failing_second = 20; blueprint.failing_second < 32; ++blueprint.failing_second) {
    const std::string expected = fault_in(blueprint, kUntiled);
    ASSERT_NE(expected, "");
    EXPECT_EQ(fault_in(blueprint, {sync::Engine::kConservative, 2, halves(blueprint)}), expected);
    on_thread_ranks(2, [&](sync::Transport& transport) {
      EXPECT_EQ(fault_in(blueprint, {sync::Engine::kConservative, 1, halves(blueprint), &transport}),
                expected);
    });
  }
}

TEST(Pieces, StayWithTheirThreadAndKeepItsLookahead) {
  RandomModel model(heavy_clusters(1));
  const devs::Network network(model.top());
  const sync::Placement placement = by_cluster(2).placement;
  const sync::Pieces pieces = sync::cut_into_pieces(network, placement, 2);
  ASSERT_EQ(pieces.per_thread, 8U);
  EXPECT_EQ(std::set(pieces.placement.begin(), pieces.placement.end()).size(), 16U);
  EXPECT_EQ(std::ranges::min(sync::incoming_lookaheads(network, pieces.placement, 16)), 9s);
  for (std::size_t at = 0; at < placement.size(); ++at) EXPECT_EQ(pieces.placement[at] / 8, placement[at]);
  EXPECT_EQ(sync::cut_into_pieces(RandomModel(clusters(1)).top(), placement, 2).per_thread, 1U);
}

TEST(Pieces, ChangeNoTrace) {
  for (const int threads : {2, 3, 5})
    EXPECT_TRUE(traces_of(heavy_clusters(threads), by_cluster(threads)) == traces_of(clusters(threads), {}));
}

TEST(Meanwhile, TheOtherThreadsDoTheDriversShare) {
  if (sync::available_cores() < 2) GTEST_SKIP() << "this needs two cores";
  for (const Blueprint& blueprint : {clusters(1), heavy_clusters(1)}) {
    RandomModel model(blueprint);
    sync::Simulation simulation(model.top(), by_cluster(2));
    std::atomic<devs::Time> reached{};
    model.observe_first(simulation, [&](devs::Time time) { reached = time; });
    simulation.run_until(200s, [&] {
      for (int waits = 0; waits < 60'000 && reached.load() < 100s; ++waits) std::this_thread::sleep_for(1ms);
      EXPECT_GE(reached.load(), 100s);
    });
  }
}

TEST(Meanwhile, WhatItThrowsEndsTheSimulation) {
  for (const sync::Options& options : {sync::Options{}, by_cluster(2)}) {
    RandomModel model(heavy_clusters(1));
    sync::Simulation simulation(model.top(), options);
    EXPECT_THROW(simulation.run_until(40s, [] { throw std::range_error("the disk is full"); }),
                 std::range_error);
    EXPECT_THROW(simulation.run_until(40s), std::logic_error);
  }
}

TEST(Observers, OfOnePortEachHearEverything) {
  RandomModel model(clusters(1));
  sync::Simulation simulation(model.top());
  std::size_t heard = 0;
  model.observe(simulation);
  model.observe_first(simulation, [&](devs::Time) { ++heard; });
  simulation.run_until(200s);
  EXPECT_GT(heard, 10U);
  EXPECT_EQ(heard, model.traces.front().size());
}

TEST(Footprint, NamesEachLineOfARangeOnce) {
  alignas(64) const std::array<char, 256> memory{};
  std::vector<const void*> lines;
  devs::Footprint(lines).add_elements(std::span(memory).subspan(60, 69), std::vector<int>(),
                                      std::span(memory).last(64));
  EXPECT_EQ(lines, (std::vector<const void*>{&memory[60], &memory[64], &memory[128], &memory[192]}));
}

TEST(Agenda, ARangeGivesWhatASearchOfItGives) {
  std::mt19937 random(1);
  std::vector<devs::Time> times(700);
  sync::Agenda agenda(times.size());
  for (std::uint32_t at = 0; at < times.size(); ++at) agenda.set(at, times[at] = devs::Time(random() % 1000));
  for (int round = 0; round < 500; ++round) {
    const auto first = static_cast<std::uint32_t>(random() % times.size());
    const auto end = static_cast<std::uint32_t>(first + 1 + random() % (times.size() - first));
    ASSERT_EQ(agenda.first_time(first, end), *std::min_element(times.begin() + first, times.begin() + end));
    const devs::Time last(random() % 300);
    std::vector<std::uint32_t> expected;
    for (std::uint32_t at = first; at < end; ++at) {
      if (times[at] <= last) expected.push_back(at);
    }
    ASSERT_TRUE(std::ranges::equal(agenda.list_due(last, first, end), expected));
    for (const std::uint32_t at : expected) agenda.set_listed(at, times[at] = devs::Time(random() % 1000));
    agenda.repair();
  }
}

}  // namespace
}  // namespace heatfront::testing
