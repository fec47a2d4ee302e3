// Each defect of EnergyPlus that is followed: without quirks the answer is that of physics, and with them
// not.
#include <gmock/gmock.h>

#include <cmath>
#include <numbers>

#include "models/building/solar/windows.hpp"
#include "tests/models/building/solar/glazed_room.hpp"

namespace heatfront::testing {
namespace {

using enum input::Quirks;

constexpr double kSigmaWM2K4 = 5.67e-8;

/// In the dark, in still air at 0 C.
double steady_heating_w(const std::string& objects, input::Quirks quirks) {
  static const input::Weather weather = dark_weather([](double) { return 0.0; });
  return simulate(input::parse_building(kBlackRoom + objects, "test.idf", quirks), weather)
      .hours_of_zone[0]
      .back()
      .heating_w;
}

std::string fixed_films(double inside_w_m2k, double outside_w_m2k) {
  return fmt::format(
      "SurfaceProperty:ConvectionCoefficients:MultipleSurface, AllExteriorSurfaces, Inside, Value, {}, , , "
      "Outside, Value, {};",
      inside_w_m2k, outside_w_m2k);
}

/// 0.84 m2 of frame.
const std::string kFramedWindow =
    "Window, Glazed, Glass, S, Metal, 1, 1, 1, 2, 2; WindowProperty:FrameAndDivider, Metal, 0.1, 0, 0, 10, "
    "1, 0.6, 0.6, 0.9;";

TEST(Quirks, AFramePassesTheHeatOfItsResistanceAndFilms) {
  // Strong films hold the walls at the air's temperature and the frame's outside at the weather's.
  const std::string films =
      fixed_films(1000, 1000) + "SurfaceProperty:ConvectionCoefficients, Glazed, Inside, Value, 3;";
  const auto frame_w = [&](input::Quirks quirks) {
    return steady_heating_w(films + kFramedWindow, quirks) - steady_heating_w(films + kSouthWindow, quirks);
  };
  const double inside_w_m2k = 3 + 0.9 * 4 * kSigmaWM2K4 * std::pow(287.6, 3);
  const double expected_w = 0.84 * 20 / (1 / inside_w_m2k + 0.1 + 0.001);
  EXPECT_NEAR(frame_w(kCorrected), expected_w, 0.02 * expected_w);
  EXPECT_LT(frame_w(kFollowed), 0.5 * expected_w);
}

TEST(Quirks, AFrameAbsorbsSunlightAsItsWallDoes) {
  const auto frame_over_wall = [](input::Quirks quirks) {
    const SunlitYear year(kBlackRoom + kFramedWindow, 600, 100, quirks);
    const building::SolarTable& table = year.table(SunlitYear::kNoonNode);
    const building::SolarNode& noon = year.solar.nodes()[SunlitYear::kNoonNode];
    return table.absorbed_w_m2(noon, table.windows.at(1).face) / table.absorbed_w_m2(noon, 0);
  };
  EXPECT_NEAR(frame_over_wall(kCorrected), 0.6, 1e-5);
  EXPECT_EQ(frame_over_wall(kFollowed), 0);
}

TEST(Quirks, TheInsideOfAFrameKeepsTheLightThatItStops) {
  // Glass that neither absorbs nor reflects, in a black room: nothing that enters leaves again.
  const std::string room = replaced(kBlackRoom, "0.8, 0.08, 0.08", "1, 0, 0");
  const std::string deep = replaced(kFramedWindow, "0.1, 0, 0, 10, 1, 0.6", "0.1, 0, 0.4, 10, 1, 1");
  const std::size_t morning = SunlitYear::kNoonNode - 4;
  const double entering_w = SunlitYear(room + kSouthWindow, 600, 0, kCorrected).inside_w(morning, "SENWRF");
  const SunlitYear year(room + deep, 600, 0, kCorrected);
  const building::SolarTable& table = year.table(morning);
  const double frame_w =
      0.84 * table.absorbed_w_m2(year.solar.nodes()[morning], table.stride + table.windows.at(1).face);
  EXPECT_GT(frame_w, 0.1 * entering_w);
  EXPECT_NEAR(frame_w + year.inside_w(morning, "SENWRF"), entering_w, 1e-4 * entering_w);
}

TEST(Quirks, AMultipliedRectangleLosesTheHeatOfItsCopies) {
  const std::string first = "Window, A, Glass, S, , 1, 0.5, 1, 1, 2;";
  const std::string multiplied = "Window, A, Glass, S, , 2, 0.5, 1, 1, 2;";
  const double both_w = steady_heating_w(first + "Window, B, Glass, S, , 1, 2.5, 1, 1, 2;", kCorrected);
  EXPECT_NEAR(steady_heating_w(multiplied, kCorrected), both_w, 0.002 * both_w);
  EXPECT_EQ(steady_heating_w(multiplied, kFollowed), steady_heating_w(first, kFollowed));
}

TEST(Quirks, AreWarnedOfOnlyWhileTheyAreFollowed) {
  const std::string text = kBlackRoom + kFramedWindow + "Window, Twice, Glass, N, , 2, 0.5, 1, 1, 2;";
  const auto warnings = [&](input::Quirks quirks) {
    const input::Building model = input::parse_building(text, "test.idf", quirks);
    std::vector<std::string> all = building::solar_warnings(model);
    all.insert(all.end(), model.warnings.begin(), model.warnings.end());
    return all;
  };
  EXPECT_THAT(warnings(kFollowed), ::testing::Contains(::testing::HasSubstr("--no-quirks")).Times(2));
  EXPECT_THAT(warnings(kCorrected), ::testing::Contains(::testing::HasSubstr("--no-quirks")).Times(0));
}

TEST(Quirks, AWindowHasTheCombinedCoefficientAndNoMore) {
  // The ASHRAE Handbook's coefficient of very smooth surfaces is 8.23 W/m2K in still air.
  const std::string objects = kSouthWindow +
                              "SurfaceConvectionAlgorithm:Outside, SimpleCombined; "
                              "SurfaceProperty:ConvectionCoefficients, Glazed, Inside, Value, 1000;";
  const double expected_w = 4 * 20 / (1 / 8.23 + 0.003 + 0.001) + 76 * 20 / 1000.0;
  EXPECT_NEAR(steady_heating_w(objects, kCorrected), expected_w, 0.005 * expected_w);
  EXPECT_GT(steady_heating_w(objects, kFollowed), 1.4 * expected_w);
}

building::WindowType window_of(const std::string& material, input::Quirks quirks) {
  const input::Building model = input::parse_building(
      kBlackRoom + material + "Construction, Own, Own; Window, Glazed, Own, S, , 1, 1, 1, 2, 2;", "test.idf",
      quirks);
  return *building::Windows(model).of(1).bare;
}

TEST(Quirks, DiffuseLightIsPassedOrReflectedInFull) {
  const std::string nothing = "WindowMaterial:Glazing, Own, SpectralAverage, , 0.003, 1, 0, 0, 1, 0, 0;";
  EXPECT_NEAR(window_of(nothing, kCorrected).optics.from_sky().transmitted, 1, 5e-4);
  EXPECT_NEAR(window_of(nothing, kFollowed).optics.from_sky().transmitted, 0.99, 5e-4);

  // A slab of index 1.5 passes (1 - r) / (1 + r) of each polarization, with Fresnel's r.
  constexpr int kSteps = 2000;
  double expected = 0;
  for (int step = 0; step < kSteps; ++step) {
    const double outside = (step + 0.5) / kSteps * std::numbers::pi / 2;
    const double inside = std::asin(std::sin(outside) / 1.5);
    for (const double amplitude : {std::sin(outside - inside) / std::sin(outside + inside),
                                   std::tan(outside - inside) / std::tan(outside + inside)}) {
      expected += (1 - amplitude * amplitude) / (1 + amplitude * amplitude) * std::sin(2 * outside) *
                  std::numbers::pi / 4 / kSteps;
    }
  }
  const std::string slab =
      "WindowMaterial:Glazing:RefractionExtinctionMethod, Own, 0.003, 1.5, 1e-9, 1.5, 1e-9;";
  EXPECT_NEAR(window_of(slab, kCorrected).optics.from_sky().transmitted, expected, 1e-3);
}

building::WindowType simple_window(double u_factor_w_m2k, input::Quirks quirks) {
  return window_of(fmt::format("WindowMaterial:SimpleGlazingSystem, Own, {}, 0.3;", u_factor_w_m2k), quirks);
}

TEST(Quirks, SimpleGlazingChangesSmoothlyWithItsUFactor) {
  const auto jump = [](input::Quirks quirks) {
    const auto reflected = [&](double u) {
      return simple_window(u, quirks).optics.beam({0, 0, 1}).all.reflected();
    };
    return std::abs(reflected(4.5001) - reflected(4.4999));
  };
  EXPECT_LT(jump(kCorrected), 1e-4);
  EXPECT_GT(jump(kFollowed), 0.01);
}

TEST(Quirks, SimpleGlazingHasItsUFactorInTheWinterOfTheRating) {
  // ISO 15099's films on a window 1 m high between -18 and 21 C, with tabulated air at 286 K.
  const auto rated_w_m2k = [](const building::WindowType& window) {
    constexpr double kOutdoorsK = 255.15;
    constexpr double kRoomK = 294.15;
    const auto radiation = [](double a, double b) { return 0.84 * kSigmaWM2K4 * (a * a + b * b) * (a + b); };
    double glass_k = 270;
    double u_factor = 0;
    for (int pass = 0; pass < 20; ++pass) {
      const double rayleigh = 9.81 * (kRoomK - glass_k) / 286 * 0.71 / std::pow(1.446e-5, 2);
      const double inner = window.heat.inner.convection_factor * 0.56 * std::pow(rayleigh, 0.25) * 0.0251 +
                           radiation(glass_k, kRoomK);
      const double outer = window.heat.outer.convection_factor * 26 + radiation(glass_k, kOutdoorsK);
      u_factor = 1 / (1 / inner + window.heat.resistance.at(0, 0) + 1 / outer);
      glass_k = kRoomK - (kRoomK - kOutdoorsK) * u_factor / inner;
    }
    return u_factor;
  };
  EXPECT_NEAR(rated_w_m2k(simple_window(6.8, kCorrected)), 6.8, 0.03);
  EXPECT_LT(rated_w_m2k(simple_window(6.8, kFollowed)), 6.55);
}

}  // namespace
}  // namespace heatfront::testing
