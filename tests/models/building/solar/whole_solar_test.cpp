// The sun on the parts of a model, against that on the whole.
#include "models/building/solar/whole_solar.hpp"

#include <fmt/format.h>
#include <gmock/gmock.h>

#include <numbers>

#include "models/building/solar/solar_model.hpp"
#include "models/building/solar/table_budget.hpp"
#include "models/input/grid.hpp"
#include "models/input/made_up_weather.hpp"
#include "models/input/parts/model_in_parts.hpp"
#include "tests/support/files.hpp"
#include "tests/support/thread_ranks.hpp"

namespace heatfront::building {
namespace {

using input::Index;

constexpr int kHuts = 7;
constexpr int kCrowdedHut = 3;

/// Cubes of 4 m, from west to east, each with a recessed south window. Hut 5 has a window to hut 6.
std::string hut_idf(int hut) {
  const int west = hut < 6 ? 6 * hut : 34;
  const char* east_side = hut == 5 ? "Surface, W6, NoSun, NoWind" : "Outdoors, , , ";
  const char* west_side = hut == 6 ? "Surface, E5, NoSun, NoWind" : "Outdoors, , , ";
  return fmt::format(R"(
    Zone, Hut{0};
    BuildingSurface:Detailed, S{0}, Wall, Wall, Hut{0}, , Outdoors, , , , , 4, {1},0,4, {1},0,0, {2},0,0, {2},0,4;
    BuildingSurface:Detailed, E{0}, Wall, Wall, Hut{0}, , {3}, , 4, {2},0,4, {2},0,0, {2},4,0, {2},4,4;
    BuildingSurface:Detailed, N{0}, Wall, Wall, Hut{0}, , Outdoors, , , , , 4, {2},4,4, {2},4,0, {1},4,0, {1},4,4;
    BuildingSurface:Detailed, W{0}, Wall, Wall, Hut{0}, , {4}, , 4, {1},4,4, {1},4,0, {1},0,0, {1},0,4;
    BuildingSurface:Detailed, R{0}, Roof, Wall, Hut{0}, , Outdoors, , , , , 4, {1},4,4, {1},0,4, {2},0,4, {2},4,4;
    BuildingSurface:Detailed, F{0}, Floor, Wall, Hut{0}, , Ground, , NoSun, NoWind, , 4,
      {1},0,0, {1},4,0, {2},4,0, {2},0,0;
    FenestrationSurface:Detailed, G{0}, Window, Glass, S{0}, , , {5}, 1, 4,
      {1}.5,0.2,3, {1}.5,0.2,1, {6},0.2,1, {6},0.2,3;
  )",
                     hut, west, west + 4, east_side, west_side, hut == 0 ? "Frame" : "", west + 3);
}

/// Each hut's sunlight depends on something that only another has.
std::string huts_idf() {
  std::string text = R"(
    Version, 25.2;
    Building, Huts, 0, Country, , , FullInteriorAndExterior;
    GlobalGeometryRules, UpperLeftCorner, Counterclockwise, World;
    ShadowCalculation, PolygonClipping, Periodic, 1, , , , DetailedSkyDiffuseModeling;
    RunPeriod, Days, 1, 1, , 1, 3;
    Material:NoMass, Board, Rough, 2;
    Construction, Wall, Board;
    WindowMaterial:Glazing, Pane, SpectralAverage, , 0.003, 0.8, 0.08, 0.08, 0.9, 0.08, 0.08, 0, 0.84, 0.84, 1;
    Construction, Glass, Pane;
    WindowMaterial:Shade, Cloth, 0.2, 0.5, 0.2, 0.5, 0.9, 0, 0.003, 0.1;
    WindowProperty:FrameAndDivider, Frame, 0.05, , , 2, , , , , , , , , , , , , , , , 0.6;
    Schedule:Compact, Morning, , Through: 12/31, For: AllDays, Until: 11:00, 0.7, Until: 24:00, 0.2;
    Schedule:Constant, Half, , 0.5;
    Shading:Site:Detailed, Hedge, Half, 4, 0,-3,4, 0,-3,0, 12,-3,0, 12,-3,4;
    Shading:Zone:Detailed, Awning, S1, Morning, 4, 2,0,3.5, 2,-2,3.5, 16,-2,3.5, 16,0,3.5;
    Window:Interzone, Inner5, Glass, E5, Inner6, 1, 1, 1, 2, 2;
    Window:Interzone, Inner6, Glass, W6, Inner5, 1, 1, 1, 2, 2;
    WindowShadingControl, Blind, Hut3, 1, InteriorShade, , AlwaysOn, , , No, No, Cloth, , , , , , G3;
  )";
  for (int hut = 0; hut < kHuts; ++hut) text += hut_idf(hut);
  for (int piece = 0; piece < 900; ++piece)
    text += fmt::format("InternalMass, Shelf{}, Wall, Hut{}, , 0.1;\n", piece, kCrowdedHut);
  // Of so many vertices that its shadow is sampled by rays.
  constexpr int kVertices = 300;
  text += fmt::format("Shading:Site:Detailed, Disc, , {}", kVertices);
  for (int at = 0; at < kVertices; ++at) {
    const double angle = 2 * std::numbers::pi * at / kVertices;
    text += fmt::format(", {},-4,{}", 30 + 3 * std::cos(angle), 4 + 3 * std::sin(angle));
  }
  return text + ";\n";
}

class SunInParts : public ::testing::TestWithParam<int> {
 protected:
  /// The zones are dealt in turn, backwards, so that no part has the whole's numbers.
  void on_parts(const std::function<void(input::Building&, sync::Transport&)>& check) const {
    testing::on_thread_ranks(GetParam(), [&](sync::Transport& transport) {
      const auto model = input::ModelInParts::open(path_, input::Quirks::kFollowed, transport);
      ASSERT_NE(model, nullptr);
      std::vector<Index> own;
      for (Index zone = 0; zone < kHuts; ++zone) {
        if ((kHuts - zone) % transport.size() == transport.rank()) own.push_back(zone);
      }
      input::Building part = model->read(own);
      agree_on_solar(part, transport);
      check(part, transport);
    });
  }

  testing::ScratchFolder folder_;
  std::filesystem::path path_ = folder_.write("huts.idf", huts_idf());
  input::Building whole_ = input::read_building(path_);
};

void expect_same_bits(const ZoneSolar& got, const ZoneSolar& expected) {
  EXPECT_EQ(got.open_sky_share, expected.open_sky_share);
  ASSERT_EQ(got.tables.size(), expected.tables.size());
  for (std::size_t at = 0; at < got.tables.size(); ++at) {
    EXPECT_TRUE(got.tables[at].has_sun());
    EXPECT_TRUE(got.tables[at].direct == expected.tables[at].direct);
    EXPECT_EQ(got.tables[at].diffuse, expected.tables[at].diffuse);
  }
}

TEST_P(SunInParts, AnOwnZoneHasTheBitsOfTheWhole) {
  const input::Weather weather = input::parse_weather(input::made_up_epw(), "w.epw");
  const std::vector<input::Day> days = input::simulated_days(whole_, whole_.run_periods[0], weather);
  const SolarModel of_whole(whole_, weather, days);
  ASSERT_GT(affordable_update_days(whole_, 365), 1);
  on_parts([&](const input::Building& part, sync::Transport& /*transport*/) {
    EXPECT_EQ(affordable_update_days(part, 365), affordable_update_days(whole_, 365));
    EXPECT_EQ(sunlight_settings(part, true), sunlight_settings(whole_, true));
    const SolarModel of_part(part, weather, days);
    for (const Index zone : part.part->own_zones) {
      SCOPED_TRACE(part.zones[zone].name);
      expect_same_bits(of_part.zone(zone), of_whole.zone(input::number_in_whole(part, zone)));
    }
  });
}

TEST_P(SunInParts, TheWarningsAreThoseOfTheWhole) {
  std::vector<std::string> expected = solar_warnings(whole_);
  std::ranges::copy(table_budget_warnings(whole_), std::back_inserter(expected));
  for (const char* object : {"Cloth", "Frame", "Inner5\", \"Inner6", "Awning", "Hut3"})
    ASSERT_THAT(expected, ::testing::Contains(::testing::HasSubstr(object)));
  on_parts([&](const input::Building& part, sync::Transport& transport) {
    EXPECT_EQ(whole_solar_warnings(part, transport), transport.rank() == 0 ? expected : decltype(expected)());
  });
}

// With nine, some ranks have no zone.
INSTANTIATE_TEST_SUITE_P(Ranks, SunInParts, ::testing::Values(2, 3, 9));

TEST(SolarTable, KeepsEveryRowsValuesWithOneCopyOfTheDarkOnes) {
  constexpr int kRows = 12;
  SolarTable full{1, std::vector<float>(std::size_t{4} * kRows), {0, 0, 0, 0, 0, 0}, {}, {}};
  full.direct[4 * 3 + 1] = 0.5F;
  full.direct[4 * 8 + 3] = 0.25F;
  SolarTable table = full;
  table.share_dark_rows();
  EXPECT_EQ(table.direct.size(), 4 * 3);
  for (int row = 0; row < kRows; ++row) {
    EXPECT_TRUE(std::equal(full.beam(row), full.beam(row) + 2, table.beam(row))) << row;
    EXPECT_TRUE(std::equal(full.circumsolar(row), full.circumsolar(row) + 2, table.circumsolar(row))) << row;
  }
}

}  // namespace
}  // namespace heatfront::building
