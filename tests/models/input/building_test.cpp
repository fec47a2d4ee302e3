// What a model's objects become: geometry, constructions, gains, air flows and controls.
#include <gmock/gmock.h>

#include "models/input/grid.hpp"
#include "tests/models/input/samples.hpp"
#include "tests/support/files.hpp"

namespace heatfront::input::samples {
namespace {

using ::testing::Contains;
using ::testing::DoubleNear;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::Pointwise;

auto is_at(const Point& point) { return Pointwise(DoubleNear(1e-9), point); }

double value(const Building& building, Index schedule, int hour = 12, DayType type = DayType::kMonday) {
  const Schedule& values = building.schedules.at(schedule);
  return value_at(values.profiles[values.profile_index({0, type})], hour * 3600);
}

/// A second zone to the east, whose shared wall only the room describes.
std::string with_store(std::string_view construction = "Wall") {
  return replaced(kRoom, "East, Wall, Wall, Room, , Outdoors, ,",
                  fmt::format("East, Wall, {}, Room, , Zone, Store,", construction)) +
         "Zone, Store, 0, 8, 0, 0, 1, 1, 3; Floor:GroundContact, Store floor, Wall, Store, , 90, 180, 0, 0, "
         "0, 6, 4;";
}

TEST(Geometry, MeasuresARoom) {
  const Building building = room_with("");
  const Zone& zone = building.zones.at(0);
  EXPECT_DOUBLE_EQ(zone.floor_area_m2, 48);
  EXPECT_DOUBLE_EQ(zone.volume_m3, 144);
  EXPECT_THAT(zone.centroid, is_at({4, 3, 1.5}));
  EXPECT_THAT(zone.surfaces, ElementsAre(0, 1, 2, 3, 4, 5, 6));
  EXPECT_DOUBLE_EQ(surface(building, "South").area_m2, 21);
  EXPECT_DOUBLE_EQ(surface(building, "East").azimuth_deg, 90);
  EXPECT_DOUBLE_EQ(surface(building, "Floor").tilt_deg, 180);
  EXPECT_FALSE(surface(building, "Floor").sun_exposed);
  EXPECT_THAT(building.surfaces[1].vertices,
              ElementsAre(is_at({1, 0, 2.5}), is_at({1, 0, 1}), is_at({3, 0, 1}), is_at({3, 0, 2.5})));
  EXPECT_EQ(building.surfaces[1].base, 0);
  EXPECT_THAT(building.warnings, IsEmpty());
}

TEST(Geometry, TurnsRelativeCoordinatesButNotWorldOnes) {
  const std::string turned =
      replaced(replaced(kRoom, "Test, 0", "Test, 90"), "Room, 0, 0, 0, 0", "Room, 90, 10, 0, 2");
  const Building relative = parse(turned);
  EXPECT_NEAR(surface(relative, "South").azimuth_deg, 0, 1e-9);
  EXPECT_THAT(surface(relative, "South").vertices[2], is_at({-8, -10, 2}));
  EXPECT_THAT(surface(parse(replaced(turned, "Relative", "World")), "South").vertices[2], is_at({8, 0, 0}));
}

TEST(Geometry, FollowsTheRulesForTheOrderOfVertices) {
  const Building building =
      parse(replaced(replaced(kRoom, "UpperLeftCorner, Counterclockwise", "LowerLeftCorner, Clockwise"),
                     "0,0,3, 0,0,0, 8,0,0, 8,0,3", "0,0,0, 0,0,3, 8,0,3, 8,0,0"));
  EXPECT_EQ(surface(building, "South").vertices, surface(room_with(""), "South").vertices);
}

TEST(Geometry, RepairsCollinearRepeatedAndReversedVertices) {
  const Building clean = room_with("");
  for (const char* south : {"6, 0,0,3, 0,0,0, 4,0,0, 8,0,0, 8,0,0, 8,0,3",
                            "5, 0,0,3, 0,0,0, 8,0,0, 8,0,3, 0,0,3", "4, 8,0,3, 8,0,0, 0,0,0, 0,0,3"}) {
    std::string text = replaced(kRoom, "4, 0,0,3, 0,0,0, 8,0,0, 8,0,3", south);
    const Building building =
        parse(replaced(text, "0,0,0, 0,6,0, 8,6,0, 8,0,0", "8,0,0, 8,6,0, 0,6,0, 0,0,0"));
    EXPECT_DOUBLE_EQ(building.zones[0].volume_m3, 144) << south;
    for (const char* name : {"South", "Floor", "Window"})
      EXPECT_EQ(surface(building, name).vertices, surface(clean, name).vertices) << south << name;
  }
}

TEST(Geometry, FindsTheVolumeUnderASlopingRoofAndWithAWallMissing) {
  std::string shed = replaced(kRoom, "0,6,3, 0,0,3, 8,0,3, 8,6,3", "0,6,5, 0,0,3, 8,0,3, 8,6,5");
  shed = replaced_everywhere(replaced_everywhere(shed, "8,6,3", "8,6,5"), "0,6,3", "0,6,5");
  EXPECT_NEAR(parse(shed).zones[0].volume_m3, 192, 1e-9);
  const Building open = parse(replaced(kRoom, "BuildingSurface:Detailed, West", "!"));
  EXPECT_DOUBLE_EQ(open.zones[0].volume_m3, 144);
  EXPECT_THAT(open.warnings, Contains(HasSubstr("do not close")));
}

TEST(Geometry, MakesTheOtherSideOfAWallAndItsDoor) {
  const Building building = parse(with_store() + "Door, Door, Wall, East, 1, 1, 0, 1, 2;");
  const Surface& far = building.surfaces.at(surface(building, "East").partner);
  EXPECT_EQ(far.zone, 1);
  EXPECT_EQ(building.surfaces.at(far.partner).name, "East");
  EXPECT_THAT(far.normal, is_at({-1, 0, 0}));
  EXPECT_DOUBLE_EQ(far.area_m2, 16);
  EXPECT_EQ(building.constructions[far.construction].layers[0].name, "Foam");
  EXPECT_DOUBLE_EQ(building.constructions[far.construction].outside.solar_absorptance, 0.4);
  EXPECT_EQ(&building.surfaces.at(building.surfaces.at(surface(building, "Door").partner).base), &far);
}

TEST(Geometry, JoinsAnAdiabaticSurfaceToOneThatNamesIt) {
  const std::string text = replaced(kRoom, "Room, , Ground, ,", "Room, , Surface, Roof,");
  const Building building =
      parse(replaced(text, "Roof, Wall, Room, , Outdoors", "Roof, Wall, Room, , Adiabatic"));
  EXPECT_EQ(building.surfaces.at(surface(building, "Roof").partner).name, "Floor");
  EXPECT_THAT(refusal([&] { parse(text); }), HasSubstr("cannot be the other side"));
}

TEST(Geometry, AirBoundariesJoinEnclosuresAndMixAir) {
  const Building building = parse(with_store("Air") + "Construction:AirBoundary, Air, SimpleMixing, 2;");
  ASSERT_EQ(building.enclosures.size(), 1);
  EXPECT_EQ(building.enclosures[0].surfaces.size(), building.surfaces.size() - 2);
  for (const Zone& zone : building.zones) EXPECT_DOUBLE_EQ(zone.mixing.at(0).flow_m3_s, 2 * 72 / 3600.0);
}

TEST(Geometry, TakesFramesDividersAndMultipliersOutOfAreas) {
  const Building building =
      parse(replaced(kRoom, "Window, Window, Pane, South, , 1, 1, 1, 2, 1.5",
                     "FenestrationSurface:Detailed, Window, Window, Pane, South, , , Frame, 2, 4, 1,0,2.5, "
                     "1,0,1, 3,0,1, 3,0,2.5") +
            "WindowProperty:FrameAndDivider, Frame, 0.1, 0, 0, 5, 1, , , , DividedLite, 0.05, 1, 2;");
  const Surface& window = surface(building, "Window");
  EXPECT_NEAR(window.frame_area_m2, 2 * (2.2 * 1.7 - 3), 1e-12);
  EXPECT_NEAR(window.area_m2, 2 * 1.9 * 1.45, 1e-12);
  EXPECT_NEAR(surface(building, "South").area_m2, 24 - 2 * 2.2 * 1.7, 1e-12);
}

TEST(Geometry, TurnsOverhangsAndFinsIntoPolygons) {
  const Building building = room_with(
      "Shading:Overhang:Projection, Top, Window, 0.2, 90, 0.5, 0.25, 2;"
      "Shading:Fin, Fins, Window, 0.1, 0.3, 0.4, 90, 1, 0, 0, 0, 90, 0;");
  ASSERT_EQ(building.shading.size(), 2);
  EXPECT_THAT(building.shading[0].vertices, ElementsAre(is_at({0.5, -3, 2.7}), is_at({0.5, 0, 2.7}),
                                                        is_at({3.25, 0, 2.7}), is_at({3.25, -3, 2.7})));
  EXPECT_THAT(building.shading[1].vertices, ElementsAre(is_at({0.9, 0, 2.8}), is_at({0.9, 0, 0.6}),
                                                        is_at({0.9, -1, 0.6}), is_at({0.9, -1, 2.8})));
}

TEST(Fabric, StacksGlazingWithAShadeBetweenThePanes) {
  const Building building = parse(replaced(kRoom, "Pane, Glass;", "Pane, Glass, Whole, Glass;") + R"(
    WindowMaterial:GasMixture, Whole, 0.021, 2, Air, 0.1, Argon, 0.9;
    WindowMaterial:GasMixture, Half, 0.01, 2, Air, 0.1, Argon, 0.9;
    WindowMaterial:Shade, Cloth, 0.2, 0.5, 0.2, 0.5, 0.9, 0, 0.001, 0.1;
    Construction, Shaded, Glass, Half, Cloth, Half, Glass;
    WindowShadingControl, Hot, Room, 1, BetweenGlassShade, Shaded, OnIfHighZoneAirTempAndHighSolarOnWindow, , 24, , , , , , 150, , , Window;)");
  const Glazing& glazing = building.constructions.at(surface(building, "Window").shaded_construction).glazing;
  EXPECT_EQ(glazing.panes.size(), 2);
  EXPECT_DOUBLE_EQ(glazing.gaps.at(0).thickness_m, 0.02);
  EXPECT_DOUBLE_EQ(glazing.gaps[0].gases.at(1).molar_mass_g_mol, 39.948);
  EXPECT_EQ(required(glazing.device).position, ShadingDevice::Position::kBetweenGlass);
  EXPECT_EQ(building.shading_controls.at(0).zone_air_above_c, 24);
  EXPECT_EQ(building.shading_controls[0].solar_on_window_above_w_m2, 150);
}

TEST(Fabric, ASurfacesOwnConvectionWinsOverItsGroupsAndTheModels) {
  const Building building = room_with(
      "SurfaceProperty:ConvectionCoefficients, East, Outside, Value, 7;"
      "SurfaceProperty:ConvectionCoefficients:MultipleSurface, AllExteriorWalls, Outside, MoWitt;"
      "SurfaceConvectionAlgorithm:Outside, TARP;");
  EXPECT_EQ(value(building, surface(building, "East").outside_convection.schedule), 7);
  EXPECT_EQ(surface(building, "West").outside_convection.model, Convection::Model::kMowitt);
  EXPECT_EQ(surface(building, "Roof").outside_convection.model, Convection::Model::kTarp);
}

TEST(Use, ResolvesLevelsListsAndGroups) {
  const Building building = parse(with_store() + R"(
    ZoneList, Both, Room, Store; ZoneGroup, Storeys, Both, 3;
    ElectricEquipment, Computers, Both, On, Watts/Person, , , 100, 0.1, 0.2, 0.3;
    People, Staff, Both, On, Area/Person, , , 12, 0.4, autosize, On;
    ZoneInfiltration:DesignFlowRate, Leaks, Room, , Flow/ExteriorWallArea, , , 0.001;
    ZoneVentilation:DesignFlowRate, Fan, Store, On, AirChanges/Hour, , , , 5, Intake, 300, 0.6;)");
  EXPECT_EQ(building.zones[1].multiplier, 3);
  EXPECT_DOUBLE_EQ(building.zones[0].gains.at(0).power_w, 400);
  EXPECT_DOUBLE_EQ(building.zones[1].gains.at(0).power_w, 200);
  EXPECT_DOUBLE_EQ(building.zones[0].gains[0].convective_fraction, 0.4);
  EXPECT_DOUBLE_EQ(building.zones[0].outdoor_air_flows.at(0).flow_m3_s, 0.066);
  EXPECT_DOUBLE_EQ(building.zones[1].outdoor_air_flows.at(0).flow_m3_s, 0.1);
  EXPECT_DOUBLE_EQ(building.zones[1].outdoor_air_flows[0].fan_heat_j_m3, 500);
}

TEST(Use, SharesAZonesLevelAmongItsSpacesButGivesEachListedSpaceItAll) {
  const Building building = room_with(
      "Space, Desk, Room, , , 12; Space, Aisle, Room, , , 36; SpaceList, All, Desk, Aisle;"
      "Lights, Shared, Room, On, , 100; Lights, Each, All, On, , 100; Lights, Lamp, Desk, On, Watts/Area, , "
      "2;");
  EXPECT_EQ(building.enclosures.size(), 1);
  const std::vector<Gain>& gains = building.zones[0].gains;
  ASSERT_EQ(gains.size(), 3);
  EXPECT_THAT((std::array{gains[0].power_w, gains[1].power_w, gains[2].power_w}), ElementsAre(100, 200, 24));
}

const std::string kTemplateThermostat = "HVACTemplate:Thermostat, Fixed, , 20, , 26;";

TEST(Use, ReturnAirHeatStaysOnlyInAConditionedZone) {
  const std::string lights = "Lights, Lights, Room, On, , 100, , , 0.25, 0.25, 0.25;";
  EXPECT_DOUBLE_EQ(room_with(lights).zones[0].gains.at(0).convective_fraction, 0.25);
  const Building conditioned =
      room_with(lights + kTemplateThermostat + "HVACTemplate:Zone:VAV, Room, System, Fixed, autosize;");
  EXPECT_DOUBLE_EQ(conditioned.zones[0].gains.at(0).convective_fraction, 0.5);
  EXPECT_THAT(conditioned.warnings, Contains(HasSubstr("HVAC is not simulated")));
}

TEST(Control, FoldsControlTypesIntoTwoSchedules) {
  const Building building = room_with(R"(
    Schedule:Compact, Type, , Through: 12/31, For: AllDays, Until: 6:00, 0, Until: 12:00, 1, Until: 18:00, 4, Until: 24:00, 3;
    Schedule:Constant, Low, , 18; Schedule:Constant, Middle, , 21; Schedule:Constant, High, , 25;
    ThermostatSetpoint:SingleHeating, Heat, Middle; ThermostatSetpoint:SingleHeatingOrCooling, Hold, Middle;
    ThermostatSetpoint:DualSetpoint, Band, Low, High;
    ZoneControl:Thermostat, Stat, Room, Type, ThermostatSetpoint:DualSetpoint, Band, ThermostatSetpoint:SingleHeating, Heat,
      ThermostatSetpoint:SingleHeatingOrCooling, Hold, , , 1.5;
    ZoneControl:Thermostat:OperativeTemperature, Stat, Constant, 0.5;)");
  const Thermostat& thermostat = required(building.zones[0].thermostat);
  const auto day = [&](Index s) {
    return std::array{value(building, s, 3), value(building, s, 9), value(building, s, 15),
                      value(building, s, 21)};
  };
  EXPECT_THAT(day(thermostat.heating_schedule), ElementsAre(-kUnlimited, 21, 18, 21));
  EXPECT_THAT(day(thermostat.cooling_schedule), ElementsAre(kUnlimited, kUnlimited, 25, 21));
  EXPECT_EQ(thermostat.cutout_difference_k, 1.5);
  EXPECT_EQ(value(building, thermostat.radiant_fraction_schedule), 0.5);
}

TEST(Control, KeepsTheLimitsAndOutdoorAirOfAnIdealSystem) {
  const Building building = room_with(kTemplateThermostat + R"(Schedule:Constant, Seated, , 120;
    People, Staff, Room, On, , 4, , , , , Seated;
    HVACTemplate:Zone:IdealLoadsAirSystem, Room, Fixed, , 40, , , , LimitCapacity, 9, 2000, LimitFlowRate, 0.3, 9, , , , , , , ,
      Sum, 0.01, 0.001, 0.002, , None, DifferentialDryBulb, Sensible, 0.8;)");
  const IdealSystem& system = building.zones[0].system;
  EXPECT_THAT((std::array{system.heating.capacity_w, system.heating.max_flow_m3_s, system.cooling.capacity_w,
                          system.cooling.max_flow_m3_s}),
              ElementsAre(2000, kUnlimited, kUnlimited, 0.3));
  EXPECT_DOUBLE_EQ(required(system.outdoor_air).fixed_m3_s, 0.04 + 0.048 + 0.002);
  EXPECT_EQ(system.economizer, IdealSystem::Economizer::kDryBulb);
  EXPECT_EQ(system.heat_recovery_effectiveness, 0.8);
  EXPECT_THAT(building.warnings, IsEmpty());
}

TEST(CheckReport, SaysWhatBecomesOfEachType) {
  const std::string report = check_report(
      room_with("Daylighting:Controls, A; Daylighting:Controls, B; Fan:OnOff, C; Curve:Linear, D;"));
  EXPECT_THAT(report, HasSubstr("1 zone (0 with a thermostat), 48 m2 of floor, 7 surfaces"));
  EXPECT_THAT(report, HasSubstr("Replaced by something simpler\n       1  Fan:OnOff\n"));
  EXPECT_THAT(report, HasSubstr("moves heat\n       2  Daylighting:Controls\n"));
  EXPECT_THAT(report, HasSubstr("heat balance\n       1  Curve:Linear\n"));
  EXPECT_THAT(report, HasSubstr("- Daylighting is not simulated"));
}

TEST(Grid, HasThePapersRoomsAndWalls) {
  const Building building = parse(grid_idf({{3, 2, 4}, true, Grid::Partition::kBrick}));
  ASSERT_EQ(building.zones.size(), 24);
  EXPECT_THAT(building.warnings, IsEmpty());
  for (const Zone& zone : building.zones) EXPECT_DOUBLE_EQ(zone.volume_m3, 45);
  const auto u_value = [&](std::string_view name) {
    double resistance = 0;
    for (const Layer& layer : building.constructions[surface(building, name).construction].layers)
      resistance += layer.resistance_m2k_w;
    return 1 / resistance;
  };
  EXPECT_NEAR(u_value("Room 1-1-1 East"), 2.608696, 1e-6);
  EXPECT_NEAR(u_value("Room 1-1-1 Top"), 1.787955, 1e-6);
  EXPECT_NEAR(u_value("Room 1-1-1 West"), 0.670062, 1e-6);
  EXPECT_DOUBLE_EQ(surface(building, "Room 1-1-1 West").gross_area_m2, 15);
  EXPECT_EQ(building.surfaces.at(surface(building, "Room 2-1-3 Top").partner).name, "Room 2-1-4 Floor");
  EXPECT_FALSE(parse(grid_idf({{1, 1, 1}, false, Grid::Partition::kSteel})).zones[0].thermostat);
}

TEST(Grid, IsWrittenInBlocks) {
  std::string text;
  std::size_t longest = 0;
  write_grid_idf({{20, 20, 5}, true}, [&](std::string_view block) {
    text += block;
    longest = std::max(longest, block.size());
  });
  EXPECT_LT(longest, text.size() / 2);
  EXPECT_EQ(parse(text).zones.size(), 2000U);
}

TEST(Warnings, CountEachFurtherSubjectOnce) {
  std::string text = grid_idf({{3, 1, 1}, true});
  for (int i = 0; i < 10; ++i)  // Each is warned of in each room.
    text += fmt::format("ZoneInfiltration:DesignFlowRate, Crack {}, Rooms, Always, Flow/Zone;", i);
  EXPECT_THAT(parse(text).warnings, ::testing::Contains(::testing::EndsWith("\"Crack 7\" and 2 more")));
}

TEST(Limits, RefuseALargerFileUnread) {
  const testing::ScratchFolder folder;
  const std::filesystem::path path = folder.write("large.idf", "");
  std::filesystem::resize_file(path, (std::uintmax_t{1} << 31) + 1);
  EXPECT_THAT([&] { read_building(path); },
              ::testing::ThrowsMessage<InputError>(::testing::HasSubstr("limit of 2 GiB")));
}

TEST(Grid, ReadsOnlySoundSizes) {
  EXPECT_THAT(parse_grid_size("10x2X3"), ElementsAre(10, 2, 3));
  EXPECT_THAT(parse_grid_size("100x100x100"), ElementsAre(100, 100, 100));
  for (const char* size : {"", "3x3", "3x3x3x3", "0x1x1", "-1x2x2", "1.5x2x2", "101x100x100"}) {
    EXPECT_THROW(parse_grid_size(size), std::invalid_argument) << size;
  }
}

/// The figures are those of EnergyPlus 25.2's eio file for the same models.
TEST(SharedModels, HaveEnergyPlusAreasAndVolumes) {
  SKIP_WITHOUT_SHARED_DATA();
  struct Expected {
    const char* file;
    std::size_t surfaces;
    double floor_area_m2;
    double volume_m3;
  };
  const Expected models[] = {
      {"4ZoneWithShading_Simple_2.idf", 37, 1600.00, 16000.00},
      {"5ZoneAirCooled.idf", 46, 927.21, 1416.00},
      {"ASHRAE901_OfficeSmall_STD2019_Denver.epJSON", 71, 1079.14, 2279.23},
      {"ASHRAE901_SchoolSecondary_STD2019_Denver.epJSON", 579, 19592.00, 95216.00},
      {"ApartmentMidRise_Denver.idf", 243, 3134.64, 9553.80},
      {"DesignBuilder_tuto_building.idf", 50, 176.90, 521.65},
      {"HVACTemplate-5ZonePurchAir.epJSON", 46, 927.21, 1416.00},
      {"HospitalBaseline.idf", 1050, 48975.89, 149278.40},
      {"OpenStudio_Office_With_Many_HVAC_Types.idf", 102, 2400.06, 9120.03},
      {"RefBldgLargeOfficeNew2004_Chicago.idf", 158, 89077.75, 178145.90},
  };
  for (const Expected& model : models) {
    const Building building = read_building(testing::shared_path("models") / model.file);
    double area_m2 = 0;
    double volume_m3 = 0;
    for (const Zone& zone : building.zones) {
      area_m2 += zone.floor_area_m2 * zone.multiplier;
      volume_m3 += zone.volume_m3 * zone.multiplier;
    }
    EXPECT_EQ(building.surfaces.size(), model.surfaces) << model.file;
    EXPECT_NEAR(area_m2 / model.floor_area_m2, 1, 2e-4) << model.file;
    EXPECT_NEAR(volume_m3 / model.volume_m3, 1, 2e-4) << model.file;
  }
}

TEST(SharedModels, EveryCaseOfAshrae140LoadsWithoutAWarning) {
  SKIP_WITHOUT_SHARED_DATA();
  for (const auto& file : std::filesystem::directory_iterator(testing::shared_path("ashrae140/idf"))) {
    EXPECT_THAT(read_building(file.path()).warnings, IsEmpty()) << file.path();
  }
}

}  // namespace
}  // namespace heatfront::input::samples
