// Models are held to EnergyPlus's schema. EnergyPlus 25.2 refuses, or warns of, each wrong object here.
#include <gmock/gmock.h>

#include "models/input/syntax/field_rule.hpp"
#include "tests/models/input/samples.hpp"
#include "tests/support/files.hpp"

namespace heatfront::input::samples {
namespace {

using ::testing::AllOf;
using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

using ObjectsAndMessage = std::pair<std::string, const char*>;

void expect_refusals(std::initializer_list<ObjectsAndMessage> cases) {
  for (const auto& wrong : cases)
    EXPECT_THAT(refusal([&] { room_with(wrong.first); }), HasSubstr(wrong.second)) << wrong.first;
}

void expect_warnings(std::initializer_list<ObjectsAndMessage> cases) {
  for (const auto& [objects, message] : cases)
    EXPECT_THAT(room_with(objects).warnings, ElementsAre(HasSubstr(message))) << objects;
}

TEST(Schema, HasEachVersionsOrderOfFields) {
  EXPECT_THAT(required(find_layout("INTERNALMASS", 91)).keys,
              ElementsAre("name", "construction_name", "zone_or_zonelist_name", "surface_area"));
  EXPECT_EQ(required(find_layout("InternalMass", 96)).keys.at(3), "space_or_spacelist_name");
  EXPECT_EQ(required(find_layout("ZoneHVAC:EquipmentList", 90)).group_keys.size(), 4);
  EXPECT_EQ(required(find_layout("ZoneHVAC:EquipmentList", 91)).group_keys.size(), 6);
  EXPECT_FALSE(find_layout("Zones", 252));
}

TEST(Schema, HasARuleForEachFieldOfEachType) {
  for (const std::string_view type : types_with_layout()) {
    for (const Version version : {kAnyVersion, kOldestVersion, 96, kNewestVersion}) {
      const Layout layout = required(find_layout(type, version));
      EXPECT_EQ(rules_of(layout, version).size(), layout.keys.size() + layout.group_keys.size()) << type;
    }
  }
}

TEST(Schema, TakesTheKeysOfEarlyEpJson) {
  const Building building = parse(R"({
    "Version": {"V": {"version_identifier": "9.1"}},
    "Zone": {"Room": {}},
    "Material:NoMass": {"Foam": {"thermal_resistance": 2, "roughness": "Smooth"}},
    "WindowMaterial:SimpleGlazingSystem": {"Clear": {"u_factor": 3, "solar_heat_gain_coefficient": 0.7},
                                           "Dark": {"u_factor": 3, "solar_heat_gain_coefficient": 0.2}},
    "Construction": {"Wall": {"outside_layer": "Foam"}, "Clear": {"outside_layer": "Clear"},
                     "Dark": {"outside_layer": "Dark"}},
    "Wall:Exterior": {"South": {"construction_name": "Wall", "zone_name": "Room", "length": 4, "height": 3}},
    "Window": {"Pane": {"construction_name": "Clear", "building_surface_name": "South", "length": 1, "height": 1}},
    "WindowShadingControl": {"Tint": {
      "zone_name": "Room", "shading_type": "SwitchableGlazing", "construction_with_shading_name_": "Dark",
      "shading_control_type": "AlwaysOn", "fenestration_surfaces": [{"fenestration_surface_name": "Pane"}]}},
    "Coil:Heating:Fuel": {"Burner": {"burner_eficiency": 0.8}}})");
  EXPECT_EQ(building.constructions.at(surface(building, "Pane").shaded_construction).name, "Dark");
}

TEST(Schema, RefusesWhatEnergyPlusRefuses) {
  expect_refusals({
      {"Material, Black, Rough, 0.1, 1, 1000, 1000,\n 1.0;",
       R"(test.idf:20: Material "Black": thermal absorptance: 1.0 is out of range; it must be above 0 and at most 0.99999)"},
      {"Material, Light, Rough, 0.1, 1, 1000, 0.84;",
       "specific heat: 0.84 is out of range; it must be at least 100"},
      {"Material, Plain, , 0.1, 1, 1000, 1000;", R"(Material "Plain": roughness: it is required)"},
      {"ShadowCalculation, PolygonClipping, Peroidic;", R"(did you mean "Periodic"?)"},
      {"Lights, L, Room, On, EquipmentLevel, 100;", R"("EquipmentLevel" is not one of)"},
      {"Lights, L, Room, On, LightingLevel, 100, ten;", R"(watts per floor area: "ten" is not a number)"},
      {"OtherEquipment, E, Wood, Room, On, , 100;", R"("Wood" is not one of)"},
      {"Lights, , Room, On, , 100;", "name: it is required"},
      {"Lights, L, Room, On, , 100;\nLights, L, Room, On, , 100;",
       R"(test.idf:20: Lights "L": an earlier object has)"},
      {"ZoneList, Twice, Room, Room;", "it lists a zone twice"},
      {"Schedule:Year, Unused, , Week, 13, 1, 12, 31;", "start month 1: 13 is out of range"},
  });
}

TEST(Schema, FindsAnObjectThatAnIgnoredOneWouldSwallow) {
  expect_refusals({
      {"Output:SQLite, Simple\nLights, L;", "a comma or semicolon is missing"},
      {"Output:SQLite, Simple,\nLights, L, Room, On, , 100;", "is a semicolon missing?"},
  });
  EXPECT_THAT(room_with("Output:PreprocessorMessage, Tool, Information, Two\nlines;").warnings, IsEmpty());
  EXPECT_EQ(refusal([] { room_with("GroundHeatTransfer:Slab:XFACE, -20, -10, 0, 10, 20;"); }), "accepted");
}

TEST(Schema, WarnsOfAFieldThatIsNotSimulatedOnlyWhenItIsSet) {
  EXPECT_THAT(room_with("ZoneAirHeatBalanceAlgorithm, , Yes, No;").warnings, IsEmpty());
  EXPECT_THAT(room_with("ZoneAirHeatBalanceAlgorithm, , No,\n yes;").warnings,
              ElementsAre(AllOf(HasSubstr("Spaces have no heat balance of their own"),
                                HasSubstr("(test.idf:20, do space heat balance for simulation)"))));
}

TEST(Schema, GivesOneWarningForManyObjects) {
  std::string lights;
  for (int i = 0; i < 50; ++i) lights += fmt::format("Lights, L{}, Room, On, , 1, , , , , , , , Yes;\n", i);
  EXPECT_THAT(room_with(lights).warnings, ElementsAre(AllOf(HasSubstr("\"L0\""), HasSubstr("and 42 more"))));
}

TEST(SharedModels, TheCaseOfASpaceHeatBalanceIsWarnedOf) {
  SKIP_WITHOUT_SHARED_DATA();
  EXPECT_THAT(read_building(testing::shared_case("space-heat-balance.idf")).warnings,
              Contains(HasSubstr("Spaces have no heat balance")));
}

TEST(Gains, AreRefusedAsInEnergyPlus) {
  expect_refusals({
      {"Schedule:Constant, Less, , -1; Lights, L, Room, Less, , 100;", "its values cannot be negative"},
      {"OtherEquipment, E, Electricity, Room, On, , -100;", "design level: -100 is out of range"},
      {"People, P, Room, On, Area/Person, , , 0, , , On;", "floor area per person: 0 is out of range"},
      {"HVACTemplate:Thermostat, T, , 20, , 26; HVACTemplate:Zone:IdealLoadsAirSystem, Room, T;"
       "Lights, L, Room, On, , 100, , , 0.5, 0.4, 0.4;",
       "add up to more than 1"},
  });
  EXPECT_EQ(room_with("OtherEquipment, Ice, None, Room, On, , -100;").zones[0].gains.at(0).power_w, -100);
}

TEST(Gains, ThatComeToNothingAreWarnedOf) {
  expect_warnings({
      {"Lights, L, Room, On, Watts/Area, 100;",
       R"(a blank field are 0: Lights "L" (test.idf:19, watts per floor area))"},
      {"Lights, L, Room, On, Watts/Person, , , 100;", "where there are no People"},
      {"People, P, Room, On, , 4, , , , , On;", "Activity levels are in W a person"},
  });
}

TEST(Gains, MeterTheFuelsOfEarlierVersionsUnderTodaysNames) {
  for (const auto& [written, metered] :
       {std::pair{"Steam", "DistrictHeatingSteam"}, {"fueloil#2", "FuelOilNo2"}, {"None", ""}}) {
    EXPECT_EQ(
        room_with(fmt::format("OtherEquipment, E, {}, Room, On, , 1;", written)).zones[0].gains.at(0).fuel,
        metered);
  }
}

const std::string kOwnConvection = "SurfaceProperty:ConvectionCoefficients, ";
const std::string kGroupConvection = "SurfaceProperty:ConvectionCoefficients:MultipleSurface, ";

TEST(Convection, IsRefusedAsInEnergyPlus) {
  expect_refusals({
      {kOwnConvection + "Roof, Inside, Value;", "convection coefficient 1: a number is required"},
      {kOwnConvection + "Roof, Inside, Value, 0.01;", "it must be at least 0.1 and at most 1000"},
      {kOwnConvection + "Roof, Inside, Schedule, , On; HeatBalanceAlgorithm, , , 2;",
       "must lie from 2 to 1000"},
      {kOwnConvection + "Roof, Inside, Value, 1, , , Inside, Value, 20;", "has a coefficient already"},
      {kOwnConvection + "Roof, Inside, Value, 1, , , Outside;",
       "convection coefficient 2 type: it is required"},
      {kOwnConvection + "Roof, Outside, Simple;", "outside it is SimpleCombined"},
      {kOwnConvection + "Roof, Inside, DOE-2;", "is for outside faces"},
      {kOwnConvection + "Roof, Inside, WaltonStable;", "is not one of"},
  });
}

TEST(Convection, WarnsOfWhatIsNotFollowed) {
  expect_warnings({
      {"HeatBalanceAlgorithm, , , 5;", "The least convection coefficient stays 0.1"},
      {"HeatBalanceAlgorithm, , , 1e-7;" + kOwnConvection + "Roof, Inside, Value, 0.01;", "raised to that"},
      {kOwnConvection + "Roof, Inside, Value, 1, , , , Value, 20;", "without a location"},
      {kOwnConvection + "Roof, Outside, ClearRoof;", "replaced by TARP inside and DOE-2 outside"},
  });
}

TEST(Convection, TheFirstOfAGroupsTwoCoefficientsWins) {
  const Building building =
      room_with(kGroupConvection + "AllExteriorRoofs, Inside, Value, 1, , , Inside, Value, 20;");
  EXPECT_EQ(building.schedules.at(surface(building, "Roof").inside_convection.schedule).max(), 1);
  EXPECT_THAT(building.warnings, ElementsAre(HasSubstr("the first in the file wins")));
}

}  // namespace
}  // namespace heatfront::input::samples
