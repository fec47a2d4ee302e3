// The solar tables of small buildings against energy balances, closed forms and EnergyPlus 25.2.
#include "models/building/solar/solar_model.hpp"

#include <fmt/format.h>
#include <gmock/gmock.h>

#include <cmath>
#include <future>
#include <map>
#include <numbers>

#include "tests/support/files.hpp"

namespace heatfront::building {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

constexpr double kBeamWM2 = 600;
constexpr double kDiffuseWM2 = 100;
constexpr std::size_t kNoon = kSolarNodesPerDay / 2;

/// Walls absorb all light unless a test says otherwise.
constexpr std::string_view kMaterials = R"(
  Version, 25.2;
  GlobalGeometryRules, UpperLeftCorner, Counterclockwise, World;
  Material, Soot, Rough, 0.1, 1, 1000, 1000, 0.9, 1, 1;
  Material, Plaster, Rough, 0.1, 1, 1000, 1000, 0.9, 0.4, 0.4;
  Construction, Black, Soot;
  Construction, Grey, Plaster;
  WindowMaterial:Glazing, Pane, SpectralAverage, , 0.003, 0.8, 0.08, 0.08, 0.9, 0.08, 0.08, 0, 0.84, 0.84, 1;
  WindowMaterial:Shade, Cloth, 0.1, 0.6, 0.1, 0.6, 0.9, 0, 0.002, 0.1;
  Construction, Glass, Pane;
  Construction, Shaded, Pane, Cloth;
  Construction:AirBoundary, Open;
)";

/// 4 m wide, deep and high, with its south wall at `y`. The walls are NAME S, E, N and W.
std::string room(std::string_view name, double y, std::string_view finish = "Black",
                 std::string_view south = "", std::string_view north = "") {
  const std::string outdoors = fmt::format("{}, {}, , Outdoors, , SunExposed, WindExposed", finish, name);
  return fmt::format(R"(
    Zone, {0};
    BuildingSurface:Detailed, {0} S, Wall, {4}, , 4, 0,{1},4, 0,{1},0, 4,{1},0, 4,{1},4;
    BuildingSurface:Detailed, {0} E, Wall, {3}, , 4, 4,{1},4, 4,{1},0, 4,{2},0, 4,{2},4;
    BuildingSurface:Detailed, {0} N, Wall, {5}, , 4, 4,{2},4, 4,{2},0, 0,{2},0, 0,{2},4;
    BuildingSurface:Detailed, {0} W, Wall, {3}, , 4, 0,{2},4, 0,{2},0, 0,{1},0, 0,{1},4;
    BuildingSurface:Detailed, {0} Roof, Roof, {3}, , 4, 0,{2},4, 0,{1},4, 4,{1},4, 4,{2},4;
    BuildingSurface:Detailed, {0} Floor, Floor, {6}, {0}, , Adiabatic, , NoSun, NoWind, , 4,
      0,{1},0, 0,{2},0, 4,{2},0, 4,{1},0;)",
                     name, y, y + 4, outdoors, south.empty() ? outdoors : south,
                     north.empty() ? outdoors : north, finish);
}

/// 2 m square, from 1 to 3 m up in the south wall of room A.
std::string window(std::string_view frame = "") {
  return fmt::format(
      "FenestrationSurface:Detailed, Win, Window, Glass, A S, , , {}, 1, 4, 1,0,3, 1,0,1, 3,0,1, 3,0,3;",
      frame);
}

std::string two_rooms(std::string_view partition) {
  return room("A", 0, "Grey", "", fmt::format("{}, A, , Surface, B S, NoSun, NoWind", partition)) +
         room("B", 4, "Grey", fmt::format("{}, B, , Surface, A N, NoSun, NoWind", partition));
}

/// A building and a year of weather.
struct Site {
  /// At 45 degrees north, under the same light at all hours.
  explicit Site(const std::string& objects, std::string_view distribution = "FullInteriorAndExterior")
      : building(input::parse_building(
            fmt::format("{} Building, Test, 0, Country, , , {}; {}", kMaterials, distribution, objects),
            "test.idf")) {
    weather.location = {45, 0, 0, 0};
    weather.direct_normal_w_m2.assign(8760, kBeamWM2);
    weather.diffuse_horizontal_w_m2.assign(8760, kDiffuseWM2);
    weather.dry_bulb_c.assign(8760, 10);
    weather.has_snow.assign(8760, 0);
    days.resize(365);
    for (int day = 0; day < 365; ++day) {
      days[day].day_of_year = day + 1;
      days[day].today.date = days[day].tomorrow.date = static_cast<std::uint16_t>(day);
      days[day].first_weather_hour = 24 * day;
    }
  }

  Site(const std::filesystem::path& model, const std::filesystem::path& climate)
      : building(input::read_building(model)),
        weather(input::read_weather(climate)),
        days(input::simulated_days(building, input::whole_year(building), weather)) {}

  /// Watts on a surface's two sides.
  struct Heat {
    double outer = 0;
    double inner = 0;
  };

  /// By name, as the mean over `count` nodes.
  [[nodiscard]] std::map<std::string, Heat> absorbed(std::size_t first, std::size_t count = 1) const {
    const SolarModel model(building, weather, days);
    std::map<std::string, Heat> result;
    for (input::Index zone = 0; zone < std::ssize(building.zones); ++zone) {
      const ZoneSolar solar = model.zone(zone);
      for (std::size_t face = 0; face < building.zones[zone].surfaces.size(); ++face) {
        const input::Surface& surface = building.surfaces[building.zones[zone].surfaces[face]];
        Heat& heat = result[input::upper_case(surface.name)];
        for (std::size_t node = first; node < first + count; ++node) {
          const SolarTable& table = solar.tables[solar.shades.position(node, 0)];
          const double weight = surface.area_m2 / static_cast<double>(count);
          heat.outer += weight * table.absorbed_w_m2(model.nodes()[node], face);
          heat.inner += weight * table.absorbed_w_m2(model.nodes()[node], table.stride + face);
        }
      }
    }
    return result;
  }

  input::Building building;
  input::Weather weather;
  std::vector<input::Day> days;
};

/// The sum of the inner sides of the surfaces whose names start with `prefix`.
double inside_w(const std::map<std::string, Site::Heat>& heat, std::string_view prefix) {
  double sum = 0;
  for (const auto& [name, each] : heat) sum += name.starts_with(prefix) ? each.inner : 0;
  return sum;
}

TEST(Sunlight, PlacesAnHoursMeanAtItsMiddleAndIsDarkAtNight) {
  Site site(room("A", 0));
  site.weather.direct_normal_w_m2[12] = 1000;
  const Sunlight light = sunlight(site.building, site.weather, site.days, true);
  ASSERT_EQ(light.nodes().size(), 365U * kSolarNodesPerDay + 1);
  EXPECT_EQ(light.nodes()[kNoon].beam, 800);
  EXPECT_EQ(light.nodes()[kNoon + 1].beam, 1000);
  EXPECT_EQ(light.nodes()[2].beam + light.nodes()[2].dome + light.nodes()[2].ground, 0);
  EXPECT_EQ(light.nodes()[2].row, 0);
}

TEST(Sunlight, ReflectsMoreFromSnowUpToAllOfIt) {
  Site site(room("A", 0) + "Site:GroundReflectance:SnowModifier, 7, 1;");
  site.weather.has_snow.assign(8760, 1);
  const auto ground = [&](bool use_snow) {
    return sunlight(site.building, site.weather, site.days, use_snow).nodes()[kNoon].ground;
  };
  EXPECT_NEAR(ground(true) / ground(false), 1 / 0.2, 1e-5);
}

TEST(Sunlight, SharesDailyShadowsOnlyWithinTheSunsWidth) {
  const Site site(room("A", 0) + "ShadowCalculation, PolygonClipping, Periodic, 1;");
  const Sunlight year = sunlight(site.building, site.weather, site.days, true);
  EXPECT_LT(year.suns.size(), 365U * 24 / 3);
  for (std::size_t day = 0; day < 365; ++day) {
    const Sunlight alone = sunlight(site.building, site.weather, std::span(site.days).subspan(day, 1), true);
    const input::Point& a = year.suns[year.nodes()[day * kSolarNodesPerDay + kNoon].row].direction;
    const input::Point& b = alone.suns[alone.nodes()[kNoon].row].direction;
    EXPECT_LT(std::hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]) * 180 / std::numbers::pi, 0.53) << day;
  }
}

TEST(Sunlight, NeedsNoMoreForFurtherYearsOfTheSameWeather) {
  const Site site(room("A", 0));
  std::vector<input::Day> days;
  for (int year = 0; year < 3; ++year) days.insert(days.end(), site.days.begin(), site.days.end());
  const Sunlight one = sunlight(site.building, site.weather, site.days, true);
  const Sunlight three = sunlight(site.building, site.weather, days, true);
  EXPECT_EQ(three.suns.size(), one.suns.size());
  EXPECT_EQ(three.distinct_nodes.size(), one.distinct_nodes.size());
  EXPECT_EQ(three.nodes()[(2 * 365 + 100) * kSolarNodesPerDay + kNoon].ground,
            one.nodes()[100 * kSolarNodesPerDay + kNoon].ground);
}

TEST(SolarModel, GivesABlackRoofTheGlobalIrradiance) {
  const Site site(room("A", 0) + "ShadowCalculation, PolygonClipping, Periodic, 1;");
  const double noon_sine = std::sin((45 + 23.44) * std::numbers::pi / 180);
  EXPECT_NEAR(site.absorbed(171 * kSolarNodesPerDay + kNoon)["A ROOF"].outer / 16,
              kBeamWM2 * noon_sine + kDiffuseWM2, 1);
}

TEST(SolarModel, KeepsTheSameLightInABlackRoomWhereverTheBeamLands) {
  const auto traced = Site(room("A", 0) + window()).absorbed(kNoon);
  const auto simple = Site(room("A", 0) + window(), "FullExterior").absorbed(kNoon);
  EXPECT_NEAR(inside_w(traced, "A ") / inside_w(simple, "A "), 1, 1e-5);
  // The winter sun is 22 degrees high: it passes 4 m2 of glass nearly head-on and mostly meets the far wall.
  const double beam_w = 4 * kBeamWM2 * std::cos(22.5 * std::numbers::pi / 180) * 0.797;
  EXPECT_NEAR(simple.at("A FLOOR").inner - simple.at("A ROOF").inner, beam_w, 0.01 * beam_w);
  EXPECT_GT(traced.at("A N").inner, 0.6 * beam_w);
}

TEST(SolarModel, CastsShadowsThatFollowTheirScheduleButNotUnderMinimalShadowing) {
  const std::string objects = room("A", 0) + R"(
    Schedule:Compact, Leaves, , Through: 6/30, For: AllDays, Until: 24:00, 0.25, Through: 12/31, For: AllDays, Until: 24:00, 0.5;
    Shading:Site:Detailed, Canopy, Leaves, 4, -900,900,5, -900,-900,5, 900,-900,5, 900,900,5;)";
  const auto roof_w = [](const Site& site, std::size_t day) {
    return site.absorbed(day * kSolarNodesPerDay + kNoon)["A ROOF"].outer;
  };
  const Site open(objects, "MinimalShadowing");
  const Site covered(objects, "FullExterior");
  EXPECT_NEAR(roof_w(covered, 100) / roof_w(open, 100), 0.25, 1e-4);
  EXPECT_NEAR(roof_w(covered, 250) / roof_w(open, 250), 0.48, 0.02);  // The dome keeps the least value.
  EXPECT_NEAR(SolarModel(covered.building, covered.weather, covered.days).zone(0).open_sky_share[4], 0.25,
              1e-4);
}

TEST(SolarModel, HoldsNoTableForAZoneWithoutSun) {
  Site site(room("A", 0, "Grey"));
  for (input::Surface& surface : site.building.surfaces) surface.sun_exposed = false;
  const ZoneSolar solar = SolarModel(site.building, site.weather, site.days).zone(0);
  const SolarTable& table = solar.tables.at(0);
  EXPECT_FALSE(table.has_sun());
  EXPECT_TRUE(table.direct.empty());
  EXPECT_EQ(table.stride, 6U);
  EXPECT_FLOAT_EQ(table.lights.at(0).absorbed[6], 1.0F / 96);
}

TEST(SolarModel, PassesSunAndLampsThroughAWindowBetweenZonesAndLosesNone) {
  const std::string rooms = two_rooms("Grey") + R"(
    FenestrationSurface:Detailed, A Inner, Window, Glass, A N, B Inner, , , 1, 4, 3.5,4,3, 3.5,4,0.1, 0.5,4,0.1, 0.5,4,3;
    FenestrationSurface:Detailed, B Inner, Window, Glass, B S, A Inner, , , 1, 4, 0.5,4,3, 0.5,4,0.1, 3.5,4,0.1, 3.5,4,3;)";
  const Site dark(rooms);
  const SolarModel model(dark.building, dark.weather, dark.days);
  double lamp_w = 0;
  for (const input::Index zone : {0, 1}) {
    const SolarTable table = model.zone(zone).tables.at(0);
    const std::vector<input::Index>& surfaces = dark.building.zones[zone].surfaces;
    for (std::size_t face = 0; face < surfaces.size(); ++face) {
      lamp_w +=
          table.lights.at(0).absorbed[table.stride + face] * dark.building.surfaces[surfaces[face]].area_m2;
    }
  }
  EXPECT_NEAR(lamp_w, 1, 1e-5);

  const auto sunlit = Site(rooms + window()).absorbed(kNoon);
  const double entering_w = inside_w(Site(room("A", 0) + window()).absorbed(kNoon), "A ");
  EXPECT_GT(inside_w(sunlit, "B "), 0.3 * entering_w);
  EXPECT_LT(inside_w(sunlit, "A ") + inside_w(sunlit, "B "), entering_w);
  EXPECT_GT(inside_w(sunlit, "A ") + inside_w(sunlit, "B "), 0.95 * entering_w);
}

TEST(SolarModel, LetsTheBeamCrossAnAirBoundaryWithTheSameBitsOnAnyThread) {
  const Site site(two_rooms("Open") + window());
  const auto heat = site.absorbed(kNoon);
  EXPECT_GT(heat.at("B FLOOR").inner, 2 * heat.at("B ROOF").inner);
  const SolarModel model(site.building, site.weather, site.days);
  auto other = std::async(std::launch::async, [&] { return model.zone(0); });
  const ZoneSolar second = model.zone(1);
  const SolarModel again(site.building, site.weather, site.days);
  EXPECT_EQ(second.tables[0].direct, again.zone(1).tables[0].direct);
  EXPECT_EQ(other.get().tables[0].direct, again.zone(0).tables[0].direct);
}

TEST(SolarModel, AddsFacesForAFrameAndItsDividers) {
  const Site site(room("A", 0) + window("Wood") +
                  "WindowProperty:FrameAndDivider, Wood, 0.1, 0.05, 0, 4, 1, 0.5, 0.5, 0.9, DividedLite, "
                  "0.04, 1, 0, 0, 0, 8, 1, 1;");
  const SolarModel model(site.building, site.weather, site.days);
  const ZoneSolar solar = model.zone(0);
  const SolarTable& table = solar.tables[0];
  ASSERT_EQ(solar.face_count, 9U);
  ASSERT_EQ(table.windows.size(), 3U);
  const WindowPart& frame = table.windows[1];
  const WindowPart& divider = table.windows[2];
  EXPECT_NEAR(frame.area_m2 * frame.inner.convection_factor, 2.2 * 2.2 - 4, 1e-6);
  EXPECT_NEAR(frame.outer.convection_factor, 1 + 0.05 * (8 - 2 * 0.04) / 0.84, 1e-6);
  EXPECT_EQ(frame.inner.emissivity, 0);
  EXPECT_FLOAT_EQ(frame.resistance->at(0, 20), 0.25F);
  EXPECT_FLOAT_EQ(divider.resistance->at(0, 20), 0.125F);
  EXPECT_THAT(solar_warnings(site.building), ElementsAre(HasSubstr("\"Wood\"")));
  // The divider takes 2 % of the glass, and the frame's top throws a shadow 2 cm deep.
  EXPECT_NEAR(
      inside_w(site.absorbed(kNoon), "A ") / inside_w(Site(room("A", 0) + window()).absorbed(kNoon), "A "),
      0.97, 0.003);
}

std::string shade_control(std::string_view type, double setpoint) {
  return fmt::format(
      "WindowShadingControl, Blinds, A, 1, InteriorShade, Shaded, {}, , {}, No, No, , , , , , , Win;", type,
      setpoint);
}

TEST(SolarModel, DrawsAShadeWhileTheSunOnItsWindowIsStrong) {
  const Site site(room("A", 0) + window() + shade_control("OnIfHighSolarOnWindow", 400));
  const Site bare(room("A", 0) + window());
  const SolarModel model(site.building, site.weather, site.days);
  const ZoneSolar solar = model.zone(0);
  ASSERT_EQ(solar.tables.size(), 2U);
  EXPECT_GT(solar.tables[solar.shades.position(kNoon, 0)].windows[0].resistance->at(0, 20),
            10 * solar.tables[solar.shades.position(0, 0)].windows[0].resistance->at(0, 20));
  EXPECT_NEAR(inside_w(site.absorbed(kNoon), "A ") / inside_w(bare.absorbed(kNoon), "A "), 0.11, 0.01);
  const std::size_t summer_morning = 171 * kSolarNodesPerDay + 16;
  EXPECT_EQ(inside_w(site.absorbed(summer_morning), "A "), inside_w(bare.absorbed(summer_morning), "A "));
}

TEST(SolarModel, LeavesItToTheZoneToDrawAShadeThatFollowsItsState) {
  const auto is_drawn = [](std::string_view type, double setpoint, std::size_t node, float air_c,
                           float load_w) {
    const Site site(room("A", 0) + window() + shade_control(type, setpoint));
    const SolarModel model(site.building, site.weather, site.days);
    const ZoneSolar solar = model.zone(0);
    const std::size_t position = solar.shades.position(node, solar.shades.triggers.met(air_c, load_w));
    return solar.tables.at(position).windows[0].resistance->at(0, 20) > 0.03;
  };
  EXPECT_TRUE(is_drawn("OnIfHighZoneAirTemperature", 24, kNoon, 25, 0));
  EXPECT_FALSE(is_drawn("OnIfHighZoneAirTemperature", 24, kNoon, 23, -500));
  EXPECT_TRUE(is_drawn("OnIfHighZoneCooling", 100, kNoon, 23, -500));
  EXPECT_FALSE(is_drawn("OnIfHighZoneCooling", 100, kNoon, 25, -50));
  EXPECT_TRUE(is_drawn("OnNightIfHeatingAndOffDay", 0, 0, 20, 500));
  EXPECT_FALSE(is_drawn("OnNightIfHeatingAndOffDay", 0, 0, 20, 0));
  EXPECT_FALSE(is_drawn("OnNightIfHeatingAndOffDay", 0, kNoon, 20, 500));
}

TEST(SolarModel, WarnsOfWhatItApproximates) {
  EXPECT_TRUE(solar_warnings(Site(room("A", 0) + window()).building).empty());
  const std::string one_shade = room("A", 0) + window() + shade_control("OnIfHighZoneAirTemperature", 24);
  EXPECT_THAT(solar_warnings(Site(one_shade).building), ElementsAre(HasSubstr("\"Shaded\"")));
  const Site two_shades(one_shade + R"(
    FenestrationSurface:Detailed, East, Window, Glass, A E, , , , 1, 4, 4,1,3, 4,1,1, 4,3,1, 4,3,3;
    WindowShadingControl, Later, A, 2, InteriorShade, Shaded, OnIfHighZoneAirTemperature, , 26, No, No, , , , , , ,
      East;)");
  EXPECT_THAT(solar_warnings(two_shades.building),
              ElementsAre(HasSubstr("\"Shaded\""), HasSubstr("\"Later\":")));
}

TEST(SolarModel, AgreesWithEnergyPlusOnEachSurfaceOfAshrae140Cases) {
  SKIP_WITHOUT_SHARED_DATA();
  struct Expected {
    std::string surface;
    double outer_w;
    double inner_w;
  };
  // Means over the year, from EnergyPlus 25.2 at four steps an hour.
  const std::map<std::string, std::vector<Expected>> cases{
      {"Case600",
       {{"ROOF", 5472.6, 213.6}, {"EAST", 1178.9, 90.1}, {"SOUTH", 901.2, 24.1}, {"FLOOR", 0, 558.0}}},
      {"Case630",
       {{"EAST", 575.0, 21.8}, {"WEST", 520.1, 22.1}, {"NORTH", 648.3, 72.2}, {"FLOOR", 0, 273.7}}}};
  for (const auto& [name, surfaces] : cases) {
    const Site site(testing::shared_path("ashrae140/idf/" + name + ".idf"),
                    testing::shared_path("weather/725650TYCST.epw"));
    const auto heat = site.absorbed(0, 365 * kSolarNodesPerDay);
    for (const Expected& expected : surfaces) {
      const Site::Heat& found = heat.at("ZONE SURFACE " + expected.surface);
      EXPECT_NEAR(found.outer, expected.outer_w, 0.005 * expected.outer_w) << name << expected.surface;
      EXPECT_NEAR(found.inner, expected.inner_w, 0.005 * expected.inner_w) << name << expected.surface;
    }
  }
}

}  // namespace
}  // namespace heatfront::building
