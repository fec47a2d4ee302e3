// A zone of very many surfaces, shadows or vertices against a plain one that is physically the same, and
// which takes the matrix of all pairs and exact clipping.
#include <gmock/gmock.h>

#include <cmath>
#include <numbers>

#include "models/building/solar/sunlight.hpp"
#include "models/input/error.hpp"
#include "tests/models/building/large_room.hpp"
#include "tests/models/building/simulation.hpp"

namespace heatfront::testing {
namespace {

Simulated run_finely(const LargeRoom& room) {
  building::RunOptions options;
  options.quantum_k = 0.02;
  return simulate(room.building(), made_up_weather(), options);
}

double apart_k(const LargeRoom& a, const LargeRoom& b) {
  return rms_difference_k(run_finely(a), run_finely(b));
}

/// A level polygon over the windows, with a vertex at each of these radii in turn.
std::string round_canopy(int vertices, double even_m, double odd_m, const std::string& transmittance = "") {
  std::string text =
      fmt::format("Shading:Site:Detailed,Canopy {} {},{},{}", vertices, even_m, transmittance, vertices);
  for (int at = 0; at < vertices; ++at) {
    const double angle = 2 * std::numbers::pi * at / vertices;
    const double radius_m = at % 2 == 0 ? even_m : odd_m;
    text += fmt::format(",{},{},3.5", 5 + radius_m * std::cos(angle), radius_m * std::sin(angle) - 1);
  }
  return text + ";";
}

TEST(LargeZone, ManyWindowsGiveWhatTwoGive) {
  const Simulated many = run_finely(LargeRoom().close().windows(2000));
  EXPECT_LT(rms_difference_k(many, run_finely(LargeRoom().close().windows(2))), 0.02);
  EXPECT_LT(std::abs(many.summary.run.energy_balance_error), 1e-3);
}

TEST(LargeZone, ManyFloorTilesGiveWhatFewGive) {
  // Sun patches warm small tiles unevenly, so both floors need tiles.
  EXPECT_LT(apart_k(LargeRoom().close(40).windows(2), LargeRoom().close(10).windows(2)), 0.05);
}

TEST(LargeZone, RadiatesThroughAnAirBoundaryAsASmallOneDoes) {
  const auto with_annex = [](int windows) {
    return LargeRoom()
        .floor(1)
        .windows(windows)
        .add("Zone,Annex,,,,,,,3,60;")
        .wall("Opening", "Room", 10, 6, 0, 6, "Open", "Zone,Annex")
        .wall("Annex east", "Annex", 10, 6, 10, 8)
        .wall("Annex north", "Annex", 10, 8, 0, 8)
        .wall("Annex west", "Annex", 0, 8, 0, 6);
  };
  EXPECT_LT(apart_k(with_annex(300), with_annex(2)), 0.03);
}

TEST(LargeZone, AnAwningInManyPartsShadesManyWindowsAsOneDoes) {
  const LargeRoom whole = LargeRoom().close().windows(2).screen(0, 10, 2.2, 3, -0.3);
  LargeRoom parts = LargeRoom().close().windows(400);
  // Every other part stands a little apart, so that they are not joined.
  for (int at = 0; at < 500; ++at)
    parts.screen(0.02 * at, 0.02 * at + 0.0199, 2.2 + 0.002 * (at % 2), 3, -0.3);
  EXPECT_LT(apart_k(parts, whole), 0.05);
  EXPECT_GT(apart_k(whole, LargeRoom().close().windows(2)), 0.5);
}

TEST(LargeZone, AFineLatticeShadesAsATranslucentSheetDoes) {
  // Rails and posts each leave the root of a half open.
  constexpr int kBars = 1500;
  const double covered = 1 - std::sqrt(0.5);
  LargeRoom lattice = LargeRoom().close().windows(2, 0.2);
  for (int at = 0; at < kBars; ++at) {
    lattice.screen(-5, 15, 6.0 * at / kBars, 6 * (at + covered) / kBars, -1);
    lattice.screen(20.0 * at / kBars - 5, 20 * (at + covered) / kBars - 5, 0, 6, -1);
  }
  const LargeRoom sheet = LargeRoom().close().windows(2, 0.2).screen(-5, 15, 0, 6, -1, "Half");
  EXPECT_LT(apart_k(lattice, sheet), 0.05);
  EXPECT_GT(apart_k(sheet, LargeRoom().close().windows(2, 0.2)), 1);
}

TEST(LargeZone, ACanopyOfManyVerticesShadesAsOneOfFewDoes) {
  const LargeRoom plain = LargeRoom().close().windows(2);
  const LargeRoom few = LargeRoom(plain).add(round_canopy(100, 3, 3));
  EXPECT_LT(apart_k(LargeRoom(plain).add(round_canopy(10'000, 3, 3)), few), 0.03);
  EXPECT_GT(apart_k(few, plain), 1);
  // Spikes cover the same share of each circle, however many they are.
  EXPECT_LT(
      apart_k(LargeRoom(plain).add(round_canopy(10'000, 5, 2)), LargeRoom(plain).add(round_canopy(48, 5, 2))),
      0.05);
}

TEST(LargeZone, AFinelyDividedCurveKeepsItsArea) {
  std::string text = "BuildingSurface:Detailed,Disc,Floor,Brick,Room,,Ground,,NoSun,NoWind,,10000";
  for (int at = 0; at < 10'000; ++at)
    text += fmt::format(",{},{},0", std::sin(at * std::numbers::pi / 5000),
                        std::cos(at * std::numbers::pi / 5000));
  EXPECT_NEAR(LargeRoom().add(text + ";").building().zones[0].floor_area_m2, std::numbers::pi, 1e-3);
}

TEST(LargeZone, DailyShadowsGiveWayWithAWarningOnlyWhereTheirTablesWouldNotFit) {
  const auto daily = [](int windows) {
    return LargeRoom()
        .close()
        .windows(windows)
        .add("ShadowCalculation,PolygonClipping,Periodic,1;")
        .building();
  };
  const auto suns = [](const input::Building& model, int day_count) {
    std::vector<input::Day> days(day_count);
    for (int day = 0; day < day_count; ++day) {
      days[day].day_of_year = day + 1;
      days[day].month = 1;
      days[day].first_weather_hour = 24 * day;
    }
    return building::sunlight(model, made_up_weather(), days, true).suns.size();
  };
  const input::Building few = daily(2);
  const input::Building many = daily(20'000);
  EXPECT_EQ(suns(many, 30), suns(few, 30));
  // Three tables of 16 bytes for each face and sun.
  constexpr double kBytesPerSun = 3 * 16 * 20'000;
  EXPECT_GT(static_cast<double>(suns(few, 365)) * kBytesPerSun, 1.5e9);
  EXPECT_LT(static_cast<double>(suns(many, 365)) * kBytesPerSun, 1.2e9);

  const auto warns = ::testing::Contains(::testing::HasSubstr("Zone \"Room\" (line 1): it has 20006 faces"));
  EXPECT_THAT(building::model_warnings(many), warns);
  EXPECT_THAT(building::model_warnings(few),
              ::testing::Each(::testing::Not(::testing::HasSubstr("faces, so"))));
}

TEST(LargeZone, TooManyZonesInOneEnclosureAreRefusedByName) {
  LargeRoom room = LargeRoom().close();
  for (int at = 0; at < 250; ++at) {
    const std::string zone = fmt::format("Bay {}", at);
    room.add("Zone," + zone + ";")
        .wall(zone + " wall", zone, 0, 7, 1, 7)
        .wall(zone + " opening", zone, 0, 8, 1, 8, "Open", "Zone,Room");
  }
  EXPECT_THAT([&] { return room.building(); },
              ::testing::ThrowsMessage<input::InputError>(::testing::HasSubstr(
                  "test.idf:1: Zone \"Room\": air boundaries join it with 250 other zones")));
}

TEST(LargeZone, TooManyClosedSpacesInOneZoneAreRefusedByName) {
  LargeRoom room = LargeRoom().close().add("Zone,Hotel;");
  for (int at = 0; at < 1001; ++at) {
    room.add(
        fmt::format("Space,Cell {0},Hotel; BuildingSurface:Detailed,Cell wall {0},Wall,Brick,Hotel,Cell "
                    "{0},Adiabatic,,,,,3,0,9,1,0,9,0,1,9,0;",
                    at));
  }
  EXPECT_THAT([&] { return room.building(); },
              ::testing::ThrowsMessage<input::InputError>(
                  ::testing::HasSubstr("test.idf:1: Zone \"Hotel\": walls divide it into 1001 spaces")));
}

}  // namespace
}  // namespace heatfront::testing
