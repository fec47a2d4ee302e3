// The limits, outdoor air and shares of an ideal system, against steady balances.
#include <gmock/gmock.h>

#include "models/input/error.hpp"
#include "models/run/earlier_identities.hpp"
#include "tests/models/building/plain_model.hpp"

namespace heatfront::testing {
namespace {

/// A wall without mass to the outdoors.
constexpr double kLossWK = kAreaM2 / (1 / kInsideWM2K + 0.25 + 1 / kOutsideWM2K);
/// Of dry air at 20 C and sea level.
constexpr double kSupplyJM3K = 1.2043 * 1004.84;

struct System {
  std::string heating = "NoLimit,,";
  std::string cooling = "NoLimit,,";
  double outdoor_air_m3_s = 0;
  std::string economizer = {};
  std::string fractions = {};
  std::string rest = {};  ///< From the type of heat recovery on.
  int control_type = 4;
  int multiplier = 1;
  double gain_w = 0;
};

Model served_room(const System& system) {
  Model model(kGypsum);
  model.add(fmt::format("Zone,Room,0,0,0,0,1,{},2.5,100;", system.multiplier))
      .wall("Room", "Outdoors,", "Film");
  return model.add(
      fmt::format("Schedule:Constant,Low,,20; Schedule:Constant,High,,25; Schedule:Constant,Never,,0;"
                  "Schedule:Constant,Half,,0.5; Schedule:Constant,Type,,{};"
                  "ElectricEquipment,Gain,Room,Always,EquipmentLevel,{},,,0,0,0;"
                  "ThermostatSetpoint:DualSetpoint,Band,Low,High;"
                  "ZoneControl:Thermostat,Stat,Room,Type,ThermostatSetpoint:DualSetpoint,Band;"
                  "DesignSpecification:OutdoorAir,Fresh,Flow/Zone,,,{};"
                  "ZoneHVAC:IdealLoadsAirSystem,Ideal,,In,,,,,,,{},{},,,None,,,Fresh,,,{},{};"
                  "ZoneHVAC:EquipmentList,List,SequentialLoad,ZoneHVAC:IdealLoadsAirSystem,Ideal,1,1,{};"
                  "ZoneHVAC:EquipmentConnections,Room,List,In,,Air,Out;",
                  system.control_type, system.gain_w, system.outdoor_air_m3_s, system.heating, system.cooling,
                  system.economizer, system.rest, system.fractions));
}

building::ZoneHour steady_hour(const System& system) {
  return served_room(system).run(freezing()).hours_of_zone[0].back();
}

void expect_warning(const System& system, const char* text) {
  EXPECT_THAT(served_room(system).building().warnings, ::testing::Contains(::testing::HasSubstr(text)));
}

TEST(IdealSystem, LimitsAreForAllCopiesOfAZone) {
  EXPECT_NEAR(steady_hour({.heating = "LimitCapacity,,1000", .multiplier = 5}).heating_w, 200, 0.01);
  const double supply_w_k = 0.001 * kSupplyJM3K;
  EXPECT_NEAR(steady_hour({.heating = "LimitFlowRate,0.005,", .multiplier = 5}).air_c,
              50 * supply_w_k / (supply_w_k + kLossWK), 0.02);
}

TEST(IdealSystem, ABlankCapacityIsNone) {
  const System system{.cooling = "LimitCapacity,,", .gain_w = 600};
  EXPECT_NEAR(steady_hour(system).air_c, 600 / kLossWK, 0.02);
  expect_warning(system, "blank or 0");
}

TEST(IdealSystem, AFlowLimitOfZeroOnlyShutsOutTheOutdoorAir) {
  const System system{.heating = "LimitFlowRate,0,", .outdoor_air_m3_s = 0.1};
  EXPECT_NEAR(steady_hour(system).coil_heating_w, 20 * kLossWK, 0.5);
  expect_warning(system, "blank or 0");
}

TEST(IdealSystem, OutdoorAirIsCutToTheFlowLimitOfTheMode) {
  const System heating{.heating = "LimitFlowRate,0.05,", .outdoor_air_m3_s = 0.2};
  EXPECT_NEAR(steady_hour(heating).coil_heating_w, 20 * (kLossWK + 0.05 * kSupplyJM3K), 3);
  expect_warning(heating, "exceeds a flow limit");
  const Model cooling = served_room({.cooling = "LimitFlowRate,0.05,", .outdoor_air_m3_s = 0.2});
  EXPECT_NEAR(cooling.run(dark_weather([](double) { return 35.0; })).hours_of_zone[0].back().coil_cooling_w,
              10 * (kLossWK + 0.05 * kSupplyJM3K), 3);
}

TEST(IdealSystem, WithoutSetPointsItBringsOutdoorAirToTheZonesTemperature) {
  const building::ZoneHour hour = steady_hour({.outdoor_air_m3_s = 0.05, .control_type = 0, .gain_w = 200});
  EXPECT_NEAR(hour.air_c, 200 / kLossWK, 0.02);
  EXPECT_NEAR(net_load_w(hour), 0, 0.1);
  EXPECT_NEAR(hour.coil_heating_w, 0.05 * kSupplyJM3K * 200 / kLossWK, 2);
}

TEST(IdealSystem, AnEconomizerWithoutALimitSparesTheCoil) {
  const System system{.outdoor_air_m3_s = 0.01, .economizer = "DifferentialDryBulb", .gain_w = 9000};
  EXPECT_NEAR(steady_hour(system).cooling_w, 9000 - 25 * kLossWK, 1);
  EXPECT_EQ(steady_hour(system).coil_cooling_w, 0);
  expect_warning(system, "any amount of outdoor air");
}

TEST(IdealSystem, AnEconomizersAirMayBeColderThanTheCoils) {
  const building::ZoneHour hour = steady_hour({.cooling = "LimitFlowRate,0.1,",
                                               .outdoor_air_m3_s = 0.01,
                                               .economizer = "DifferentialDryBulb",
                                               .gain_w = 4000});
  EXPECT_NEAR(hour.air_c, 4000 / (kLossWK + 0.1 * kSupplyJM3K), 0.05);
  EXPECT_NEAR(hour.coil_cooling_w, 0, 0.1);
}

TEST(IdealSystem, ASequentialFractionOfZeroMeetsNoLoad) {
  EXPECT_EQ(steady_hour({.fractions = "Never,Always", .gain_w = 600}).cooling_w, 0);
  EXPECT_NEAR(steady_hour({.fractions = "Never,Always"}).heating_w, 20 * kLossWK, 0.5);
}

TEST(IdealSystem, HalfOfTheLoadLeavesTheAirShortOfItsSetPoint) {
  // Each step of ten minutes is given half of the heat that would reach 20 C in it.
  const System system{.fractions = "Always,Half"};
  const double step_w_k = kAirJK / 600 + kInsideWM2K * kAreaM2;
  EXPECT_NEAR(served_room(system).add("Timestep,6;").run(freezing()).hours_of_zone[0].back().air_c,
              20 * step_w_k / (step_w_k + kLossWK), 0.03);
  expect_warning(system, "sequential fraction");
}

TEST(IdealSystem, AnUnlimitedOneCyclesBetweenItsSetPointAndItsCutOut) {
  // The air falls along an exponential from 21 to 20 C, again and again.
  Model model(kGypsum);
  model.zone("Room").wall("Room", "Outdoors,", "Film").thermostat("Room", "20", "30", 1);
  model.add("ZoneInfiltration:DesignFlowRate,Leak,Room,Always,Flow/Zone,0.05;");
  EXPECT_NEAR(model.run(freezing()).summary.zones[0].mean_air_c, 1 / std::log(21.0 / 20), 0.03);
}

TEST(IdealSystem, WhatNeedsSizingOrMoistureIsWarnedOf) {
  expect_warning(
      {.cooling = "LimitFlowRate,Autosize,", .outdoor_air_m3_s = 0.1, .economizer = "DifferentialDryBulb"},
      "economizer with an autosized flow");
  expect_warning({.cooling = "LimitCapacity,,1500"}, "total cooling capacity");
  expect_warning({.outdoor_air_m3_s = 0.1, .economizer = "DifferentialEnthalpy"}, "enthalpy economizers");
  expect_warning({.outdoor_air_m3_s = 0.1, .rest = "Enthalpy"}, "enthalpy recovery");
}

TEST(IdealSystem, CheckpointsThatIgnoredFractionsAndEfficienciesStillVerify) {
  const auto identities = [](const System& system) {
    return building::earlier_identities(served_room(system).building(), freezing(), {}, "one file");
  };
  EXPECT_THAT(identities({.fractions = "Half,Never", .rest = "None,,,,Low,Electricity"}),
              ::testing::Contains(identities({}).front()));
}

TEST(IdealSystem, AnEfficiencyOfZeroIsRefused) {
  EXPECT_THROW((void)served_room({.rest = "None,,,,Never,Electricity"}).building(), input::InputError);
}

}  // namespace
}  // namespace heatfront::testing
