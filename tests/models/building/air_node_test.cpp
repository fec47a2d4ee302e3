// The air node with many contributors, and flows of air within limits, against closed forms.
#include <gmock/gmock.h>

#include <numeric>

#include "models/building/zone/air_balance.hpp"
#include "tests/models/building/plain_model.hpp"

namespace heatfront::testing {
namespace {

using building::AirProblem;
using building::AirSolution;
using building::Quantity;
using building::Stage;
using ::testing::Contains;
using ::testing::HasSubstr;

/// Steady air that gains `gain_w` and loses 100 W/K to 0 C.
AirProblem steady_air(float gain_w) {
  AirProblem problem;
  problem.capacity_w_k = 1e-3F;
  problem.start_c = 20;
  problem.flows = {{gain_w, gain_w}, 100};
  return problem;
}

Stage vent_stage(float shuts_at_c, float flow_w_k) {
  Stage vent{.threshold_c = {shuts_at_c, shuts_at_c}, .acts_above = true, .full = {}};
  vent.full.add_air(flow_w_k, {10, 10});
  return vent;
}

Stage heater_stage(float capacity_w, int sequence) {
  return {.threshold_c = {20, 20}, .full = {{capacity_w, capacity_w}}, .sequence = sequence};
}

TEST(AirNode, EqualStagesShareOnePartLoadRatio) {
  AirProblem problem = steady_air(2500);
  for (int vent = 0; vent < 1000; ++vent) problem.add(vent_stage(20, vent % 2 == 0 ? 0.1F : 0.3F));
  const AirSolution air = building::solve_air(problem, {}, {});
  EXPECT_NEAR(air.air_c.mean, 20, 1e-3);
  EXPECT_NEAR(air.all_stages_w, -500, 0.1);
  EXPECT_THAT(air.part_load_ratio, ::testing::Each(::testing::FloatNear(0.25F, 1e-3F)));
  EXPECT_NEAR(air.stage_heat_w[999], -0.75, 1e-3);
}

TEST(AirNode, FindsItsPlaceAmongManyThresholdsFromAnyGuess) {
  // At 25 C the vents from 20 to 24.9 C take 50 · 15 W, and the one at 25 C half of its 15 W.
  for (const int guess : {0, 77, 200}) {
    AirProblem problem = steady_air(2500 + 750 + 7.5F);
    for (int vent = 99; vent >= 0; --vent) problem.add(vent_stage(20 + static_cast<float>(vent) / 10, 1));
    const AirSolution air = building::solve_air(problem, {}, {guess, guess});
    EXPECT_NEAR(air.air_c.mean, 25, 1e-3);
    EXPECT_NEAR(air.part_load_ratio[49], 0.5, 0.01);
    EXPECT_EQ(air.part_load_ratio[48], 0);
    EXPECT_EQ(air.part_load_ratio[50], 1);
  }
}

TEST(AirNode, StagesOfOneSetPointActInTheirSequence) {
  AirProblem problem = steady_air(0);
  for (const int sequence : {3, 1, 2}) problem.add(heater_stage(1500, sequence));
  const AirSolution air = building::solve_air(problem, {}, {});
  EXPECT_EQ(air.stage_heat_w[0], 0);
  EXPECT_EQ(air.stage_heat_w[1], 1500);
  EXPECT_NEAR(air.stage_heat_w[2], 500, 0.1);
}

TEST(AirNode, AStageThatBringsTheAirToItsThresholdStopsThere) {
  AirProblem problem = steady_air(0);
  problem.capacity_w_k = 2000;
  problem.start_c = 18;
  problem.add(heater_stage(50000, 0));
  const AirSolution air = building::solve_air(problem, {}, {});
  EXPECT_NEAR(air.air_c.end, 20, 1e-4);
  EXPECT_NEAR(air.stage_heat_w[0], 2 * 2000 + 20 * 100, 0.1);
  EXPECT_NEAR(air.holding_w, 20 * 100, 1);
}

TEST(AirNode, AnOperativeSetPointMayOpenAVentAboveIt) {
  // With faces at 16 C, an operative 20 C takes air at 24 C.
  AirProblem problem = steady_air(0);
  problem.mean_radiant_above_node_k = 16;
  problem.add({.threshold_c = {20, 20}, .radiant_share = 0.5F, .full = {{HUGE_VALF, HUGE_VALF}}});
  problem.add(vent_stage(22, 50));
  const AirSolution air = building::solve_air(problem, {}, {});
  EXPECT_NEAR(air.air_c.mean, 24, 1e-3);
  EXPECT_NEAR(air.stage_heat_w[0], 24 * 100 + 14 * 50, 0.5);
}

/// A wall without mass to the outdoors.
constexpr double kFilmWallWK = kAreaM2 / (1 / kInsideWM2K + 0.25 + 1 / kOutsideWM2K);

Model room_with_gain(double watts) {
  Model model(kGypsum);
  model.zone("Room").wall("Room", "Outdoors,", "Film");
  return model.add(fmt::format("ElectricEquipment,Gain,Room,Always,EquipmentLevel,{},,,0,0,0;", watts));
}

/// `limits` start at the minimum indoor temperature.
std::string vent_object(int number, double flow_m3_s, const std::string& limits,
                        const char* fan = "Natural,,") {
  return fmt::format("ZoneVentilation:DesignFlowRate,Vent {},Room,Always,Flow/Zone,{},,,,{},1,0,0,0,{};",
                     number, flow_m3_s, fan, limits);
}

Simulated run_probed(const Model& model, const input::Weather& weather, std::vector<building::Probe> probes) {
  building::RunOptions options;
  options.probing.probes = std::move(probes);
  return simulate(model.building(), weather, options);
}

double mean_of(const std::vector<float>& values) {
  return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

TEST(LimitedFlow, AnyNumberOfVentsHoldTheirLimitWithoutHeating) {
  for (const int count : {1, 4, 50}) {
    Model model = room_with_gain(2000).thermostat("Room", "20", "25");
    for (int vent = 0; vent < count; ++vent) model.add(vent_object(vent, 5.0 / count, "21"));
    const Simulated run = run_probed(model, freezing(), {{Quantity::kVentilationLossW, 0}});
    EXPECT_EQ(run.summary.heating_kwh + run.summary.cooling_kwh, 0) << count;
    EXPECT_NEAR(run.hours_of_zone[0].back().air_c, 21, 1e-3) << count;
    EXPECT_NEAR(run.slots_of_probe[0].back(), 2000 - 21 * kFilmWallWK, 1) << count;
  }
}

TEST(LimitedFlow, WarmAirHoldsAMaximum) {
  const Model model = room_with_gain(0)
                          .add("OtherEquipment,Sink,None,Room,Always,EquipmentLevel,-1000,,,0,0,0;")
                          .add(vent_object(0, 5, "-100,,22"));
  const Simulated run = model.run(dark_weather([](double) { return 30.0; }));
  for (const building::ZoneHour& hour : run.hours_of_zone[0]) ASSERT_NEAR(hour.air_c, 22, 1e-3);
}

TEST(LimitedFlow, AnOutdoorLimitActsAtItsInstant) {
  // The air outside rises from 0 to 12 C by noon and falls again, so it is above 9.3 C for 5.4 hours.
  const input::Weather weather =
      dark_weather([](double hour) { return 12 - std::abs(std::fmod(hour, 24) - 12); });
  const Model model =
      room_with_gain(3000).thermostat("Room", "10", "25").add(vent_object(0, 5, "24.99,,,,,,9.3"));
  const double cooled_h = 24 - 5.4;
  const double expected_w = (3000 - kFilmWallWK * (25 - 9.3 / 2)) * cooled_h / 24;
  EXPECT_NEAR(model.run(weather).summary.cooling_kwh / 0.240, expected_w, 0.002 * expected_w);
}

TEST(LimitedFlow, AVentGoesBeforeCoolingAtOneTemperatureAndIsWarnedOf) {
  const Model model = room_with_gain(2000).thermostat("Room", "20", "25").add(vent_object(0, 5, "25"));
  EXPECT_EQ(model.run(freezing()).summary.cooling_kwh, 0);
  EXPECT_THAT(model.building().warnings, Contains(HasSubstr("knife edge")));
}

TEST(LimitedFlow, FansTakeTheirPowerOnlyWhileTheyRun) {
  const Model model = room_with_gain(2000).add(vent_object(0, 1, "21", "Exhaust,300,0.5"));
  const double outdoor_j_m3k = 101325 / (287.0 * 273.15) * 1005;
  const double flow_m3_s = (2000 - 21 * kFilmWallWK) / (21 * outdoor_j_m3k);
  const Simulated run = run_probed(model, freezing(), {{Quantity::kVentilationFanW, 0}});
  EXPECT_NEAR(run.slots_of_probe[0].back(), flow_m3_s * 300 / 0.5, 0.2);
}

Model room_and_store(const char* mixing_type) {
  Model model = room_with_gain(0).thermostat("Room", "20", "30");
  return model.zone("Store")
      .wall("Store", "Outdoors,", "Film")
      .add(fmt::format("{},Door,Store,Always,Flow/Zone,0.2,,,,Room,3;", mixing_type));
}

TEST(LimitedFlow, MixingHoldsItsDifferenceWithinHalfAQuantum) {
  const Simulated run = room_and_store("ZoneMixing").run(freezing());
  for (const building::ZoneHour& hour : run.hours_of_zone[1])
    ASSERT_NEAR(hour.air_c, 17, building::kDefaultQuantumK / 2);
  EXPECT_NEAR(run.hours_of_zone[0].back().heating_w, 20 * kFilmWallWK, 0.5);
}

TEST(LimitedFlow, CrossMixingGivesOneZoneWhatItTakesFromTheOther) {
  const input::Weather weather = dark_weather([](double hour) { return 10 + 9 * std::sin(hour / 3); });
  const Simulated run = run_probed(room_and_store("ZoneCrossMixing"), weather,
                                   {{Quantity::kMixingW, 0}, {Quantity::kMixingW, 1}});
  EXPECT_GT(mean_of(run.slots_of_probe[1]), 100);
  EXPECT_NEAR(mean_of(run.slots_of_probe[0]) / mean_of(run.slots_of_probe[1]), -1, 0.03);
}

TEST(AirFlows, LikelySlipsAreWarnedOf) {
  const std::pair<std::string, const char*> slips[] = {
      {"ZoneInfiltration:DesignFlowRate,Leak,Room,Always,Flow/Zone,0.1,,,,0,0,0,0;", "coefficients are 0"},
      {"ZoneInfiltration:DesignFlowRate,Leak,Room,Always,Flow/Area,0.1;", "is blank"},
      {"ZoneVentilation:DesignFlowRate,Fan,Room,Always,Flow/Person,,,0.01;", "no people"},
      {"ZoneMixing,Door,Room,Always,Flow/Zone,0.1,,,,Room;", "within one zone"},
      {vent_object(0, 1, "24,,22"), "above its maximum"},
      {vent_object(0, 1, "21,,24"), "stay shut"},
      {vent_object(0, 1, "20"), "knife edge"}};
  for (const auto& [object, warning] : slips) {
    Model model = room_with_gain(0).thermostat("Room", "20", "25");
    EXPECT_THAT(model.building().warnings, ::testing::Not(Contains(HasSubstr(warning))));
    EXPECT_THAT(model.add(object).building().warnings, Contains(HasSubstr(warning)));
  }
}

}  // namespace
}  // namespace heatfront::testing
