// Glazing optics and heat transfer against closed forms and EnergyPlus 25.2's reports.
#include <gtest/gtest.h>

#include <cmath>

#include "models/physics/solar/window_optics.hpp"

namespace heatfront::physics {
namespace {

constexpr FillGas kArgon{1, {2.285e-3, 5.149e-5, 0}, {3.379e-6, 6.451e-8, 0}, {521.929, 0, 0}, 39.948};

/// The window of ASHRAE 140's case 600.
WindowDesign double_glazing() {
  const WindowDesign::Pane pane{{glass_by_angle({0.834, 0.075, 0.075})}, 0.003048};
  WindowDesign design;
  design.panes = {pane, pane};
  design.gaps = {{{kFillAir}, 0.012}};
  return design;
}

WindowOptics optics_of(const WindowDesign& design) { return {design, window_heat(design)}; }

Point sun_at(double incidence_deg) {
  return {0, std::sin(incidence_deg * kRadiansPerDegree), std::cos(incidence_deg * kRadiansPerDegree)};
}

TEST(GlazingOptics, OfClearGlassFollowFresnel) {
  // A slab of index 1.5 passes (1 - r) / (1 + r) of each polarization.
  const auto passed = [](double reflectivity) { return (1 - reflectivity) / (1 + reflectivity); };
  const PaneByAngle slab = glass_by_angle({passed(0.04), 1 - passed(0.04), 1 - passed(0.04)});
  EXPECT_NEAR(slab[6].transmittance, (passed(0.17657) + passed(0.00180)) / 2, 1e-4);
  EXPECT_NEAR(slab[6].transmittance + slab[6].front_reflectance, 1, 1e-9);
  EXPECT_NEAR(optics_of(double_glazing()).beam(sun_at(0)).direct, 0.700, 5e-4);  // EnergyPlus's report.
}

TEST(GlazingOptics, SumTheReflectionsBetweenPanesFromEitherSide) {
  const std::vector<OpticalPane> panes{{{glass_by_angle({0.5, 0.2, 0.4})}, 0},
                                       {{glass_by_angle({0.8, 0.1, 0.1})}, 1}};
  const GlazingOptics optics(panes);
  const double bounces = 1 / (1 - 0.4 * 0.1);
  const LightShares front = optics.beam(Incidence::kFront, 1);
  EXPECT_NEAR(front.transmitted, 0.5 * 0.8 * bounces, 2e-3);  // The fit is a polynomial.
  EXPECT_NEAR(front.outer, 0.3 + 0.5 * bounces * 0.1 * 0.1, 1e-3);
  EXPECT_NEAR(front.inner, 0.5 * bounces * 0.1, 1e-3);
  EXPECT_NEAR(optics.beam(Incidence::kBack, 1).outer, 0.8 * bounces * 0.1, 1e-3);
}

TEST(GlazingOptics, MultiplyWavelengthByWavelength) {
  OpticalPane blue;
  OpticalPane red;
  for (const SpectralBand& band : solar_spectrum()) {
    blue.bands.push_back(glass_by_angle({band.wavelength_um < 0.76 ? 1.0 : 0.0, 0, 0}));
    red.bands.push_back(glass_by_angle({band.wavelength_um < 0.76 ? 0.0 : 1.0, 0, 0}));
  }
  // A little over half of the sun's energy is visible or ultraviolet.
  EXPECT_NEAR(GlazingOptics(std::vector{blue}).beam(Incidence::kFront, 1).transmitted, 0.55, 0.03);
  EXPECT_NEAR(GlazingOptics(std::vector{blue, red}).beam(Incidence::kFront, 1).transmitted, 0, 1e-9);
}

TEST(SimpleGlazing, GivesEnergyPlusLayers) {
  struct Case {
    double u_factor, gain, transmittance, convection_factor;
  };
  for (const Case& each : {Case{1.0, 0.4, 0.315, 1}, Case{1.5, 0.28, 0.192, 1}, Case{4.0, 0.5, 0.375, 1},
                           Case{5.5, 0.62, 0.489, 1}, Case{6.5, 0.8, 0.740, 1.121}}) {
    const SimpleGlazingLayer layer = simple_glazing_layer(each.u_factor, each.gain);
    EXPECT_NEAR(layer.optics[0].transmittance, each.transmittance, 0.0025) << each.u_factor;
    EXPECT_NEAR(layer.convection_factor, each.convection_factor, 0.005) << each.u_factor;
  }
  // The winter films of the rating add about 0.17 m2K/W.
  EXPECT_NEAR(simple_glazing_layer(2, 0.4).resistance_m2k_w, 0.5 - 0.173, 0.002);
}

TEST(WindowHeat, OfStillGasIsConductionAndRadiation) {
  const double mean_k = 293.15;
  const double radiation = 4 * 5.67e-8 * std::pow(mean_k, 3) / (2 / 0.84 - 1);
  const double conduction = 0.0256 / 0.012;
  const WindowHeat heat = window_heat(double_glazing());
  EXPECT_NEAR(heat.resistance.at(20, 20), 2 * 0.003048 + 1 / (radiation + conduction), 3e-4);
  EXPECT_NEAR(heat.pane_inner_shares[0], 0.0015 / 0.16, 1e-3);
  EXPECT_NEAR(heat.pane_inner_shares[0] + heat.pane_inner_shares[1], 1, 1e-12);
}

TEST(WindowHeat, TableFollowsTheChainOfTripleGlazing) {
  WindowDesign design = double_glazing();
  design.panes.push_back(design.panes[0]);
  design.panes[0].back_emissivity = 0.04;
  design.gaps = {{{kArgon}, 0.016}, {{kArgon}, 0.016}};
  const GlazingResistance table = window_heat(design).resistance;
  const GlazingChain chain{{0.003048, 0.003048, 0.003048},
                           {{{kArgon}, 0.016, 1, 90, 0.04, 0.84}, {{kArgon}, 0.016, 1, 90, 0.84, 0.84}}};
  std::vector<double> gaps_m2k_w;
  for (int outer_c = -35; outer_c < 60; outer_c += 7) {
    EXPECT_NEAR(table.at(outer_c, 19) / chain.resistance_m2k_w(outer_c, 19, gaps_m2k_w), 1, 0.005) << outer_c;
  }
  EXPECT_TRUE(std::isfinite(table.at(NAN, 1e30F)));
}

TEST(GasGap, ConvectsOnlyWhenHeatedFromBelowOrTheSide) {
  EXPECT_EQ(gap_nusselt(1700, 80, 0), 1);
  EXPECT_NEAR(gap_nusselt(1e4, 80, 0), 2.39, 0.01);  // Hollands et al. (1976).
  EXPECT_NEAR(gap_nusselt(1e4, 80, 180), 1, 1e-12);
  EXPECT_NEAR(gap_nusselt(1e4, 80, 90), 1.275, 0.002);
  EXPECT_NEAR(gap_nusselt(1e4, 80, 59.9) / gap_nusselt(1e4, 80, 60), 1, 0.1);
  WindowDesign skylight = double_glazing();
  skylight.tilt_deg = 0;
  const GlazingResistance resistance = window_heat(skylight).resistance;
  EXPECT_LT(resistance.at(0, 30), 0.9 * resistance.at(30, 0));
}

TEST(GasGap, MixesGases) {
  std::vector<FillGas> halves{kArgon, kArgon};
  halves[0].fraction = halves[1].fraction = 0.5;
  EXPECT_NEAR(gas_state(halves, 273.15).conductivity_w_mk, 0.01635, 1e-5);  // ISO 15099, table B.1.
  halves[1] = kFillAir;
  halves[0].fraction = 0.9;
  halves[1].fraction = 0.1;
  const GasState mix = gas_state(halves, 273.15);
  EXPECT_NEAR(mix.conductivity_w_mk, 0.9 * 0.01635 + 0.1 * 0.02407, 2e-4);
  EXPECT_NEAR(mix.density_kg_m3, 1e5 * (0.9 * 39.948 + 0.1 * 28.97) / (8314.5 * 273.15), 1e-4);
}

TEST(Blind, OfBlackSlatsPassesOnlyWhatMissesThem) {
  const SlatGeometry open{0.025, 0.025, 0, 90};
  EXPECT_NEAR(blind_beam(open, {}, 0).direct, 1, 1e-12);
  EXPECT_NEAR(blind_beam(open, {}, std::atan(0.5)).direct, 0.5, 1e-12);
  EXPECT_NEAR(blind_diffuse(open, {}).transmittance, std::sqrt(2.0) - 1, 1e-12);
  const SlatGeometry lowered{0.025, 0.025, 0, 45};
  EXPECT_NEAR(blind_beam(lowered, {}, -45 * kRadiansPerDegree).direct, 1, 1e-12);
  EXPECT_EQ(blind_beam(lowered, {}, 45 * kRadiansPerDegree).direct, 0);
}

TEST(Blind, OfWhiteSlatsLosesNothing) {
  const Scattering light = blind_beam({0.025, 0.02, 0.001, 30}, {0, 1, 1}, 0.6);
  EXPECT_NEAR(light.direct + light.transmitted + light.reflected, 1, 1e-5);
}

WindowDesign with_shade(std::size_t panes_in_front, const VentOpenings& openings = {}) {
  WindowDesign design = double_glazing();
  design.device = {panes_in_front, {0.3, 0.5, 0.5}, {0, 0.1, 0.1}, 0.01, 0.05, openings, {}};
  return design;
}

TEST(Shade, BouncesLightAgainstTheGlassAndKeepsMoreHeatOutFromOutside) {
  const WindowOptics bare = optics_of(double_glazing());
  const WindowOptics::Beam inside = optics_of(with_shade(2)).beam(sun_at(30));
  const WindowOptics::Beam between = optics_of(with_shade(1)).beam(sun_at(30));
  const WindowOptics::Beam outside = optics_of(with_shade(0)).beam(sun_at(30));
  EXPECT_EQ(inside.direct, 0);
  EXPECT_NEAR(inside.all.transmitted,
              bare.beam(sun_at(30)).direct * 0.3 / (1 - 0.5 * bare.from_room().reflected()), 1e-9);
  EXPECT_NEAR(outside.all.transmitted,
              bare.from_sky().transmitted * 0.3 / (1 - 0.5 * bare.from_sky().reflected()), 1e-9);
  EXPECT_GT(inside.all.inner, between.all.inner);
  EXPECT_GT(between.all.inner, outside.all.inner);
}

TEST(Shade, InsulatesAsOneMoreGapUnlessAirFlowsBehindIt) {
  const double bare = window_heat(double_glazing()).resistance.at(10, 20);
  const WindowHeat sealed = window_heat(with_shade(2));
  const WindowHeat open = window_heat(with_shade(2, {1, 1, 0, 0}));
  EXPECT_NEAR(sealed.resistance.at(10, 20) - bare, 0.18, 0.02);  // ISO 6946, for an unventilated layer.
  EXPECT_NEAR(sealed.inner.convection_factor, 1, 0.01);
  EXPECT_LT(open.resistance.at(10, 20), sealed.resistance.at(10, 20) - 0.05);
  EXPECT_GT(open.inner.convection_factor, 2);
}

}  // namespace
}  // namespace heatfront::physics
