// What probes report, against closed forms and the balances that they must close.
#include <gtest/gtest.h>

#include <numeric>

#include "models/building/site_tables.hpp"
#include "models/input/grid.hpp"
#include "tests/models/building/plain_model.hpp"

namespace heatfront::testing {
namespace {

using building::Probe;
using building::Quantity;
using enum building::Quantity;

const input::Building& offices() {
  static const input::Building model = cut_to_january(
      input::parse_building(input::grid_idf({.rooms = {2, 2, 2}, .occupied = true}), "grid.idf"), 4);
  return model;
}

building::RunOptions probing(std::vector<Probe> probes, int slots_per_hour = 1) {
  building::RunOptions options;
  options.probing = {std::move(probes), slots_per_hour};
  return options;
}

std::vector<Probe> every_probe(const input::Building& model) {
  std::vector<Probe> probes;
  for (int number = 0; number <= static_cast<int>(kWindowLossW); ++number) {
    const auto quantity = static_cast<Quantity>(number);
    const std::size_t subjects = is_of_surface(quantity) ? model.surfaces.size()
                                 : quantity >= kAirC     ? model.zones.size()
                                                         : 1;
    for (std::size_t subject = 0; subject < subjects; ++subject)
      probes.push_back({quantity, static_cast<input::Index>(subject)});
  }
  return probes;
}

TEST(Probes, ChangeNoResultAndEveryEngineGivesTheSameBits) {
  building::RunOptions options = probing(every_probe(offices()), 6);
  const Simulated expected = simulate(offices(), made_up_weather(), options);
  EXPECT_EQ(expected.summary.result_hash, simulate(offices(), made_up_weather()).summary.result_hash);
  options.threads = 3;
  for (const auto engine : {sync::Engine::kConservative, sync::Engine::kOptimistic}) {
    options.engine = engine;
    EXPECT_TRUE(simulate(offices(), made_up_weather(), options).slots_of_probe == expected.slots_of_probe);
  }
}

TEST(Probes, SlotsAverageToTheirHours) {
  const std::vector<Probe> probes{{kAirC, 3},         {kMeanRadiantC, 3}, {kHeatingW, 3},
                                  {kCoilHeatingW, 3}, {kOutdoorAirC},     {kScheduleValue}};
  const auto hours = simulate(offices(), made_up_weather(), probing(probes)).slots_of_probe;
  const auto slots = simulate(offices(), made_up_weather(), probing(probes, 5)).slots_of_probe;
  for (std::size_t probe = 0; probe < probes.size(); ++probe) {
    ASSERT_EQ(slots[probe].size(), 4U * 24 * 5);
    for (std::size_t hour = 0; hour < hours[probe].size(); ++hour) {
      const float* first = &slots[probe][5 * hour];
      EXPECT_NEAR(std::accumulate(first, first + 5, 0.0) / 5, hours[probe][hour],
                  1e-3 + 1e-5 * std::abs(hours[probe][hour]))
          << probe << " in hour " << hour;
    }
  }
}

TEST(Probes, BothBalancesOfAZoneClose) {
  const std::vector<Probe> of_air{{kCoolingW}, {kAirStorageW},     {kHeatingW},          {kOutdoorAirW},
                                  {kMixingW},  {kConvectiveGainW}, {kSurfaceConvectionW}};
  std::vector<Probe> of_room(of_air.begin(), of_air.end() - 2);
  of_room.insert(of_room.end(),
                 {{kInternalGainW}, {kSolarGainW}, {kWindowsW}, {kOuterWallsW}, {kGroundW}, {kInnerWallsW}});
  for (const std::vector<Probe>& probes : {of_air, of_room}) {
    const auto values = simulate(offices(), made_up_weather(), probing(probes)).slots_of_probe;
    EXPECT_GT(*std::max_element(values[2].begin(), values[2].end()), 500);
    for (std::size_t hour = 0; hour < values[0].size(); ++hour) {
      double sum_w = 0;
      for (std::size_t probe = 0; probe < probes.size(); ++probe)
        sum_w += (probe < 2 ? -1.0 : 1.0) * values[probe][hour];
      EXPECT_NEAR(sum_w, 0, 0.1) << hour;
    }
  }
}

TEST(Probes, ASteadyWallAndSteadyAirHaveTheirClosedForms) {
  const input::Building model = Model(kConcrete)
                                    .zone("Room")
                                    .wall("Room", "Outdoors,")
                                    .thermostat("Room", "20", "30")
                                    .add(
                                        "ZoneInfiltration:DesignFlowRate,Leak,Room,Always,Flow/Zone,0.01;"
                                        "ZoneVentilation:DesignFlowRate,Vent,Room,Always,Flow/Zone,0.03;")
                                    .building();
  const double flux_w_m2 = 20 / (1 / kInsideWM2K + kConcrete.resistance_m2k_w() + 1 / kOutsideWM2K);
  constexpr double kColdKgM3 = 1.2925;
  const std::vector<std::pair<Quantity, double>> expected{
      {kInsideFaceC, 20 - flux_w_m2 / kInsideWM2K},
      {kOutsideFaceC, flux_w_m2 / kOutsideWM2K},
      {kInsideFilmWM2K, kInsideWM2K},
      {kInsideConvectionW, flux_w_m2 * kAreaM2},
      {kInsideConductionW, -flux_w_m2 * kAreaM2},
      {kOutsideConductionW, flux_w_m2 * kAreaM2},
      {kOuterWallsW, -flux_w_m2 * kAreaM2},
      {kInfiltrationKgS, 0.01 * kColdKgM3},
      {kVentilationKgS, 0.03 * kColdKgM3},
      {kInfiltrationLossW, 0.01 * kColdKgM3 * 1004.84 * 20},
      {kVentilationLossW, 0.03 * kColdKgM3 * 1004.84 * 20},
      {kHeatingSetPointC, 20},
      {kCoolingSetPointC, 30},
      {kOutdoorDensityKgM3, kColdKgM3}};
  for (const auto& [quantity, value] : expected) {
    EXPECT_NEAR(simulate(model, freezing(), probing({{quantity}})).slots_of_probe[0].back(), value,
                1e-3 * std::abs(value))
        << static_cast<int>(quantity);
  }
}

TEST(Probes, AnOpenRoofGetsAllOfTheWeathersLight) {
  const auto& surfaces = offices().surfaces;
  const auto roof =
      static_cast<input::Index>(std::find_if(surfaces.begin(), surfaces.end(),
                                             [](const input::Surface& surface) {
                                               return surface.sun_exposed && surface.tilt_deg < 1;
                                             }) -
                                surfaces.begin());
  const auto values = simulate(offices(), made_up_weather(),
                               probing({{kIncidentSkyWM2, roof},
                                        {kDiffuseHorizontalWM2},
                                        {kIncidentBeamWM2, roof},
                                        {kDirectNormalWM2},
                                        {kSunAltitudeDeg}}))
                          .slots_of_probe;
  const std::size_t noon = 2 * 24 + 12;
  EXPECT_NEAR(values[0][noon], values[1][noon], 0.01 * values[1][noon]);
  EXPECT_NEAR(values[2][noon], values[3][noon] * std::sin(values[4][noon] * std::numbers::pi / 180),
              0.03 * values[2][noon]);
  EXPECT_GT(values[2][noon], 0);
}

TEST(Probes, ASubjectThatIsMissingIsRefused) {
  EXPECT_THROW(simulate(offices(), made_up_weather(), probing({{kAirC, 8}})), std::invalid_argument);
  EXPECT_THROW(simulate(offices(), made_up_weather(), probing({{kOccupants, 0, 5}})), std::invalid_argument);
  EXPECT_THROW(simulate(offices(), made_up_weather(), probing({}, 7)), std::invalid_argument);
}

TEST(SiteTables, AreSharedOnlyBetweenBuildingsThatWouldMakeTheSame) {
  building::SiteTables site(made_up_weather());
  building::RunOptions sharing;
  sharing.site_tables = &site;
  input::Building on_snow = offices();
  on_snow.site.ground_reflectance.fill(0.8);
  for (const input::Building& model : {offices(), on_snow, cut_to_january(offices(), 2), offices()}) {
    EXPECT_EQ(simulate(model, made_up_weather(), sharing).summary.result_hash,
              simulate(model, made_up_weather()).summary.result_hash);
  }
  const auto days = input::simulated_days(on_snow, on_snow.run_periods.front(), made_up_weather());
  EXPECT_EQ(site.climate(on_snow, days, true), site.climate(offices(), days, true));
  EXPECT_THROW(simulate(offices(), freezing(), sharing), std::invalid_argument);
}

}  // namespace
}  // namespace heatfront::testing
