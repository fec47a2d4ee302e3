// Sunlight through a window between zones: all of it is accounted for, whatever the order of the zones.
#include <gmock/gmock.h>

#include "models/building/solar/surface_sunlight.hpp"
#include "tests/models/building/solar/glazed_room.hpp"

namespace heatfront::testing {
namespace {

/// A porch 2 m deep before a room. Initials: P for the porch, R for the room, I for the glass between them.
std::string porch_and_room(std::string_view distribution, std::string_view zones) {
  return fmt::format(R"(
    Version, 25.2;
    Building, Test, 0, Country, , , {};
    GlobalGeometryRules, UpperLeftCorner, Counterclockwise, World;
    Material:NoMass, Plaster, Rough, 2, 0.9, 0.5, 0.5;
    Construction, Grey, Plaster;
    WindowMaterial:Glazing, Pane, SpectralAverage, , 0.006, 0.7, 0.07, 0.07, 0.9, 0.08, 0.08, 0, 0.84, 0.84, 1;
    Construction, Glass, Pane;
    {}
    Wall:Exterior, South, Grey, Porch, , 180, 90, 0,0,0, 5, 3;
    Wall:Exterior, PE, Grey, Porch, , 90, 90, 5,0,0, 2, 3;
    Wall:Interzone, PN, Grey, Porch, , RS, 0, 90, 5,2,0, 5, 3;
    Wall:Exterior, PW, Grey, Porch, , 270, 90, 0,2,0, 2, 3;
    Floor:Adiabatic, PF, Grey, Porch, , 180, 180, 0,2,0, 5, 2;
    Roof, PR, Grey, Porch, , 180, 0, 0,0,3, 5, 2;
    Wall:Interzone, RS, Grey, Room, , PN, 180, 90, 0,2,0, 5, 3;
    Wall:Exterior, RE, Grey, Room, , 90, 90, 5,2,0, 5, 3;
    Wall:Exterior, RN, Grey, Room, , 0, 90, 5,7,0, 5, 3;
    Wall:Exterior, RW, Grey, Room, , 270, 90, 0,7,0, 5, 3;
    Floor:Adiabatic, RF, Grey, Room, , 180, 180, 0,7,0, 5, 5;
    Roof, RR, Grey, Room, , 180, 0, 0,2,3, 5, 5;
    Window, Outer, Glass, South, , 1, 0.5, 0.5, 4, 2;
    Window:Interzone, IP, Glass, PN, IR, 1, 1, 0.2, 3, 2;
    Window:Interzone, IR, Glass, RS, IP, 1, 1, 0.2, 3, 2;)",
                     distribution, zones);
}

class Sunspace : public ::testing::TestWithParam<std::string_view> {};

TEST_P(Sunspace, AllTransmittedSunIsAbsorbedOrLeavesAgain) {
  const SunlitYear year(porch_and_room(GetParam(), "Zone, Porch; Zone, Room;"), 600, 100);
  const std::vector<building::SurfaceSunlight> lit = year.solar.surface_sunlight(0);
  const auto outer = std::ranges::find_if(lit, [](const auto& each) { return !each.transmitted_w.empty(); });
  ASSERT_NE(outer, lit.end());
  const double kept_or_passed =
      1 - building::Windows(year.model).of(outer->surface).bare->optics.from_room().reflected();
  for (const std::size_t node : {SunlitYear::kNoonNode - 5, SunlitYear::kNoonNode}) {
    // The outer window has the same light from the room as the 7 m2 of wall around it.
    const double on_outer_w = year.inside_w(node, "S") / (7 * 0.5) * 8;
    const double transmitted_w = outer->transmitted_w[0].at(year.solar.nodes()[node]);
    EXPECT_NEAR(year.inside_w(node, "SPRI") + on_outer_w * kept_or_passed, transmitted_w,
                1e-4 * transmitted_w);
    EXPECT_GT(year.inside_w(node, "R"), 0.05 * transmitted_w);
  }
}

TEST_P(Sunspace, TheOrderOfTheZonesMovesNoLight) {
  const SunlitYear first(porch_and_room(GetParam(), "Zone, Porch; Zone, Room;"), 600, 100);
  const SunlitYear second(porch_and_room(GetParam(), "Zone, Room; Zone, Porch;"), 600, 100);
  for (const std::string_view part : {"P", "R", "I"})
    EXPECT_NEAR(first.inside_w(SunlitYear::kNoonNode, part) / second.inside_w(SunlitYear::kNoonNode, part), 1,
                1e-5);
  EXPECT_THAT(building::solar_warnings(first.model),
              ::testing::ElementsAre(::testing::HasSubstr("loses or creates")));
}

INSTANTIATE_TEST_SUITE_P(Distributions, Sunspace,
                         ::testing::Values("FullExterior", "FullInteriorAndExterior"),
                         [](const auto& each) { return std::string(each.param); });

TEST(SharedSunspace, TheFrontRoomAbsorbsWhatItDoesInEnergyPlusAndTheBackRoomAlsoWhatIsLostThere) {
  SKIP_WITHOUT_SHARED_DATA();
  const input::Building model = input::read_building(shared_case("sunspace.idf"));
  building::RunOptions options;
  for (input::Index index = 0; index < std::ssize(model.surfaces); ++index) {
    if (model.surfaces[index].base == input::kNone)
      options.probing.probes.push_back({building::Quantity::kInsideSolarW, index});
  }
  const Simulated run = simulate(model, chicago_weather(), options);
  std::array<double, 2> absorbed_kwh{};
  for (std::size_t probe = 0; probe < run.slots_of_probe.size(); ++probe) {
    for (const float power_w : run.slots_of_probe[probe])
      absorbed_kwh.at(model.surfaces[options.probing.probes[probe].subject].zone) += power_w / 1000;
  }
  // Of the front room's even light, EnergyPlus lets 17.1 kWh leave through the inner window and 11.6 arrive.
  // The back room's walls take 90 % of their room's even light.
  EXPECT_NEAR(absorbed_kwh[0], 332.3, 0.005 * 332.3);
  EXPECT_NEAR(absorbed_kwh[1], 30.5 + 0.9 * (17.1 - 11.6), 0.02 * 35);
}

}  // namespace
}  // namespace heatfront::testing
