// Several controls on one window, slats that turn, and the controls that EnergyPlus refuses.
#include <gmock/gmock.h>

#include "models/building/solar/shade_positions.hpp"
#include "models/input/error.hpp"
#include "tests/models/building/solar/glazed_room.hpp"

namespace heatfront::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

const std::string kDevices = kBlackRoom + kSouthWindow + R"(
  WindowMaterial:Shade, Dark, 0.05, 0.7, 0.05, 0.7, 0.9, 0, 0.002, 0.1;
  WindowMaterial:Shade, Half, 0.4, 0.4, 0.4, 0.4, 0.9, 0, 0.002, 0.1;
  WindowMaterial:Shade, Sheer, 0.7, 0.2, 0.7, 0.2, 0.9, 0, 0.002, 0.1;
  Schedule:Compact, Spring, , Through: 4/30, For: AllDays, Until: 24:00, 1, Through: 12/31, For: AllDays, Until: 24:00, 0;
  Schedule:Compact, Summer, , Through: 8/31, For: AllDays, Until: 24:00, 1, Through: 12/31, For: AllDays, Until: 24:00, 0;
  Schedule:Compact, Autumn, , Through: 10/31, For: AllDays, Until: 24:00, 1, Through: 12/31, For: AllDays, Until: 24:00, 0;
)";

std::size_t noon_of(std::size_t day) { return day * building::kSolarNodesPerDay + SunlitYear::kNoonNode; }

double entering_w(const SunlitYear& year, std::size_t node) { return year.inside_w(node, "SENWRF"); }

std::string shade(std::string_view device, std::string_view schedule,
                  std::string_view type = "OnIfScheduleAllows") {
  return fmt::format(
      "WindowShadingControl, {0}, Room, 1, InteriorShade, , {2}, {1}, , Yes, No, {0}, , , , , , Glazed;",
      device, schedule, type);
}

/// Its slats are 25 mm wide and 20 mm apart.
std::string blind(std::string_view slat_control, double reflectance, double angle_deg = 45,
                  std::string_view windows = "Glazed") {
  return fmt::format(
      "WindowMaterial:Blind, Slats, Horizontal, 0.025, 0.02, 0.0001, {2}, 44, 0, {1}, {1}, 0, {1}, {1}, 0, "
      "0, 0, 0, 0, 0;"
      "WindowShadingControl, Blind, Room, 1, ExteriorBlind, , AlwaysOn, , , No, No, Slats, {0}, Angles, , , "
      ", {3};",
      slat_control, reflectance, angle_deg, windows);
}

TEST(ShadingControls, AWindowObeysTheFirstWhoseScheduleIsOn) {
  const SunlitYear all(
      kDevices + shade("Sheer", "Spring") + shade("Dark", "Summer") + shade("Half", "Autumn"), 600, 100);
  for (const auto& [day, alone] :
       {std::pair{60, shade("Sheer", "")}, {200, shade("Dark", "")}, {280, shade("Half", "")}, {340, ""}}) {
    EXPECT_EQ(entering_w(all, noon_of(day)), entering_w(SunlitYear(kDevices + alone, 600, 100), noon_of(day)))
        << day;
  }
}

TEST(ShadingControls, ScheduledSlatsAreAsSlatsFixedAtThePresentAngle) {
  const SunlitYear year(
      kDevices + blind("ScheduledSlatAngle", 0.6) +
          "Schedule:Compact, Angles, , Through: 12/31, For: AllDays, Until: 11:00, 23, Until: 24:00, 117;",
      600, 100);
  const SunlitYear closed(kDevices + blind("FixedSlatAngle", 0.6, 23), 600, 100);
  const SunlitYear open(kDevices + blind("FixedSlatAngle", 0.6, 117), 600, 100);
  EXPECT_EQ(entering_w(year, noon_of(20) - 4), entering_w(closed, noon_of(20) - 4));
  EXPECT_EQ(entering_w(year, noon_of(20)), entering_w(open, noon_of(20)));
  EXPECT_GT(entering_w(open, noon_of(20)), 3 * entering_w(closed, noon_of(20)));
}

TEST(ShadingControls, SlatsTurnAsEnergyPlusReportsIt) {
  struct Row {
    double width_m;
    double separation_m;
    physics::SlatTravel travel;
    double profile_deg;
    double angle_deg;
  };
  for (const Row& row : {Row{0.025, 0.01875, {}, 26, 73}, Row{0.025, 0.01875, {}, 70, 146},
                         Row{0.025, 0.01875, {40, 100}, 70, 100}, Row{0.025, 0.01875, {80, 170}, 26, 158},
                         Row{0.02, 0.025, {}, 26, 26},
                         Row{0.025, 0.01875, {}, -26, 180 - 73}}) {  // The mirror image of the first.
    EXPECT_NEAR(physics::blocking_slat_angle_deg({row.width_m, row.separation_m}, row.travel,
                                                 row.profile_deg * physics::kRadiansPerDegree),
                row.angle_deg, 1);
  }
}

TEST(ShadingControls, BlackSlatsThatFollowTheSunPassNoBeamOnAnyFacade) {
  const std::string room = kDevices +
                           "Site:GroundReflectance, 0,0,0,0,0,0,0,0,0,0,0,0; Window, Gleft, Glass, West, , "
                           "1, 1, 1, 2, 2; Window, Gright, Glass, E, , 1, 1, 1, 2, 2;";
  const SunlitYear following(room + blind("BlockBeamSolar", 0, 90, "Glazed, Gleft, Gright"), 600, 0);
  double most_w = 0;
  for (std::size_t node = 0; node < following.solar.nodes().size(); ++node)
    most_w = std::max(most_w, entering_w(following, node));
  EXPECT_LT(most_w, 1e-3);
  EXPECT_EQ(following.zones[0].tables.size(), building::ShadePositions::kMost);
  EXPECT_GT(entering_w(SunlitYear(room + blind("FixedSlatAngle", 0, 90, "Glazed, Gleft, Gright"), 600, 0),
                       noon_of(0)),
            500);
}

TEST(ShadingControls, WithoutABeamSlatsReturnToTheBlindsOwnAngle) {
  EXPECT_EQ(entering_w(SunlitYear(kDevices + blind("BlockBeamSolar", 0.6, 37), 0, 100), noon_of(100)),
            entering_w(SunlitYear(kDevices + blind("FixedSlatAngle", 0.6, 37), 0, 100), noon_of(100)));
}

TEST(ShadingControls, DrawAtNightOnlyAboveTheHeatingRateOfTheSetPoint) {
  const SunlitYear year(kDevices +
                            "WindowShadingControl, C, Room, 1, InteriorShade, , OnNightIfHeatingAndOffDay, , "
                            "800, No, No, Dark, , , , , , Glazed;",
                        0, 0);
  const building::ShadePlan& plan = year.zones[0].shades;
  const auto position = [&](float heating_w) { return plan.position(0, plan.triggers.met(20, heating_w)); };
  EXPECT_EQ(position(700), position(0));
  EXPECT_NE(position(900), position(0));
}

TEST(ShadingControls, AnInsulatingShutterGivesLessOfItsSunToTheRoom) {
  // Sun absorbed in the middle of a resistance flows to each side as the other side's share of the whole.
  const auto inward_share = [](double resistance_m2k_w) {
    const input::Building model = input::parse_building(
        kBlackRoom + kSouthWindow +
            fmt::format("WindowMaterial:Shade, Shutter, 0, 0, 0, 0, 0.9, 0, {}, 0.01, 0.05, 0, 0, 0, 0, 0;"
                        "WindowShadingControl, C, Room, 1, ExteriorShade, , AlwaysOn, , , No, No, Shutter, , "
                        ", , , , Glazed;",
                        resistance_m2k_w / 100),
        "test.idf");
    const building::Windows windows(model);
    return windows.of(1).shaded->heat.device_inner_share;
  };
  EXPECT_NEAR(inward_share(100), 0.5, 0.005);
  EXPECT_NEAR(inward_share(1e-4), 0, 0.005);
}

TEST(ShadingControls, AreRefusedWhereEnergyPlusRefusesThem) {
  const auto control = [](std::string_view type, std::string_view construction) {
    return fmt::format("WindowShadingControl, C, Room, 1, {}, {}, AlwaysOn, , , No, No, , , , , , , Glazed;",
                       type, construction);
  };
  const std::string parts =
      "WindowMaterial:Gas, Gap, Air, 0.012; Construction, Inner, Pane, Dark; Construction, Double, Pane, "
      "Gap, Pane, Dark;";
  const std::vector<std::pair<std::string, std::string>> faults{
      {shade("Dark", "Spring") + shade("Sheer", "Summer", "OnIfHighSolarOnWindow"), "may differ only"},
      {replaced(shade("Dark", "Spring"), "Yes", "No"), "must be Yes"},
      {control("ExteriorShade", "Inner"), "that the shading type names"},
      {control("InteriorBlind", "Inner"), "that the shading type names"},
      {control("InteriorShade", "Glass"), "that the shading type names"},
      {control("InteriorShade", "Double"), "the same panes"},
      {"Window, Second, Inner, N, , 1, 1, 1, 1, 1;", "name the bare construction"},
      {"WindowMaterial:Glazing, Milk, SpectralAverage, , 0.003, 0.5, 0.1, 0.1, 0.5, 0.1, 0.1, 0, 0.84, 0.84, "
       "1, 1, Yes;"
       "Construction, Milky, Milk, Gap, Pane; Window, Second, Milky, N, , 1, 1, 1, 1, 1;",
       "innermost pane"}};
  for (const auto& fault : faults) {
    EXPECT_THAT([&] { input::parse_building(kDevices + parts + fault.first, "test.idf"); },
                ThrowsMessage<input::InputError>(HasSubstr(fault.second)));
  }
  EXPECT_NO_THROW(input::parse_building(kDevices + parts + control("InteriorShade", "Inner"), "test.idf"));
}

TEST(ShadingControls, GiveTheLoadsOfEnergyPlus) {
  SKIP_WITHOUT_SHARED_DATA();
  struct Loads {
    std::string_view file;
    double heating_kwh;
    double cooling_kwh;
  };
  for (const Loads& expected :
       {Loads{"two-shading-controls.idf", 350.6, 199.5}, Loads{"blind-block-beam.idf", 444.8, 166.6}}) {
    const Simulated run = simulate(input::read_building(shared_case(expected.file)), chicago_weather());
    double heating_kwh = 0;
    double cooling_kwh = 0;
    for (const building::ZoneHour& hour : run.hours_of_zone[0]) {
      heating_kwh += hour.heating_w / 1000;
      cooling_kwh += hour.cooling_w / 1000;
    }
    EXPECT_NEAR(heating_kwh, expected.heating_kwh, 0.015 * expected.heating_kwh) << expected.file;
    EXPECT_NEAR(cooling_kwh, expected.cooling_kwh, 0.015 * expected.cooling_kwh) << expected.file;
  }
}

}  // namespace
}  // namespace heatfront::testing
