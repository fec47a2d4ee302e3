// Partitions of graphs whose best cut is known.
#include "partitioner/partition.hpp"

#include <gtest/gtest.h>

#include <csignal>
#include <set>

#include "partitioner/quality.hpp"

namespace heatfront::partitioner {
namespace {

constexpr double kWallS = 100;
constexpr double kSlabS = 5000;

/// Square floors of rooms, with light walls between rooms and heavy slabs between floors.
Graph tower(std::uint32_t side, std::uint32_t floors) {
  const std::uint32_t rooms = side * side;
  Graph graph{std::vector<double>(rooms * floors, 1.0), {}};
  for (std::uint32_t room = 0; room < rooms * floors; ++room) {
    if (room % side > 0) graph.edges.push_back({room - 1, room, kWallS, 1});
    if (room % rooms >= side) graph.edges.push_back({room - side, room, kWallS, 1});
    if (room >= rooms) graph.edges.push_back({room - rooms, room, kSlabS, 1});
  }
  return graph;
}

TEST(Partition, CutsSlabsEvenWhereWallsWouldMakeAFarSmallerCut) {
  const Graph graph = tower(30, 2);
  const Quality quality = assess(graph, partition(graph, 1, 2), 2);
  EXPECT_EQ(quality.cut_edges, 900);
  EXPECT_EQ(graph.edges[quality.limiting_edge.value()].lookahead_s, kSlabS);
  EXPECT_NEAR(quality.imbalance, 1, 1e-9);
}

TEST(Partition, LeavesTheProgramsHandlerOfSigtermAsItWas) {
  static volatile std::sig_atomic_t heard = 0;
  const auto before = std::signal(SIGTERM, [](int) { heard = heard + 1; });
  partition(tower(5, 1), 1, 2);
  std::raise(SIGTERM);
  std::raise(SIGTERM);
  std::signal(SIGTERM, before);
  EXPECT_EQ(heard, 2);
}

TEST(Partition, CutsATowerOnceBetweenRanksAndThenBetweenThreads) {
  const Graph graph = tower(5, 12);
  const Report result = report(graph, partition(graph, 2, 3), 2, 3);
  EXPECT_EQ(result.ranks.cut_edges, 25);
  EXPECT_EQ(result.workers.cut_edges, 5 * 25);
  EXPECT_EQ(result.workers.cut_rate_hz, 5 * 25);
  EXPECT_NEAR(result.workers.imbalance, 1, 1e-9);
}

TEST(Partition, CutsTheWallsOfAsFewFloorsAsBalanceNeeds) {
  // Ten floors for eight: a whole one each, and a quarter of one of the other two.
  const Graph graph = tower(20, 10);
  const Parts parts = partition(graph, 8, 1);
  std::multiset<std::size_t> parts_on_floors;
  for (auto floor = parts.begin(); floor != parts.end(); floor += 400)
    parts_on_floors.insert(std::set(floor, floor + 400).size());
  EXPECT_EQ(parts_on_floors.count(1), 8U);
  EXPECT_EQ(parts_on_floors.count(4), 2U);
  EXPECT_NEAR(assess(graph, parts, 8).imbalance, 1, 1e-9);
}

TEST(Partition, CutsWallsWhereBalanceNeedsIt) {
  const Graph graph = tower(10, 3);
  const Quality quality = assess(graph, partition(graph, 2, 1), 2);
  EXPECT_EQ(graph.edges[quality.limiting_edge.value()].lookahead_s, kWallS);
  EXPECT_LT(quality.imbalance, 1.05);
}

TEST(Partition, BalancesWorkAndNotVertices) {
  Graph graph = tower(4, 1);
  graph.work[5] = 15;
  EXPECT_NEAR(assess(graph, partition(graph, 1, 2), 2).imbalance, 1, 1e-9);
}

TEST(Partition, CutsNothingBetweenSeparateBuildings) {
  const Graph graph{std::vector<double>(4), {{0, 3, 1, 0}, {1, 2, 1, 0}}};
  EXPECT_FALSE(assess(graph, partition(graph, 2, 1), 2).limiting_edge);
}

TEST(Partition, TakesMoreWorkersThanVertices) {
  const Parts parts = partition(tower(2, 1), 3, 5);
  EXPECT_EQ(std::set(parts.begin(), parts.end()).size(), 4);
  EXPECT_TRUE(partition({}, 2, 2).empty());
}

TEST(Partition, IsTheSameOnEveryCall) {
  const Graph graph = tower(9, 5);
  EXPECT_EQ(partition(graph, 4, 11), partition(graph, 4, 11));
}

std::size_t count_moved(const Parts& before, const Parts& after) {
  std::size_t moved = 0;
  for (std::size_t vertex = 0; vertex < before.size(); ++vertex)
    moved += before[vertex] != after[vertex] ? 1 : 0;
  return moved;
}

TEST(Rebalance, LeavesEvenPartsAlone) {
  const Graph graph = tower(4, 6);
  Parts present;
  for (std::uint32_t room = 0; room < 96; ++room) present.push_back(2 - room / 32);
  EXPECT_EQ(rebalance(graph, present, 3), present);
}

TEST(Rebalance, PassesWholeFloorsDownATower) {
  // The lowest 10 of 30 floors have doubled their work, so four parts end at floors 5, 10, 20 and 30.
  Graph graph = tower(3, 30);
  std::fill_n(graph.work.begin(), 90, 2.0);
  Parts present;
  Parts expected;
  for (std::uint32_t room = 0; room < 270; ++room) {
    const std::uint32_t floor = room / 9;
    present.push_back(floor * 4 / 30);
    expected.push_back(floor < 10 ? floor / 5 : 1 + floor / 10);
  }
  EXPECT_EQ(rebalance(graph, present, 4), expected);
}

TEST(Rebalance, MovesLittleMoreThanItMustAndKeepsTheCutSmall) {
  Graph graph = tower(60, 1);
  const Parts present = partition(graph, 9, 1);
  for (std::size_t room = 0; room < present.size(); ++room) graph.work[room] = present[room] == 4 ? 1.5 : 1;
  const Parts parts = rebalance(graph, present, 9);
  EXPECT_LT(assess(graph, parts, 9).imbalance, 1.02);
  // That part must lose 119 of its 400 rooms, and no other is more than four borders away.
  EXPECT_LT(count_moved(present, parts), 4 * 119);
  EXPECT_LT(assess(graph, parts, 9).cut_edges, 2 * 240);  // Nine squares would cut 240.
}

TEST(Rebalance, FillsAnEmptyPartAndMovesSeparateBuildings) {
  const Graph graph{std::vector<double>(6, 1.0), {{0, 1, 1, 0}, {2, 3, 1, 0}, {4, 5, 1, 0}}};
  const Parts present{0, 0, 0, 0, 2, 2};
  const Parts parts = rebalance(graph, present, 3);
  EXPECT_EQ(assess(graph, parts, 3).cut_edges, 0);
  EXPECT_NEAR(assess(graph, parts, 3).imbalance, 1, 1e-9);
  EXPECT_EQ(count_moved(present, parts), 2);
}

TEST(Rebalance, SwapsWhereNoSingleMoveHelps) {
  const Parts parts = rebalance({{7, 7, 4, 4}, {}}, {1, 1, 0, 0}, 2);
  EXPECT_NE(parts[0], parts[1]);
  EXPECT_NE(parts[2], parts[3]);
}

TEST(Partition, RefusesNonsense) {
  EXPECT_THROW(rebalance(tower(2, 1), {0, 1, 2, 0}, 2), std::invalid_argument);
  EXPECT_THROW(rebalance(tower(2, 1), {0, 1}, 2), std::invalid_argument);
  EXPECT_THROW(partition(tower(2, 2), 0, 1), std::invalid_argument);
  EXPECT_THROW(partition({{1, -1}, {}}, 1, 2), std::invalid_argument);
  EXPECT_THROW(partition({{1, 1}, {{0, 2, 1, 0}}}, 1, 2), std::invalid_argument);
  EXPECT_THROW(partition({{1, 1}, {{0, 1, 0, 0}}}, 1, 2), std::invalid_argument);
}

}  // namespace
}  // namespace heatfront::partitioner
