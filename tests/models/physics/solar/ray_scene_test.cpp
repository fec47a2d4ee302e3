// Rays and beams against closed forms and clipping, and how their work grows.
#include "models/physics/solar/ray_scene.hpp"

#include <gtest/gtest.h>

#include <random>

#include "models/physics/solar/shadows.hpp"

namespace heatfront::physics {
namespace {

constexpr Point kFacingSouth{0, -1, 0};

class Draws {
 public:
  double between(double low, double high) { return low + (high - low) * random_() / 4294967296.0; }

 private:
  std::mt19937 random_{11};
};

Point normalized(const Point& a) { return scaled(a, 1 / length(a)); }

/// Triangles of about that size, south of the plane y = 0. Every other one has the first transmittance.
std::vector<Caster> foliage(int count, double size_m) {
  Draws draws;
  std::vector<Caster> leaves;
  for (int leaf = 0; leaf < count; ++leaf) {
    const Point middle{draws.between(-3, 7), draws.between(-3, -1), draws.between(0, 8)};
    Polygon corners(3, middle);
    for (Point& corner : corners) {
      for (double& coordinate : corner) coordinate += draws.between(-size_m, size_m);
    }
    const Point normal =
        normalized(cross(difference(corners[1], corners[0]), difference(corners[2], corners[0])));
    leaves.push_back({corners, normal, true, leaf % 2 == 0 ? Caster::kOpaque : 0});
  }
  return leaves;
}

TEST(Outline, KnowsTheInsideOfAStarWithAHole) {
  constexpr int kVertices = 10'000;
  constexpr double kStepRad = 2 * std::numbers::pi / kVertices;
  const auto radius = [](int vertex) { return vertex % 2 == 0 ? 3.0 : 1.0; };
  std::vector<std::vector<PlanePoint>> polygons{{{-0.5, -0.5}, {0.5, -0.5}, {0.5, 0.5}, {-0.5, 0.5}}, {}};
  for (int at = 0; at < kVertices; ++at)
    polygons[1].push_back({radius(at) * std::cos(at * kStepRad), radius(at) * std::sin(at * kStepRad)});
  const Outline star(polygons);

  Draws draws;
  for (int trial = 0; trial < 20'000; ++trial) {
    const double steps = draws.between(0, kVertices);
    const double distance = draws.between(0, 3.5);
    const PlanePoint point{distance * std::cos(steps * kStepRad), distance * std::sin(steps * kStepRad)};
    // A straight line in polar coordinates.
    const int before = static_cast<int>(steps);
    const double edge = std::sin(kStepRad) / (std::sin((before + 1 - steps) * kStepRad) / radius(before) +
                                              std::sin((steps - before) * kStepRad) / radius(before + 1));
    ASSERT_EQ(star.contains(point), distance < edge && std::max(std::abs(point.x), std::abs(point.y)) > 0.5);
  }
}

TEST(RayScene, RaysAndBeamsFindTheShadowsThatClippingFinds) {
  const Skyline skyline(foliage(600, 0.4));
  const RayScene scene(skyline.true_casters());
  const Polygon wall{{0, 0, 3}, {0, 0, 0}, {4, 0, 0}, {4, 0, 3}};
  const std::vector<double> transmittances{0.4};
  Shadows shadows(skyline, wall, kFacingSouth);
  const std::vector<Convex> outline = shadows.frame().outline(wall);
  Draws draws;
  for (int trial = 0; trial < 10; ++trial) {
    const Point sun = normalized({draws.between(-1, 1), draws.between(-1, -0.3), draws.between(0.05, 1)});
    LitRegion region;
    shadows.cast(sun, transmittances);
    shadows.light(outline, 0, region);
    const double clipped_m2 = region.area();
    ASSERT_LT(clipped_m2, 11);

    double light = 0;
    std::size_t visits = 0;
    for (int row = 0; row < 100; ++row) {
      for (int column = 0; column < 100; ++column)
        light += scene.transmittance({{0.04 * (column + 0.5), 0, 0.03 * (row + 0.5)}, sun}, transmittances,
                                     visits);
    }
    EXPECT_NEAR(light / 1e4, clipped_m2 / 12, 5e-3);

    std::vector<std::uint32_t> found;
    EXPECT_FALSE(scene.in_beam(shadows.frame(), outline[0].box(), sun, 10, found));
    ASSERT_TRUE(scene.in_beam(shadows.frame(), outline[0].box(), sun, 400, found));
    shadows.cast_only(skyline, found, outline[0].box(), sun, transmittances);
    shadows.light(outline, 0, region);
    EXPECT_NEAR(region.area(), clipped_m2, 1e-6);
    EXPECT_FALSE(shadows.try_light(outline, 0, 20, region));
  }
}

TEST(RayScene, ARayStopsAtTheNearestFaceThatItRunsAgainst) {
  const auto square = [](double y, const Point& normal) {
    return Caster{{{0, y, 1}, {0, y, 0}, {1, y, 0}, {1, y, 1}}, normal};
  };
  const RayScene scene(std::vector{square(5, kFacingSouth), square(1, {0, 1, 0}), square(3, kFacingSouth),
                                   square(-1, kFacingSouth)});
  std::size_t visits = 0;
  EXPECT_EQ(scene.first_hit({{0.5, 0, 0.5}, {0, 1, 0}}, visits), 2U);
  EXPECT_EQ(scene.first_hit({{0.5, 0, 0.5}, {0, 1, 0}, 4}, visits), 0U);
  EXPECT_FALSE(scene.first_hit({{1.5, 0, 0.5}, {0, 1, 0}}, visits));
}

TEST(RayScene, CopiesOfAnOpaquePolygonCostNothingAndTranslucentOnesAllCount) {
  Caster triangle{{{0, 1, 1}, {0, 1, 0}, {1, 1, 0}}, kFacingSouth, true};
  const std::vector<double> transmittances{0.5};
  std::size_t visits = 0;
  EXPECT_EQ(RayScene(std::vector(1000, triangle)).transmittance({{0.9, 0, 0.9}, {0, 1, 0}}, {}, visits), 1);
  EXPECT_EQ(visits, 1U);
  triangle.transmittance = 0;
  EXPECT_EQ(
      RayScene(std::vector(3, triangle)).transmittance({{0.1, 0, 0.1}, {0, 1, 0}}, transmittances, visits),
      0.125);
}

TEST(RayScene, TenTimesThePolygonsCostARayLessThanThreeTimesTheWork) {
  const auto visits_among = [](int count) {
    const RayScene scene(foliage(count, 10 / std::sqrt(count)));
    const std::vector<double> transmittances{0.4};
    std::size_t visits = 0;
    double light = 0;
    for (int ray = 0; ray < 1000; ++ray)
      light += scene.transmittance({{0.004 * ray, 0, 1}, normalized({0.3, -1, 0.5})}, transmittances, visits);
    EXPECT_GT(light, 100);
    return visits;
  };
  EXPECT_LT(visits_among(50'000), 3 * visits_among(5'000));
}

/// The four walls of a box on the ground.
void add_house(double west, double south, double width_m, double height_m, std::vector<Caster>& casters) {
  const std::array<Point, 4> corners{{{west, south, 0},
                                      {west + width_m, south, 0},
                                      {west + width_m, south + width_m, 0},
                                      {west, south + width_m, 0}}};
  for (std::size_t at = 0; at < 4; ++at) {
    const Point& a = corners[at];
    const Point& b = corners[(at + 1) % 4];
    casters.push_back(
        {{{a[0], a[1], height_m}, a, b, {b[0], b[1], height_m}}, normalized({b[1] - a[1], a[0] - b[0], 0})});
  }
}

/// Square rings of houses, 20 m apart, around an empty plot at the origin. Those of the first four are tall.
std::vector<Caster> town(int rings) {
  std::vector<Caster> casters;
  for (int east = -rings; east <= rings; ++east) {
    for (int north = -rings; north <= rings; ++north) {
      const int ring = std::max(std::abs(east), std::abs(north));
      const int height_m = ring <= 4 ? 8 + (13 * (east + 4) + 7 * (north + 4)) % 31 : 6;
      if (ring > 0) add_house(20.0 * east, 20.0 * north, 9, height_m, casters);
    }
  }
  return casters;
}

const Polygon kWallOnPlot{{0, 0, 5}, {0, 0, 1}, {8, 0, 1}, {8, 0, 5}};

TEST(ShadowSearch, LightsTheSameAreaAsAListToTheLastBit) {
  const Skyline skyline(town(12));
  ASSERT_TRUE(skyline.is_district());
  const RayScene scene(skyline.true_casters());
  Shadows listed(skyline, kWallOnPlot, kFacingSouth);
  Shadows searched(skyline, kWallOnPlot, kFacingSouth, 40);
  ASSERT_FALSE(searched.are_listed());
  const std::vector<Convex> outline = listed.frame().outline(kWallOnPlot);

  Draws draws;
  std::array<int, 3> dark_part_and_open{};
  for (int trial = 0; trial < 2000; ++trial) {
    const Point sun = normalized({draws.between(-1, 1), draws.between(-1, -0.05), draws.between(0.01, 1)});
    listed.cast(sun, {});
    ASSERT_TRUE(searched.search(skyline, scene, outline[0].box(), sun, {}));
    std::array<LitRegion, 2> lit;
    listed.light(outline, 0, lit[0]);
    searched.light(outline, 0, lit[1]);
    ASSERT_EQ(lit[1].area(), lit[0].area());
    ++dark_part_and_open[static_cast<std::size_t>(std::ceil(lit[0].area() / 31.999))];
  }
  for (const int suns : dark_part_and_open) EXPECT_GT(suns, 50);
}

TEST(ShadowSearch, MeetsNoMoreCastersForFarLowHouses) {
  const PlaneFrame frame(kWallOnPlot, kFacingSouth);
  const auto met_and_candidates = [&](int rings) {
    const Skyline skyline(town(rings));
    const RayScene scene(skyline.true_casters());
    std::size_t met = 0;
    for (const SkyPatch& patch : sky_patches()) {
      if (dot(patch.direction, kFacingSouth) < 0.01) continue;
      scene.along_beam(frame, frame.outline(kWallOnPlot)[0].box(), patch.direction,
                       [&](std::uint32_t /*caster*/) { return ++met > 0; });
    }
    return std::pair(met, skyline.candidates(kWallOnPlot, kFacingSouth).size());
  };
  const auto [few_met, few_candidates] = met_and_candidates(4);
  const auto [many_met, many_candidates] = met_and_candidates(30);
  EXPECT_GT(many_candidates, 5 * few_candidates);
  EXPECT_GT(few_met, 0);
  EXPECT_EQ(many_met, few_met);
}

}  // namespace
}  // namespace heatfront::physics
