// The fuel of ideal systems and the power of ventilation fans, in the meters that count them.
#include <gmock/gmock.h>

#include "models/output/sampler.hpp"

namespace heatfront::output {
namespace {

constexpr const char* kTwoCopies =
    "Version,25.2; Building,Test; GlobalGeometryRules,UpperLeftCorner,Counterclockwise,World;"
    "RunPeriod,Day,1,1,,1,1; Zone,Room,0,0,0,0,1,2,2.5,100; Material:NoMass,Film,Smooth,1; "
    "Construction,Film,Film;"
    "BuildingSurface:Detailed,Wall,Wall,Film,Room,,Outdoors,,,,,4,0,0,2.5,0,0,0,4,0,0,4,0,2.5;"
    "Schedule:Constant,On,,1; Schedule:Constant,Dual,,4; Schedule:Constant,Low,,20; "
    "Schedule:Constant,High,,25;"
    "Schedule:Constant,Boiler,,0.8;"
    "Schedule:Compact,Chiller,,Through:12/31,For:AllDays,Until:12:00,4,Until:24:00,2;"
    "ThermostatSetpoint:DualSetpoint,Band,Low,High;"
    "ZoneControl:Thermostat,Stat,Room,Dual,ThermostatSetpoint:DualSetpoint,Band;"
    "ZoneHVAC:IdealLoadsAirSystem,Ideal,,In,,,,,,,,,,,,,,,,,,,,,,,,,,Boiler,NaturalGas,Chiller,Electricity;"
    "ZoneHVAC:EquipmentList,List,SequentialLoad,ZoneHVAC:IdealLoadsAirSystem,Ideal,1,1;"
    "ZoneHVAC:EquipmentConnections,Room,List,In,,Air,Out;"
    "ElectricEquipment,Plugs,Room,On,EquipmentLevel,100;"
    "ZoneVentilation:DesignFlowRate,Fan,Room,On,Flow/Zone,0.1,,,,Balanced,300,0.5;"
    "Output:Meter,Heating:NaturalGas,Hourly; Output:Meter,Cooling:Electricity,Hourly;"
    "Output:Meter,Fans:Electricity,Hourly; Output:Meter,Electricity:Facility,Hourly;"
    "Output:Meter,ElectricityNet:Facility,Hourly;";

TEST(Meters, CountFuelByItsEfficiencyAndFansForAllCopies) {
  const input::Building model = input::parse_building(kTwoCopies, "test.idf");
  EXPECT_EQ(model.zones[0].outdoor_air_flows[0].fan_energy_j_m3, 2 * 300 / 0.5);
  const std::vector<Column> columns = select_columns(model).columns;
  ASSERT_EQ(columns.size(), 5U);
  building::Probing probing;
  add_probes(columns, model, probing);
  ASSERT_EQ(probing.probes.size(), 1U);

  std::array<std::array<building::ZoneHour, building::kHoursPerDay>, 1> zones;
  zones[0].fill({.coil_heating_w = 800, .coil_cooling_w = 1000});
  const std::vector<float> fan_w(building::kHoursPerDay, 120);
  const input::Day day{};
  Sampler sampler(columns, model, probing);
  sampler.take({.day = day, .zones = zones, .probed = fan_w});

  const auto watts_of_one = [&](std::size_t column, std::size_t hour) {
    return sampler.day_of(column)[hour] / 7200;
  };
  EXPECT_NEAR(watts_of_one(0, 3), 1000, 1e-6);
  EXPECT_NEAR(watts_of_one(1, 3), 250, 1e-6);
  EXPECT_NEAR(watts_of_one(1, 15), 500, 1e-6);
  EXPECT_NEAR(watts_of_one(2, 15), 120, 1e-6);
  EXPECT_NEAR(watts_of_one(3, 15), 100 + 120 + 500, 1e-6);
  EXPECT_NEAR(watts_of_one(4, 15), 100 + 120 + 500, 1e-6);
}

TEST(Meters, ThatLackAFansPowerUnderAnotherMethodAreLeftOut) {
  const Selection selection =
      select_columns(input::parse_building(kTwoCopies, "test.idf"), {.has_other_method = true});
  EXPECT_EQ(selection.columns.size(), 2U);
  EXPECT_THAT(selection.warnings, ::testing::Contains(::testing::HasSubstr("only the default method")));
}

}  // namespace
}  // namespace heatfront::output
