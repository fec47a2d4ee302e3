// The sun, the sky, shadows and sun patches against almanac values, closed forms and ray casting.
#include "models/physics/solar/shadows.hpp"

#include <gtest/gtest.h>

#include <map>
#include <random>

#include "models/physics/solar/sun.hpp"
#include "models/physics/solar/sun_patches.hpp"

namespace heatfront::physics {
namespace {

constexpr Point kSouth{0, -1, 0};

Point unit(const Point& a) { return scaled(a, 1 / length(a)); }

/// In the plane y = `y`, facing south.
Polygon south_face(double left, double right, double bottom, double top, double y = 0) {
  return {{left, y, top}, {left, y, bottom}, {right, y, bottom}, {right, y, top}};
}

Caster sheet(const Polygon& vertices, std::int32_t transmittance = Caster::kOpaque) {
  const Point normal =
      unit(cross(difference(vertices[1], vertices[0]), difference(vertices[2], vertices[1])));
  return {vertices, normal, true, transmittance};
}

double lit_m2(const std::vector<Caster>& casters, const Polygon& wall, const Point& sun, double depth_m = 0,
              const std::vector<double>& transmittances = {}) {
  const Skyline skyline(casters);
  Shadows shadows(skyline, wall, kSouth);
  shadows.cast(unit(sun), transmittances);
  LitRegion region;
  shadows.light(shadows.frame().outline(wall), depth_m, region);
  return region.area();
}

TEST(Sun, FollowsTheAlmanac) {
  EXPECT_NEAR(std::asin(solar_date(172).sin_declination) / kRadiansPerDegree, 23.44, 0.1);
  EXPECT_NEAR(std::asin(solar_date(356).sin_declination) / kRadiansPerDegree, -23.44, 0.1);
  EXPECT_NEAR(60 * solar_date(42).equation_of_time_h, -14.2, 0.3);
  EXPECT_NEAR(60 * solar_date(308).equation_of_time_h, 16.4, 0.3);
}

TEST(Sun, RisesInTheEastAndCulminatesByLongitude) {
  const SunPath equinox({0, 0}, 40, -97.5, -7);  // Half an hour ahead of its time zone.
  const Point dawn = equinox.direction(SunPath::Hour(5.5));
  const Point noon = equinox.direction(SunPath::Hour(11.5));
  EXPECT_NEAR(dawn[0], 1, 1e-12);
  EXPECT_NEAR(noon[0], 0, 1e-12);
  EXPECT_NEAR(noon[1], -std::sin(40 * kRadiansPerDegree), 1e-12);
}

TEST(Sky, AddsUpOnTheHorizontalAndBrightensAroundAClearSun) {
  const SkyLight clear = perez_sky(900, 90, 0.8, 0);
  const SkyLight overcast = perez_sky(0, 90, 0.8, 0);
  EXPECT_NEAR(clear.circumsolar * 0.8 + clear.dome, 90, 1e-9);
  // Perez et al. (1990), table 6, at a zenith angle of 0.6435 and a brightness of 0.0831.
  EXPECT_NEAR(1 - clear.dome / 90, 0.678 - 0.327 * 0.0831 - 0.250 * 0.6435, 1e-3);
  EXPECT_NEAR(overcast.horizon / 90, -0.060 + 0.072 * 0.0831 - 0.022 * 0.6435, 1e-3);
}

TEST(Shadows, OfAnOverhangAreATrapezoid) {
  const Caster overhang = sheet({{0, 0, 3}, {0, -1, 3}, {4, -1, 3}, {4, 0, 3}});
  EXPECT_NEAR(lit_m2({overhang}, south_face(0, 4, 0, 3), {0.5, -1, 2}), 12 - 2 * (4 - 0.25), 1e-9);
}

TEST(Shadows, OfRevealsNarrowTheOpening) {
  EXPECT_NEAR(lit_m2({}, south_face(0, 2, 0, 1), {1, -1, 2}, 0.1), 1.9 * 0.8, 1e-9);
}

TEST(Shadows, MultiplyTheirTransmittances) {
  const std::vector<Caster> screens{sheet(south_face(0, 3, 0, 9, -1), 0),
                                    sheet(south_face(2, 4, 0, 9, -2), 1)};
  EXPECT_NEAR(lit_m2(screens, south_face(0, 4, 0, 1), {0, -1, 1}, 0, {0.5, 0.2}), 2 * 0.5 + 0.1 + 0.2, 1e-9);
}

TEST(Shadows, KeepTheNotchOfAPolygonThatIsNotConvex) {
  const Caster fork =
      sheet({{0, -1, 4}, {0, -1, 1}, {3, -1, 1}, {3, -1, 4}, {2, -1, 4}, {2, -1, 2}, {1, -1, 2}, {1, -1, 4}});
  EXPECT_NEAR(lit_m2({fork}, south_face(0, 3, 0, 3), {0, -1, 1}), 2, 1e-9);
}

bool ray_hits(const Point& origin, const Point& way, const Caster& triangle) {
  const Polygon& corners = triangle.vertices;
  const double distance = dot(difference(corners[0], origin), triangle.normal) / dot(way, triangle.normal);
  const Point hit = difference(origin, scaled(way, -distance));
  bool is_inside = distance > 0;
  for (std::size_t i = 0; i < 3; ++i) {
    const Point turn = cross(difference(corners[(i + 1) % 3], corners[i]), difference(hit, corners[i]));
    is_inside = is_inside && dot(turn, triangle.normal) > 0;
  }
  return is_inside;
}

TEST(Shadows, OfRandomTrianglesAgreeWithRayCasting) {
  std::mt19937 random(7);
  const auto between = [&](double low, double high) { return low + (high - low) * random() / 4294967296.0; };
  constexpr int kRays = 100;
  for (int scene = 0; scene < 30; ++scene) {
    std::vector<Caster> casters;
    const auto corner = [&] { return Point{between(-2, 6), between(-4, 1), between(-1, 6)}; };
    while (casters.size() < 8) casters.push_back(sheet({corner(), corner(), corner()}));
    const Point sun = unit({between(-1, 1), between(-1, -0.05), between(0.05, 1)});
    int lit_rays = 0;
    for (int ray = 0; ray < kRays * kRays; ++ray) {
      const int row = ray / kRays;
      const Point origin{4 * (ray % kRays + between(0, 1)) / kRays, 0, 3 * (row + between(0, 1)) / kRays};
      lit_rays += std::none_of(casters.begin(), casters.end(),
                               [&](const Caster& each) { return ray_hits(origin, sun, each); });
    }
    EXPECT_NEAR(lit_m2(casters, south_face(0, 4, 0, 3), sun) / 12, lit_rays / 1e4, 3e-3) << "scene " << scene;
  }
}

TEST(Shadows, OfALongOverhangHideTheSkyAsCrossedStringsSay) {
  const std::vector<Caster> overhang{sheet({{-500, 0, 2}, {-500, -1, 2}, {500, -1, 2}, {500, 0, 2}})};
  double seen = 0;
  for (const SkyPatch& patch : sky_patches()) {
    const double cosine = dot(patch.direction, kSouth);
    if (cosine > 1e-6)
      seen += patch.solid_angle_sr * cosine * lit_m2(overhang, south_face(0, 1, 0, 2), patch.direction) / 2;
  }
  EXPECT_NEAR(seen / std::numbers::pi, 0.5 - (2 + 1 - std::sqrt(5.0)) / 4, 0.004);
}

TEST(Skyline, JoinsAFacadeAndOffersItOnlyToWhatItCanShade) {
  std::vector<Caster> walls;
  for (int storey = 0; storey < 7; ++storey) {
    for (int bay = 0; bay < 13; ++bay)
      walls.push_back({south_face(bay, bay + 1, storey, storey + 1), kSouth});
  }
  const Skyline skyline(walls);
  ASSERT_EQ(skyline.casters().size(), 1U);
  EXPECT_EQ(skyline.casters()[0].vertices.size(), 4U);
  EXPECT_EQ(skyline.candidates(south_face(0, 1, 0, 1, -5), {0, 1, 0}).size(), 1U);
  EXPECT_TRUE(skyline.candidates(south_face(0, 1, 0, 1, -5), kSouth).empty());
  EXPECT_TRUE(skyline.candidates(south_face(0, 1, 8, 9, -5), {0, 1, 0}).empty());
  EXPECT_TRUE(skyline.candidates(south_face(0, 1, 0, 1, -500), {0, 1, 0}).empty());
}

std::map<int, double> patches_of(const std::vector<RoomSurface>& room, const Point& sun) {
  const Polygon window = south_face(1, 3, 0, 2);
  const PlaneFrame frame(window, kSouth);
  LitRegion lit;
  lit.add(frame.outline(window)[0]);
  SunPatches tracer(room, frame, lit.pieces()[0].box);
  tracer.cast(unit(sun));
  std::vector<SunPatch> patches;
  tracer.trace(lit, patches);
  std::map<int, double> areas_m2;
  for (const SunPatch& patch : patches) areas_m2[patch.surface] += patch.area_m2;
  return areas_m2;
}

TEST(SunPatches, FallOnFloorWallAndDoorAndStopAtTheNearestSurface) {
  constexpr Point kNorth{0, 1, 0};
  const RoomSurface door{3, kNorth, {south_face(0, 1.5, 0, 2, 3)}, {}};
  std::vector<RoomSurface> room{{1, {0, 0, -1}, {{{0, 0, 0}, {0, 3, 0}, {4, 3, 0}, {4, 0, 0}}}, {}},
                                {2, kNorth, {south_face(0, 4, 0, 3, 3)}, {door}}};
  std::map<int, double> areas_m2 = patches_of(room, {0, -2, 1});
  EXPECT_NEAR(areas_m2[1], 3, 1e-6);
  EXPECT_NEAR(areas_m2[2], 0.75, 1e-6);
  EXPECT_NEAR(areas_m2[3], 0.25, 1e-6);

  room.push_back({4, kNorth, {south_face(2, 4, 0, 3, 1)}, {}});
  areas_m2 = patches_of(room, {0, -2, 1});
  EXPECT_NEAR(areas_m2[1], 2, 1e-6);
  EXPECT_NEAR(areas_m2[2], 0.25, 1e-6);
  EXPECT_NEAR(areas_m2[4], 1.5, 1e-6);
}

}  // namespace
}  // namespace heatfront::physics
