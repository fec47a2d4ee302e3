// Where rectangles lie, what is beyond a surface, and geometry that is most likely a slip.
#include <gmock/gmock.h>

#include "tests/models/input/time_samples.hpp"

namespace heatfront::input::samples {
namespace {

using ::testing::Contains;
using ::testing::DoubleNear;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::Pointwise;

const std::string kSouthVertices = "4, 0,0,3, 0,0,0, 8,0,0, 8,0,3";

auto lies_at(const Point& point, double within_m = 1e-9) { return Pointwise(DoubleNear(within_m), point); }

std::string with_south(std::string_view boundary) {
  return replaced(kRoom, "South, Wall, Wall, Room, , Outdoors, ,",
                  fmt::format("South, Wall, Wall, Room, , {},", boundary));
}

/// The room's east wall leads to a zone of which only the other side of that wall is given.
std::string with_neighbour(int multiplier, std::string_view vertices) {
  return replaced(kRoom, "East, Wall, Wall, Room, , Outdoors, ,", "East, Wall, Thin, Room, , Surface, Far,") +
         fmt::format(
             "Construction, Thin, Brick; Zone, Next, , , , , , {}, , 50, 20;"
             "BuildingSurface:Detailed, Far, Wall, Thin, Next, , Surface, East, , , , 4, {};",
             multiplier, vertices);
}

/// The corners are those that EnergyPlus 25.2 lists.
TEST(Rectangles, OneRulePlacesTheCornerAndTheOtherTurnsTheAzimuth) {
  struct Expected {
    const char* rules;
    double azimuth_deg;
    Point lower_left;
    Point lower_right;
  };
  const std::string model =
      replaced(replaced(kRoom, "Test, 0", "Test, 30"), "Room, 0, 0, 0, 0", "Room, 20, 100, 200, 10") +
      "Compliance:Building, 7; Wall:Exterior, R, Wall, Room, , 90, 90, 6, 0, 0, 5, 3;";
  for (const auto& [rules, azimuth_deg, lower_left, lower_right] :
       {Expected{"Relative, , Relative", 147, {203.49, 94.51, 10}, {207.69, 97.24, 10}},
        Expected{"Relative, , World", 147, {5.96, -0.73, 0}, {10.15, 1.99, 0}},
        Expected{"World, , Relative", 97, {203.49, 94.51, 10}, {204.10, 99.48, 10}},
        Expected{"World, , World", 97, {5.96, -0.73, 0}, {6.56, 4.23, 0}}}) {
    const Building building = parse(replaced(model, "Relative", rules));
    const Surface& wall = surface(building, "R");
    EXPECT_NEAR(wall.azimuth_deg, azimuth_deg, 1e-9) << rules;
    EXPECT_THAT(wall.vertices.at(1), lies_at(lower_left, 0.006)) << rules;
    EXPECT_THAT(wall.vertices.at(2), lies_at(lower_right, 0.006)) << rules;
  }
  EXPECT_THAT(parse(replaced(model, "Relative", "World")).warnings,
              Contains(HasSubstr("both World and Relative")));
}

TEST(Rectangles, AWindowIsMeasuredFromTheLowerLeftCornerOfAnyWall) {
  for (const char* wall :
       {"5, 4,0,4, 0,0,3, 0,0,0, 8,0,0, 8,0,3", "5, 0,0,3, 0,0,0, 8,0,0, 8,0,3, 4,0,4",
        "3, 0,0,0, 8,0,0, 1,0,6", "4, 0,0,0, 8,0,0, 8,0,3, 0,0,3", "4, -1,0,3, 0,0,0, 8,0,0, 8,0,3"}) {
    const Building building = parse(replaced(kRoom, kSouthVertices, wall));
    EXPECT_THAT(surface(building, "Window").vertices.at(1), lies_at({1, 0, 1})) << wall;
  }
}

TEST(OtherSides, TheSineHasTheConstantOrScheduledTemperatureAsItsAmplitude) {
  for (const auto& [schedule, amplitude_k] : {std::pair("", 15), std::pair("Warm", 20)}) {
    const Building building =
        room_with(fmt::format("Schedule:Constant, Warm, , 20; SurfaceProperty:OtherSideCoefficients, O, 0, "
                              "15, 0.5, 0, 0, 0, 0, {}, Yes, 24;",
                              schedule));
    const OtherSide& side = building.other_sides.at(0);
    const DayProfile& day = building.schedules.at(side.temperature_schedule).profiles.at(0);
    EXPECT_NEAR(side.schedule_factor * value_at(day, 6 * 3600), amplitude_k, 0.01);
    EXPECT_NEAR(side.schedule_factor * value_at(day, 18 * 3600), -amplitude_k, 0.01);
  }
}

TEST(OtherSides, AWindowInAnOutdoorWallFacesOutdoors) {
  const Building building = room_with(R"(SurfaceProperty:OtherSideCoefficients, O, 0, 10;
    FenestrationSurface:Detailed, F, Window, Pane, South, O, , , 1, 4, 5,0,2, 5,0,1, 6,0,1, 6,0,2;)");
  EXPECT_EQ(surface(building, "F").boundary, Boundary::kOutdoors);
  EXPECT_TRUE(surface(building, "F").sun_exposed);
  EXPECT_THAT(building.warnings, ElementsAre(HasSubstr("whatever other side they name")));
}

TEST(GeometrySlips, ThatEnergyPlusRefusesAreRefusedWithTheirObject) {
  const std::pair<std::string, const char*> cases[] = {
      {with_south("Adiabatic, "),
       "test.idf:18: Window \"Window\": it lies in BuildingSurface:Detailed \"South\", which is adiabatic"},
      {with_south("Ground, "), "faces the ground"},
      {with_south("OtherSideCoefficients, O") + "SurfaceProperty:OtherSideCoefficients, O, 0, 10;",
       "faces other-side"},
      {with_south(", "), "required"},
      {replaced(kRoom, "Ground,", "GroundFCfactorMethod,"), "FfactorGroundFloor"},
      {replaced(kRoom, kSouthVertices, "4, 0,0,3, 0,0,0, 8,0,0"),
       "test.idf:12: BuildingSurface:Detailed \"South\": it states 4 vertices, but gives 3"},
      {replaced(kRoom, kSouthVertices, "4, 0,0,, 0,0,0, 8,0,0, 8,0,3"), "required"},
      {kRoom + "ZoneList, L, Room, ROOM;", "lists a zone twice"},
      {kRoom + "ZoneList, L;", "lists nothing"},
      {kRoom + "InternalMass, South, Wall, Room, , 10;", "the same name"},
  };
  for (const auto& wrong : cases) EXPECT_THAT(refusal([&] { parse(wrong.first); }), HasSubstr(wrong.second));
}

TEST(GeometrySlips, ThatEnergyPlusRunsAreWarnedOf) {
  const std::string far_side = "8,6,3, 8,6,0, 8,0,0, 8,0,3";
  const std::string overhang = "Shading:Overhang, Eave, Window, 0.1, 90, 1, 1, 2;";
  for (const std::string& sound :
       {with_neighbour(1, far_side), kRoom + overhang, replaced(kRoom, "1, 1, 1, 2, 1.5", "1, 0, 0, 8, 2")})
    EXPECT_THAT(parse(sound).warnings, IsEmpty());
  const std::pair<std::string, const char*> cases[] = {
      {replaced(kRoom, "Test, 0", "Test, 0, , , , MinimalShadowing") + overhang,
       "MinimalShadowing: \"Eave\""},
      {with_neighbour(4, far_side), "unequal multipliers"},
      {with_neighbour(1, "8,3,3, 8,3,0, 8,0,0, 8,0,3"), "differ in area"},
      {with_neighbour(1, "8,0,3, 8,0,0, 14,0,0, 14,0,3"), "do not face each other"},
      {with_neighbour(1, far_side) + "Door, D, Thin, East, 1, 1, 0, 1, 2;", "are given one"},
      {replaced(kRoom, "1, 1, 1, 2, 1.5", "1, 7, 1, 2, 1.5"), "reach beyond their base"},
      {kRoom + "FenestrationSurface:Detailed, F, Window, Pane, East, , , , 1, 4, 5,0,2, 5,0,1, 6,0,1, 6,0,2;",
       "30 degrees"},
      {replaced(kRoom, kSouthVertices, "4, 0,0,3, 0,0,0, 8,0,0, 8,1,3"), "not plane"},
      {replaced(kRoom, "North, Wall,", "North, Floor,"), "stand upright"},
      {replaced(kRoom, "Ground, , ,", "Ground, , SunExposed,"), "get no sun"},
      {replaced(kRoom, "Room, 0, 0, 0, 0", "Room, 0, 0, 0, -2"), "get no wind"},
      {replaced(kRoom, "Room, 0, 0, 0, 0", "Room, 0, 0, 0, 0, , , , 1440"), "Stated volumes"},
      {replaced(kRoom, "Room, 0, 0, 0, 0", "Room, 0, 0, 0, 0, , , , , 480"), "Stated floor areas"},
      {replaced(kRoom, "BuildingSurface:Detailed, Floor", "!"), "without a floor"},
      {replaced(replaced(kRoom, "Test, 0", "Test, 90"), "Relative", "World"), "World coordinates ignore"},
      {replaced(replaced(kRoom, "Room, 0, 0, 0, 0", "Room, 0, 20, 0, 0"), "Relative", "World"),
       "World coordinates ignore"},
      {kRoom + "Site:GroundTemperature:BuildingSurface, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12;",
       "15 to 25 C"},
      {kRoom + "SurfaceProperty:OtherSideCoefficients, O, 0, 15, 0;", "all 0"},
      {kRoom + "SurfaceProperty:OtherSideCoefficients, O, 5, 15, 1, 0, 0, 0, 0, , Yes;", "follow their sine"},
      {kRoom + "ShadowCalculation, , Periodic, 60;", "less than once a month"},
      {kRoom + "ZoneList, Room, Room;", "has the name of a zone"},
  };
  for (const auto& [text, warning] : cases) EXPECT_THAT(parse(text).warnings, Contains(HasSubstr(warning)));
}

}  // namespace
}  // namespace heatfront::input::samples
