#include <gtest/gtest.h>

#include <cmath>

#include "models/physics/air.hpp"
#include "models/physics/convection.hpp"
#include "models/physics/longwave.hpp"

namespace heatfront::physics {
namespace {

using Kind = EnclosureFace::Kind;

double h_w_m2k(PowerLaw law, double difference_k) {
  return law.coefficient * std::pow(difference_k, law.exponent);
}

std::vector<EnclosureFace> room(double emissivity) {
  return {{18, emissivity, 0, 180, Kind::kFloor},
          {18, emissivity, 0, 0},
          {15, emissivity, 90, 90},
          {15, emissivity, 270, 90},
          {7.5, emissivity, 0, 90},
          {5.5, emissivity, 180, 90},
          {2, emissivity, 180, 90}};
}

// ASHRAE Fundamentals: 1.31 ΔT^⅓ at a wall, 1.52 ΔT^⅓ over a warm floor, and half of that over a cool one.
TEST(Convection, TarpGivesTheHandbooksPlates) {
  EXPECT_NEAR(h_w_m2k(tarp_convection(0).warm, 8), 2.62, 0.005);
  EXPECT_NEAR(h_w_m2k(tarp_convection(0).cool, 8), 2.62, 0.005);
  EXPECT_NEAR(h_w_m2k(tarp_convection(1).warm, 8), 3.04, 0.005);
  EXPECT_NEAR(h_w_m2k(tarp_convection(1).cool, 8), 1.52, 0.005);
  EXPECT_NEAR(h_w_m2k(tarp_convection(-1).cool, 8), 3.04, 0.005);
}

TEST(Convection, SimpleFollowsTheDirectionOfHeat) {
  EXPECT_EQ(simple_convection(0).warm.coefficient, 3.076);
  EXPECT_EQ(simple_convection(1).warm.coefficient, 4.040);
  EXPECT_EQ(simple_convection(-1).warm.coefficient, 0.948);
  EXPECT_EQ(simple_convection(-0.7).cool.coefficient, 3.870);
}

// ASHRAE Fundamentals, chapter 15: 1.46 (ΔT / height)^¼ at vertical glass.
TEST(Convection, GlazingIsNearTheHandbooksApproximation) {
  for (const double height_m : {1.0, 2.0}) {
    EXPECT_NEAR(
        h_w_m2k(glazing_convection(0, height_m, 101325).cool, 10) / (1.46 * std::pow(10 / height_m, 0.25)), 1,
        0.03);
  }
}

TEST(Longwave, ViewsAreReciprocalAndCompleteAndSkipCoplanarFaces) {
  const std::vector<EnclosureFace> faces = room(0.9);
  const PairAreas view = view_areas(faces);
  for (std::size_t i = 0; i < faces.size(); ++i) {
    double seen_m2 = 0;
    for (std::size_t j = 0; j < faces.size(); ++j) {
      EXPECT_NEAR(view(i, j), view(j, i), 1e-12);
      seen_m2 += view(i, j);
    }
    EXPECT_NEAR(seen_m2 / faces[i].area_m2, 1, 0.005);
  }
  EXPECT_EQ(view(5, 6), 0);
}

TEST(Longwave, ParallelPlatesExchangeAsTheTextbookSays) {
  const std::vector<EnclosureFace> plates{{10, 0.8, 0, 180, Kind::kFloor}, {10, 0.3, 0, 0}};
  const PairAreas exchange = exchange_areas(plates, view_areas(plates));
  EXPECT_NEAR(exchange(0, 1), 10 / (1 / 0.8 + 1 / 0.3 - 1), 1e-9);
  // Two equal links in series through the node.
  EXPECT_NEAR(radiant_node_areas_m2(exchange)[0], 2 * exchange(0, 1), 1e-9);
}

TEST(Longwave, AllThatAFaceEmitsIsAbsorbed) {
  const std::vector<EnclosureFace> faces = room(0.6);
  const PairAreas exchange = exchange_areas(faces, view_areas(faces));
  for (std::size_t i = 0; i < faces.size(); ++i) {
    double absorbed_m2 = 0;
    for (std::size_t j = 0; j < faces.size(); ++j) absorbed_m2 += exchange(i, j);
    EXPECT_NEAR(absorbed_m2, 0.6 * faces[i].area_m2, 1e-9);
  }
}

TEST(Longwave, AWallSeesLessSkyThanHalf) {
  EXPECT_EQ(sky_share(1, 1), 1);
  EXPECT_NEAR(sky_share(0, 1), 0.354, 1e-3);
  EXPECT_EQ(sky_share(-1, 1), 0);
}

// ASHRAE Fundamentals, chapter 1: tables 1 and 3, and example 1.
TEST(Air, MatchesTheHandbook) {
  EXPECT_NEAR(saturation_pressure_pa(20), 2339, 1);
  EXPECT_NEAR(saturation_pressure_pa(-20), 103.2, 0.1);
  EXPECT_NEAR(standard_pressure_pa(1500), 84556, 1);
  EXPECT_NEAR(1 / air_density_kg_m3(40, 0.0065, 101325), 0.896, 1e-3);
  EXPECT_NEAR(wet_bulb_c(40, 0.0065, 101325), 20, 0.15);
}

// ASHRAE Fundamentals, chapter 18, table 1: 75 W of 130 W for office work at 24 C, in steps of 5 W.
TEST(Air, PeopleGiveLessSensibleHeatInAWarmRoom) {
  EXPECT_NEAR(sensible_heat_of_person_w(130, 24), 75, 5);
  EXPECT_EQ(sensible_heat_of_person_w(130, 40), 0);
}

}  // namespace
}  // namespace heatfront::physics
