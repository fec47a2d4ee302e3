#include <gtest/gtest.h>

#include <cmath>
#include <numbers>

#include "models/physics/modal_wall.hpp"

namespace heatfront::physics {
namespace {

using Complex = std::complex<double>;
using Layers = std::vector<SlabLayer>;
using std::numbers::pi;

SlabLayer layer(double thickness_m, double conductivity_w_mk, double density_kg_m3,
                double specific_heat_j_kgk) {
  return {thickness_m / conductivity_w_mk, thickness_m * density_kg_m3 * specific_heat_j_kgk};
}

// Soto-Francés et al. (2020), table 2.
const Layers kPartition{layer(0.01, 0.4, 1000, 1000), layer(0.07, 0.21, 630, 1000),
                        layer(0.01, 0.4, 1000, 1000)};
const Layers kRoof{layer(0.05, 1.1, 2000, 1380), layer(0.01, 0.19, 1100, 1680), layer(0.1, 0.35, 1000, 1050),
                   layer(0.26, 1.54, 1254, 1050), layer(0.02, 3, 800, 920)};
const Layers kExternalWall{layer(0.12, 0.87, 1800, 1380), layer(0.015, 1.4, 2000, 1050),
                           layer(0.04, 0.033, 25, 837), layer(0.04, 0.49, 1200, 920),
                           layer(0.015, 0.3, 800, 920)};

const Layers kConcrete{layer(0.2, 1.7, 2240, 900)};
const Layers kSteel{layer(0.001, 45, 7800, 500)};
const Layers kDenseInsulation{layer(0.3, 0.04, 160, 2100)};
const Layers kEarthOnConcrete{layer(0.8, 1.3, 1500, 1500), kConcrete[0]};
const Layers kCavityWithCarpet{kConcrete[0], {0.18, 0}, kConcrete[0], {0.2, 0}};
const Layers kMassless{{2.5, 0}};
const std::vector<Layers> kWalls{
    kPartition,        kRoof,    kExternalWall, kConcrete, kSteel, kDenseInsulation, kEarthOnConcrete,
    kCavityWithCarpet, kMassless};

constexpr double kNoFilm = 1e12;

double step_response(const ModalWall& wall, Face face, Face driven, double time_s) {
  double response = wall.direct[face][driven];
  for (const Mode& mode : wall.modes)
    response -= mode.shape[face] * mode.drive[driven] * std::expm1(-mode.rate_per_s * time_s);
  return response;
}

/// The faces' amplitudes for a periodic drive at the near face, from a chain of thin cells.
std::array<Complex, 2> by_finite_volumes(const Slab& slab, Complex s_per_s) {
  constexpr int kCellsPerLayer = 4000;
  Complex flux = 1;
  Complex temperature = flux / slab.film_w_m2k[kFar];
  const Complex far_face = temperature;
  for (const SlabLayer& each : slab.layers) {
    for (int cell = 0; cell < kCellsPerLayer; ++cell) {
      temperature += flux * each.resistance_m2k_w / (2.0 * kCellsPerLayer);
      flux += temperature * s_per_s * (each.capacity_j_m2k / kCellsPerLayer);
      temperature += flux * each.resistance_m2k_w / (2.0 * kCellsPerLayer);
    }
  }
  const Complex drive = temperature + flux / slab.film_w_m2k[kNear];
  return {far_face / drive, temperature / drive};
}

TEST(Slab, HomogeneousRatesAreSquaresOfMultiplesOfPi) {
  const double diffusion_s = kConcrete[0].resistance_m2k_w * kConcrete[0].capacity_j_m2k;
  for (const int number : {1, 2, 3, 50}) {
    EXPECT_NEAR(slab_mode({kConcrete, {kNoFilm, kNoFilm}}, number - 1).rate_per_s * diffusion_s /
                    std::pow(number * pi, 2),
                1, 1e-9);
  }
}

// The first three and the 400th root, found independently from the walls' transmission matrices.
TEST(Slab, FindsThePolesOfThePapersWallsWithoutMissingOne) {
  const std::vector<std::pair<Layers, std::array<double, 4>>> cases{
      {kPartition, {5.038802e-4, 1.968058e-3, 4.242798e-3, 67.62325}},
      {kRoof, {4.097429e-5, 1.631826e-4, 3.375035e-4, 5.541928}},
      {kExternalWall, {5.332840e-5, 2.976574e-4, 4.480433e-4, 13.99188}}};
  for (const auto& [layers, poles] : cases) {
    const std::array indices{0, 1, 2, 399};
    for (std::size_t i = 0; i < indices.size(); ++i) {
      EXPECT_NEAR(slab_mode({layers, {kNoFilm, kNoFilm}}, indices[i]).rate_per_s / poles[i], 1, 1e-6);
    }
  }
}

TEST(Slab, SeparatesTheNearlyEqualModesOfTwoLeaves) {
  const Slab slab{{kConcrete[0], {1000, 0}, kConcrete[0]}, {8, 8}};
  const double symmetric = slab_mode(slab, 0).rate_per_s;
  const double antisymmetric = slab_mode(slab, 1).rate_per_s;
  EXPECT_GT(antisymmetric, symmetric);
  EXPECT_NEAR(antisymmetric / symmetric, 1, 1e-3);
}

TEST(ModalWall, SteadyFluxIsUTimesTheDifference) {
  for (const Layers& layers : kWalls) {
    double resistance_m2k_w = 1.0 / 20 + 1.0 / 8;
    for (const SlabLayer& each : layers) resistance_m2k_w += each.resistance_m2k_w;
    const Slab slab{layers, {20, 8}};
    const double delay_s = crossing_delay_s(slab, 0.005);
    for (const ModalWall& wall :
         {whole_wall(slab, 0.005), half_wall(slab, 0.005, 0), half_wall(slab, 0.005, delay_s)}) {
      const auto steady = wall.response(0);
      EXPECT_NEAR(8 * (1 - steady[kNear][kNear].real()) * resistance_m2k_w, 1, 1e-9);
      EXPECT_NEAR(20 * steady[kFar][kNear].real() * resistance_m2k_w, 1, 1e-9);
    }
  }
}

// Carslaw and Jaeger, section 2.7: a half-space behind a film, until the heat reaches the far face.
TEST(ModalWall, StartsAStepAsAHalfSpaceDoes) {
  const ModalWall wall = whole_wall({kConcrete, {20, 8}}, 1e-4);
  const double effusivity = std::sqrt(1.7 * 2240 * 900);
  for (const double time_s : {120.0, 600.0, 3600.0}) {
    const double x = 8 * std::sqrt(time_s) / effusivity;
    EXPECT_NEAR(step_response(wall, kNear, kNear, time_s), 1 - std::exp(x * x) * std::erfc(x), 1e-4)
        << time_s;
  }
}

// Carslaw and Jaeger, section 3.11: a slab heated through equal films on both faces.
TEST(ModalWall, FollowsTheSeriesForAStepOnBothFaces) {
  const ModalWall wall = whole_wall({kConcrete, {8, 8}}, 1e-4);
  const double biot = 8 * 0.1 / 1.7;
  for (const double time_s : {900.0, 7200.0, 86400.0}) {
    double expected = 1;
    for (int n = 0; n < 50; ++n) {
      double root = n * pi + 0.5;
      for (int round = 0; round < 200; ++round) root = n * pi + std::atan(biot / root);
      expected -= 2 * biot / (root * root + biot * biot + biot) *
                  std::exp(-root * root * 1.7 / (2240 * 900) * time_s / 0.01);
    }
    EXPECT_NEAR(step_response(wall, kNear, kNear, time_s) + step_response(wall, kNear, kFar, time_s),
                expected, 1e-4);
  }
}

TEST(ModalWall, PeriodicResponsesMatchFiniteVolumes) {
  constexpr double kTolerance = 0.002;
  for (const Layers& layers : kWalls) {
    const Slab slab{layers, {8, 8}};
    const double delay_s = crossing_delay_s(slab, kTolerance);
    for (const ModalWall& wall : {whole_wall(slab, kTolerance), half_wall(slab, kTolerance, 0),
                                  half_wall(slab, kTolerance, delay_s)}) {
      for (const double period_h : {168.0, 24.0, 12.0, 6.0}) {
        const Complex s_per_s{0, 2 * pi / (3600 * period_h)};
        const std::array<Complex, 2> expected = by_finite_volumes(slab, s_per_s);
        for (const Face face : {kFar, kNear})
          EXPECT_LT(std::abs(wall.response(s_per_s)[face][kNear] - expected[face]), kTolerance);
      }
    }
  }
}

TEST(ModalWall, HoldsTheHeatOfItsLayers) {
  for (const Layers& layers : {kPartition, kConcrete, kSteel}) {
    const ModalWall wall = whole_wall({layers, {20, 8}}, 1e-3);
    double held_j_m2k = 0;
    for (const Mode& mode : wall.modes)
      held_j_m2k += wall.capacity_j_m2k(mode) * (mode.drive[kFar] + mode.drive[kNear]);
    double expected_j_m2k = 0;
    for (const SlabLayer& each : layers) expected_j_m2k += each.capacity_j_m2k;
    EXPECT_NEAR(held_j_m2k / expected_j_m2k, 1, 2e-3);
  }
}

TEST(ModalWall, TakesOnlyTheModesThatAWallNeeds) {
  EXPECT_TRUE(whole_wall({kMassless, {20, 8}}, 0.005).modes.empty());
  EXPECT_EQ(whole_wall({kSteel, {20, 8}}, 0.005).modes.size(), 1U);
  EXPECT_LT(whole_wall({kRoof, {20, 8}}, 0.005).modes.size(),
            whole_wall({kRoof, {20, 8}}, 1e-4).modes.size());
}

// Carslaw and Jaeger, section 3.4: between fixed temperatures the far flux is 1 + 2 Σ (−1)ⁿ exp(−n²π²t/τ).
TEST(CrossingDelay, EndsWhenTheFarFaceHasFeltTheTolerance) {
  const double diffusion_s = kConcrete[0].resistance_m2k_w * kConcrete[0].capacity_j_m2k;
  const double delay_s = crossing_delay_s({kConcrete, {kNoFilm, kNoFilm}}, 0.001);
  double felt = 1;
  for (int n = 1; n < 50; ++n)
    felt += 2 * std::pow(-1, n) * std::exp(-n * n * pi * pi * delay_s / diffusion_s);
  EXPECT_GT(felt, 0.0009);
  EXPECT_LE(felt, 0.001);
  EXPECT_EQ(crossing_delay_s({kMassless, {8, 8}}, 0.001), 0);
  EXPECT_LT(crossing_delay_s({kSteel, {8, 8}}, 0.001), 1);
}

}  // namespace
}  // namespace heatfront::physics
