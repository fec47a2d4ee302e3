// From footprints to zones, shared walls and shadows.
#include <numbers>
#include <random>

#include "models/district/idf_writer.hpp"
#include "models/input/building.hpp"
#include "tests/models/district/samples.hpp"

namespace heatfront::testing {
namespace {

using district::area_m2;
using district::FloorPlan;
using input::Boundary;
using input::SurfaceClass;

/// The generated model of the first feature, as it is read back.
input::Building model_of(const std::vector<std::string>& features, bool may_multiply = true) {
  static const input::Archetypes archetypes(input::Archetypes::built_in_csv(), "built in");
  static const input::Weather weather = input::parse_weather(short_epw(1), "w.epw");
  input::District read = input::parse_geojson(collection(features), "d.json");
  const district::City city(read.buildings, archetypes);
  if (!read.buildings[0].problem.empty()) throw std::runtime_error(read.buildings[0].problem);
  return input::parse_building(
      district::building_idf("b", city.block(0), city.neighbours(0), weather, may_multiply), "b.idf");
}

double surfaces_m2(const input::Building& building, SurfaceClass kind, Boundary boundary) {
  double sum = 0;
  for (const input::Surface& surface : building.surfaces) {
    if (surface.surface_class != kind || surface.boundary != boundary) continue;
    sum += surface.gross_area_m2 * building.zones[surface.zone].multiplier;
  }
  return sum;
}

double floors_m2(const input::Building& building) {
  double sum = 0;
  for (const input::Zone& zone : building.zones) sum += zone.floor_area_m2 * zone.multiplier;
  return sum;
}

TEST(FloorPlan, ARectangleHasFourTrapezoidsAndACore) {
  constexpr double kDepth = district::kPerimeterDepthM;
  const FloorPlan plan = district::plan_floor({box(0, 0, 40, 20)});
  const std::map<std::string, double> expected{{"South", kDepth * (40 - kDepth)},
                                               {"North", kDepth * (40 - kDepth)},
                                               {"East", kDepth * (20 - kDepth)},
                                               {"West", kDepth * (20 - kDepth)},
                                               {"Core", (40 - 2 * kDepth) * (20 - 2 * kDepth)}};
  ASSERT_EQ(plan.zones.size(), 5);
  for (const FloorPlan::Zone& zone : plan.zones) EXPECT_NEAR(zone.share * 800, expected.at(zone.name), 0.01);
  EXPECT_EQ(plan.partitions.size(), 8);
  EXPECT_EQ(plan.zones[plan.outer_walls.back().zone].name, "South");
  EXPECT_EQ(plan.outer_walls.back().edge.outward().y, -1);
}

TEST(FloorPlan, ANarrowOneHasNoCoreAndASmallOneIsOneZone) {
  EXPECT_EQ(district::plan_floor({box(0, 0, 40, 9.5)}).zones.size(), 4);
  EXPECT_EQ(district::plan_floor({box(0, 0, 8, 10)}).zones.size(), 1);
}

TEST(GeneratedModel, HasTheAreasOfACourtyardBlock) {
  const input::Building block = model_of(
      {feature(R"("levels":10,"height":30,"use":"office")", {box(0, 0, 50, 40), box(15, 15, 20, 10)})});
  EXPECT_NEAR(floors_m2(block), 10 * 1800, 1);
  EXPECT_NEAR(surfaces_m2(block, SurfaceClass::kRoof, Boundary::kOutdoors), 1800, 0.5);
  EXPECT_NEAR(surfaces_m2(block, SurfaceClass::kFloor, Boundary::kGround), 1800, 0.5);
  EXPECT_NEAR(surfaces_m2(block, SurfaceClass::kWall, Boundary::kOutdoors), 30 * 240, 1);
  EXPECT_NEAR(surfaces_m2(block, SurfaceClass::kWindow, Boundary::kOutdoors), 0.33 * 30 * 240, 1);
  EXPECT_LT(block.zones.size(), 50);
  EXPECT_EQ(block.shading.size(), 4);  // The courtyard's walls stand in for the storeys that are left out.
  EXPECT_TRUE(block.warnings.empty());
}

TEST(GeneratedModel, BasementsLieInTheGround) {
  const input::Building house = model_of({feature(
      R"("number_of_stories":3,"number_of_stories_above_ground":2,"height":6)", {box(0, 0, 10, 8)})});
  EXPECT_NEAR(floors_m2(house), 240, 0.1);
  EXPECT_NEAR(surfaces_m2(house, SurfaceClass::kWall, Boundary::kGround), 3 * 36, 0.1);
}

TEST(GeneratedModel, AWallIsAdiabaticAsFarAndAsHighAsItsNeighbour) {
  const std::string tower = feature(R"("levels":8,"height":24)", {box(0, 0, 20, 20)});
  const auto shared_m2 = [&](double gap_m) {
    return surfaces_m2(model_of({tower, feature(R"("height":10)", {box(20 + gap_m, 5, 10, 30)})}),
                       SurfaceClass::kWall, Boundary::kAdiabatic);
  };
  EXPECT_NEAR(shared_m2(0), 15 * 10, 0.1);
  EXPECT_NEAR(shared_m2(0.2), 15 * 10, 0.1);
  EXPECT_NEAR(shared_m2(-0.2), 15 * 10, 0.1);
  EXPECT_EQ(shared_m2(1), 0);
}

TEST(GeneratedModel, OnlyTheSkylineShades) {
  const input::Building house = model_of(
      {feature(R"("height":6)", {box(0, 0, 10, 10)}), feature(R"("height":30)", {box(-40, -30, 90, 10)}),
       feature(R"("height":20)", {box(0, -60, 10, 10)}), feature(R"("height":10)", {box(0, 500, 10, 10)})});
  ASSERT_EQ(house.shading.size(), 1);
  for (const input::Point& corner : house.shading[0].vertices) EXPECT_NEAR(corner[1], -20, 0.01);
}

TEST(GeneratedModel, MultipliersEndWhereTheShadeChanges) {
  const std::string tower = feature(R"("levels":20,"height":60)", {box(0, 0, 20, 20)});
  EXPECT_EQ(model_of({tower}).zones.size(), 4 * 5);
  EXPECT_EQ(model_of({tower}, false).zones.size(), 20 * 5);
  const input::Building shaded =
      model_of({tower, feature(R"("height":40)", {box(-30, -30, 80, 80), box(-8, -8, 36, 36)})});
  EXPECT_GT(shaded.zones.size(), 5 * 5);
  EXPECT_NEAR(floors_m2(shaded), 20 * 400, 1);
}

/// Stars with spikes and notches of all widths, some around a courtyard.
TEST(GeneratedModel, AnyOutlineIsTiledByItsZones) {
  std::mt19937 chance(7);
  const auto uniform = [&](double least, double most) {
    return least + (most - least) * (chance() / 4294967296.0);
  };
  int with_core = 0;
  for (int trial = 0; trial < 150; ++trial) {
    Shape rings(1);
    const int corners = 4 + trial % 30;
    const double radius_m = uniform(6, 60);
    for (int at = 0; at < corners; ++at) {
      const double angle = 2 * std::numbers::pi * (at + uniform(0, 0.9)) / corners;
      rings[0].push_back(uniform(0.4, 1) * radius_m * district::Vec{std::cos(angle), std::sin(angle)});
    }
    double expected_m2 = area_m2(rings);
    if (corners > 12 && trial % 3 == 0) {
      expected_m2 -= area_m2(rings.emplace_back(box(0, 0, radius_m / 5, radius_m / 6)));
    }
    SCOPED_TRACE(trial);
    const input::Building model = model_of({feature(R"("levels":2)", rings)});
    EXPECT_NEAR(floors_m2(model), 2 * expected_m2, 1e-3 * expected_m2);
    EXPECT_NEAR(surfaces_m2(model, SurfaceClass::kRoof, Boundary::kOutdoors), expected_m2,
                0.04 * expected_m2);
    EXPECT_THAT(model.warnings, ::testing::IsEmpty());
    with_core += model.zones.back().name.ends_with("Core") ? 1 : 0;
  }
  EXPECT_GT(with_core, 110);
}

}  // namespace
}  // namespace heatfront::testing
