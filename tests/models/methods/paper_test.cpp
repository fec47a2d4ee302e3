// The parts of the method sst against the figures of Soto-Francés et al. (2020) and against closed forms.
#include <gtest/gtest.h>

#include <cmath>
#include <numbers>

#include "models/input/grid.hpp"
#include "models/methods/network/radiosity.hpp"
#include "models/methods/network/view_factors.hpp"
#include "models/methods/sst/quantized_air.hpp"
#include "models/methods/sst/transfer_function.hpp"
#include "models/methods/sst_building.hpp"

namespace heatfront::methods {
namespace {

using Layers = std::vector<physics::SlabLayer>;

physics::SlabLayer layer(double conductivity_w_mk, double density_kg_m3, double specific_heat_j_kgk,
                         double thickness_m) {
  return {thickness_m / conductivity_w_mk, thickness_m * density_kg_m3 * specific_heat_j_kgk};
}

// Table 2.
const Layers kPartition{layer(0.4, 1000, 1000, 0.01), layer(0.21, 630, 1000, 0.07),
                        layer(0.4, 1000, 1000, 0.01)};
const Layers kRoof{layer(1.1, 2000, 1380, 0.05), layer(0.19, 1100, 1680, 0.01), layer(0.35, 1000, 1050, 0.1),
                   layer(1.54, 1254, 1050, 0.26), layer(3, 800, 920, 0.02)};
const Layers kExternalWall{layer(0.87, 1800, 1380, 0.12), layer(1.4, 2000, 1050, 0.015),
                           layer(0.033, 25, 837, 0.04), layer(0.49, 1200, 920, 0.04),
                           layer(0.3, 800, 920, 0.015)};

input::Building one_room(bool has_windows) {
  return input::parse_building(input::grid_idf({.rooms = {1, 1, 1}, .occupied = has_windows}), "room.idf");
}

TEST(ViewFactors, AreThoseOfTable1) {
  // In the grid's order: west, east, south, north, floor and roof.
  constexpr std::array<std::array<double, 6>, 6> kTable{{{0, 0.25114, 0.10775, 0.10775, 0.26668, 0.26668},
                                                         {0.25114, 0, 0.10775, 0.10775, 0.26668, 0.26668},
                                                         {0.2155, 0.2155, 0, 0.058366, 0.25532, 0.25532},
                                                         {0.2155, 0.2155, 0.058366, 0, 0.25532, 0.25532},
                                                         {0.22224, 0.22224, 0.10638, 0.10638, 0, 0.34276},
                                                         {0.22224, 0.22224, 0.10638, 0.10638, 0.34276, 0}}};
  const input::Building room = one_room(false);
  const physics::PairAreas view =
      exact_view_areas(room, room.zones[0].surfaces).value_or(physics::PairAreas{});
  ASSERT_EQ(view.size, 6);
  for (std::size_t i = 0; i < 6; ++i) {
    for (std::size_t j = 0; j < 6; ++j)
      EXPECT_NEAR(view(i, j) / room.surfaces[i].area_m2, kTable[i][j], 1e-5) << i << j;
  }
}

TEST(ViewFactors, SumToOneWithWindowsAndAreAbsentFromAnOpenRoom) {
  const input::Building room = one_room(true);
  const std::span<const Index> surfaces = room.zones[0].surfaces;
  const physics::PairAreas view = exact_view_areas(room, surfaces).value_or(physics::PairAreas{});
  ASSERT_EQ(view.size, 10);
  for (std::size_t i = 0; i < view.size; ++i) {
    double seen_m2 = 0;
    for (std::size_t j = 0; j < view.size; ++j) seen_m2 += view(i, j);
    EXPECT_NEAR(seen_m2 / room.surfaces[surfaces[i]].area_m2, 1, 1e-6);
  }
  EXPECT_FALSE(exact_view_areas(room, surfaces.first(9)).has_value());
}

TEST(Radiosity, GivesTheExchangeOfParallelGreyPlatesAndLosesNothing) {
  const std::array<physics::EnclosureFace, 2> plates{{{2, 0.8}, {2, 0.3}}};
  const std::array emission_w_m2{500.0, 400.0};
  std::array<double, Radiosity::kBlock> gains_w{};
  Radiosity(plates, physics::PairAreas{2, {0, 2, 2, 0}}).radiate(emission_w_m2.data(), gains_w.data());
  EXPECT_NEAR(gains_w[1], 2 * 100 / (1 / 0.8 + 1 / 0.3 - 1), 1e-9);
  EXPECT_NEAR(gains_w[0] + gains_w[1], 0, 1e-9);
}

TEST(Poles, AreTheCheckValuesAndAsManyAsThePaperFound) {
  struct Row {
    const Layers& layers;
    double u_w_m2k;
    std::array<double, 4> rates_per_s;
    int paper_count;
  };
  for (const Row& row :
       {Row{kPartition, 2.608696, {5.038802e-4, 1.968058e-3, 4.242798e-3, 67.62325}, 1089},
        Row{kRoof, 1.787955, {4.097429e-5, 1.631826e-4, 3.375035e-4, 5.541928}, 3801},
        Row{kExternalWall, 0.670062, {5.332840e-5, 2.976574e-4, 4.480433e-4, 13.99188}, 2392}}) {
    EXPECT_NEAR(TransferFunction(row.layers, 1).conductance_w_m2k(), row.u_w_m2k, 1e-6);
    for (int i = 0; i < 4; ++i) {
      EXPECT_NEAR(pole_of(row.layers, i < 3 ? i : kMostPoles - 1).rate_per_s / row.rates_per_s[i], 1, 1e-6);
    }
    EXPECT_NEAR(pole_of(row.layers, row.paper_count - 1).rate_per_s, 500, 2);
  }
}

TEST(TransferFunction, UsesFewerModesTheLongerAWallHasRested) {
  const TransferFunction roof(kRoof, 1800);
  EXPECT_EQ(roof.modes_used(1), kMostPoles);
  // The k-th pole grows as k², so the count falls as the root of the time.
  EXPECT_NEAR(static_cast<double>(roof.modes_used(4)) / static_cast<double>(roof.modes_used(64)), 4, 0.3);
  EXPECT_LE(roof.modes_used(1800), 16);
}

/// Moves both faces along straight lines, and gives the fluxes into them.
struct DrivenWall {
  explicit DrivenWall(const Layers& layers) : function(layers, 1800), modes(function.blocks()) {}

  FacePair move(int seconds, FacePair rise_k) {
    const TransferFunction::Transition transition = function.begin(seconds, face_c, memory, modes.data());
    function.finish(seconds, rise_k, memory, modes.data());
    FacePair flux_w_m2 = transition.unforced_w_m2;
    for (const auto side : {kFar, kNear}) {
      flux_w_m2[side] += transition.admittance_w_m2k[side][kFar] * rise_k[kFar] +
                         transition.admittance_w_m2k[side][kNear] * rise_k[kNear];
      face_c[side] += rise_k[side];
    }
    return flux_w_m2;
  }

  TransferFunction function;
  std::vector<ModeBlock> modes;
  TransferFunction::Memory memory;
  FacePair face_c{};
};

// A face that warms at the rate r takes 2·r·√(k·ρ·c·t / π), until the heat has crossed its layer.
TEST(TransferFunction, FollowsARampIntoAHalfSpaceAtAnyStep) {
  for (const auto side : {kFar, kNear}) {
    const Layers layers{layer(0.87, 1800, 1380, 0.12), {0.15, 0}, layer(1.4, 2000, 1050, 0.15)};
    const physics::SlabLayer& outer = side == kFar ? layers.front() : layers.back();
    DrivenWall wall(layers);
    double time_s = 0;
    for (const int seconds : {1, 2, 60, 1, 700, 3, 1000, 5}) {
      time_s += seconds;
      FacePair rise_k{};
      rise_k[side] = 1e-3 * seconds;
      const double expected_w_m2 =
          2e-3 * std::sqrt(outer.capacity_j_m2k / outer.resistance_m2k_w * time_s / std::numbers::pi);
      EXPECT_NEAR(wall.move(seconds, rise_k)[side] / expected_w_m2, 1, 1e-3) << time_s;
    }
  }
}

TEST(TransferFunction, EndsAtUTimesTheDifferenceAndHoldsItsCapacity) {
  DrivenWall wall(kExternalWall);
  FacePair flux_w_m2 = wall.move(10, {10, 0});
  for (int step = 0; step < 300; ++step) flux_w_m2 = wall.move(1800, {});
  EXPECT_NEAR(flux_w_m2[kFar], 6.70062, 1e-5);
  EXPECT_NEAR(flux_w_m2[kNear], -6.70062, 1e-5);

  wall.move(10, {0, 10});
  for (int step = 0; step < 300; ++step) wall.move(1800, {});
  double capacity_j_m2k = 0;
  for (const physics::SlabLayer& each : kExternalWall) capacity_j_m2k += each.capacity_j_m2k;
  const FacePair stored_j_m2 = wall.function.stored_j_m2(wall.face_c, wall.memory, wall.modes.data());
  EXPECT_NEAR((stored_j_m2[kFar] + stored_j_m2[kNear]) / (10 * capacity_j_m2k), 1, 1e-9);
}

TEST(Liqss, TakesAWholeQuantumUnlessTheSlopeVanishesWithinIt) {
  EXPECT_EQ(liqss_offset(1, {-3, 2, 0}), -1);
  // A19: the equilibrium of an autonomous state.
  EXPECT_DOUBLE_EQ(liqss_offset(1, {0.5, 2, 0}), 0.25);
  // A22: with this drift the slope is gone after a quarter of a second, not a half.
  EXPECT_DOUBLE_EQ(liqss_offset(1, {0.5, 2, -1}), 0.125);
  // An equilibrium that flees is never reached.
  EXPECT_EQ(liqss_offset(1, {0.5, 2, 1.5}), 1);
}

TEST(SstBuilding, ShowsACalmCoreAndFrontsThatMostlyCallEveryRoom) {
  const examples::Figure figure = sst_building();
  const auto swing_k = [&](std::size_t room) {
    const std::vector<double>& air_c = figure.panels.at(0).series.at(room).y;
    const auto [least, most] = std::minmax_element(air_c.end() - 24, air_c.end());
    return *most - *least;
  };
  for (const std::size_t outer : {0, 1, 3}) EXPECT_LT(swing_k(2), swing_k(outer));
  const examples::Series& fronts = figure.panels.at(1).series.at(0);
  EXPECT_GE(fronts.x.front(), 4);  // A corner and its three neighbours.
  EXPECT_LT(fronts.x.front(), 27);
  EXPECT_EQ(fronts.x.back(), 27);
  EXPECT_GT(fronts.y.back(), 0.5);
  EXPECT_EQ(figure.tables.at(0).rows.at(4).back(), "0.34276");
}

}  // namespace
}  // namespace heatfront::methods
