// A worker that takes its processes tile by tile gives the trace of one that takes them all in turn.
#include "kernel/sync/tiles.hpp"

#include <gtest/gtest.h>

#include <random>

#include "kernel/sync/agenda.hpp"
#include "tests/kernel/random_model.hpp"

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

auto traces_of(const Blueprint& blueprint, const sync::Options& options) {
  RandomModel model(blueprint);
  sync::Simulation simulation(model.top(), options);
  model.observe(simulation);
  for (int leg = 0; leg < 3; ++leg) model.advance(simulation, 40s);
  return model.traces;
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
    sync::Options two{sync::Engine::kConservative, 2};
    for (unsigned node = 0; node < kClusters * kNodesOfCluster; ++node) two.placement.push_back(node % 2);
    EXPECT_TRUE(traces_of(clusters(seed), two) == expected);
  }
}

TEST(Tiles, ReportTheEarliestFailure) {
  Blueprint blueprint = clusters(4);
  const auto fault = [&](const sync::Options& options) -> std::string {
    try {
      traces_of(blueprint, options);
    } catch (const sync::ModelError& error) {
      return error.what();
    }
    return "";
  };
  for (blueprint.failing_second = 20; blueprint.failing_second < 30; ++blueprint.failing_second) {
    ASSERT_NE(fault(kUntiled), "");
    EXPECT_EQ(fault({}), fault(kUntiled));
  }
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
