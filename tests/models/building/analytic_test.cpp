// Whole simulations of buildings that are simple enough to have closed forms.
#include <gtest/gtest.h>

#include <cmath>
#include <complex>
#include <numbers>

#include "tests/models/building/plain_model.hpp"

namespace heatfront::testing {
namespace {

using std::numbers::pi;

TEST(Wall, SteadyLoadIsUTimesAreaTimesDifference) {
  for (const Material& material : {kConcrete, kGypsum, kSteel, kDenseInsulation, kEarth}) {
    const Simulated result =
        Model(material).zone("Room").wall("Room", "Outdoors,").thermostat("Room", "20", "30").run(freezing());
    const double expected_w =
        kAreaM2 * 20 / (1 / kInsideWM2K + material.resistance_m2k_w() + 1 / kOutsideWM2K);
    EXPECT_NEAR(result.hours_of_zone[0].back().heating_w / expected_w, 1, 1e-3) << material.thickness_m;
    EXPECT_LT(result.summary.run.energy_balance_error, 1e-4);
  }
}

// Carslaw and Jaeger, section 3.9: one face behind a film, the other held at its first temperature.
TEST(Wall, TakesUpHeatAfterAStepAsTheSeriesSays) {
  const Simulated result =
      Model(kConcrete)
          .zone("Room")
          .wall("Room", "Ground,")
          .thermostat("Room",
                      "Through:1/1,For:AllDays,Until:24:00,20,Through:12/31,For:AllDays,Until:24:00,25", "40")
          .run(freezing(), 0.01);
  const double biot = kInsideWM2K * kConcrete.resistance_m2k_w();
  const auto taken_j = [&](double time_s) {
    double seconds = time_s / (1 + biot);
    for (int n = 0; n < 2000; ++n) {
      double root = (n + 0.75) * pi;
      for (int round = 0; round < 50; ++round) root = (n + 0.5) * pi + std::atan(biot / root);
      const double rate_per_s = root * root / kConcrete.diffusion_s();
      seconds -=
          2 * biot / (root * root + biot * biot + biot) * std::expm1(-rate_per_s * time_s) / rate_per_s;
    }
    return 5 * kInsideWM2K * kAreaM2 * seconds;
  };
  for (const int hour : {0, 1, 2, 5, 11, 23, 47}) {
    const double expected_j =
        taken_j(3600.0 * (hour + 1)) - taken_j(3600.0 * hour) + (hour == 0 ? 5 * kAirJK : 0);
    EXPECT_NEAR(result.hours_of_zone[0][24 + hour].heating_w * 3600 / expected_j, 1, 2e-3) << hour;
  }
}

TEST(Wall, PassesADailyWaveWithItsExactDampingAndLag) {
  const double per_hour = 2 * pi / 24;
  const input::Weather weather =
      dark_weather([&](double hour) { return 20 + 10 * std::cos(per_hour * hour); });
  for (const Material& material : {kConcrete, kGypsum, kSteel}) {
    const Simulated result = Model(material)
                                 .zone("Room")
                                 .wall("Room", "Outdoors,")
                                 .thermostat("Room", "20", "20")
                                 .run(weather, 0.01);
    // Straight lines between the file's hours take sinc² off the wave, and hourly means take another sinc.
    const double sinc = std::sin(per_hour / 2) / (per_hour / 2);
    const Complex wave_w = -10 * kAreaM2 * std::pow(sinc, 3) *
                           material.transmittance_w_m2k({0, per_hour / 3600}, kInsideWM2K, kOutsideWM2K);
    for (int hour = 216; hour < 240; ++hour) {
      EXPECT_NEAR(net_load_w(result.hours_of_zone[0][hour]),
                  (wave_w * std::polar(1.0, per_hour * (hour + 0.5))).real(), 2e-3 * std::abs(wave_w));
    }
  }
}

// Concrete and gypsum are cut with a delay; steel has no lookahead and is settled by the front.
TEST(WallBetweenZones, PassesADailySquareWaveAsItsFourierSeriesSays) {
  for (const Material& material : {kConcrete, kGypsum, kSteel}) {
    const std::string square = "Through:12/31,For:AllDays,Until:12:00,25,Until:24:00,15";
    const Simulated result = Model(material)
                                 .zone("Driven")
                                 .zone("Held")
                                 .wall("Driven", "Zone,Held")
                                 .thermostat("Driven", square, square)
                                 .thermostat("Held", "20", "20")
                                 .run(freezing(), 0.01);
    EXPECT_EQ(result.summary.run.logical_processes, material.diffusion_s() < 60 ? 1U : 2U);
    const double steady_w = 5 * kAreaM2 / (2 / kInsideWM2K + material.resistance_m2k_w());
    for (int hour = 216; hour < 240; ++hour) {
      double expected_w = 0;
      for (int n = 1; n < 400; n += 2) {
        const double per_hour = n * 2 * pi / 24;
        const Complex wave_w = -20 * kAreaM2 / (n * pi) *
                               material.transmittance_w_m2k({0, per_hour / 3600}, kInsideWM2K, kInsideWM2K);
        expected_w += (wave_w * std::polar(1.0, per_hour * (hour + 0.5))).imag() * std::sin(per_hour / 2) /
                      (per_hour / 2);
      }
      EXPECT_NEAR(net_load_w(result.hours_of_zone[1][hour]), expected_w, 5e-3 * steady_w)
          << material.thickness_m << " at " << hour;
    }
  }
}

TEST(WallBetweenZones, AChainOfFloatingZonesSettlesOnAStraightLine) {
  for (const Material& material : {kGypsum, kSteel}) {
    Model model(material);
    model.zone("A")
        .zone("B")
        .zone("C")
        .wall("A", "Zone,B")
        .wall("B", "Zone,C")
        .wall("C", "Outdoors,")
        .thermostat("A", "20", "30");
    const Simulated result = model.run(freezing(), 0.01);
    const double inner_m2k_w = 2 / kInsideWM2K + material.resistance_m2k_w();
    const double flux_w_m2 = 20 / (3 * inner_m2k_w - 1 / kInsideWM2K + 1 / kOutsideWM2K);
    EXPECT_NEAR(result.hours_of_zone[0].back().heating_w / (kAreaM2 * flux_w_m2), 1, 1e-3);
    EXPECT_NEAR(result.hours_of_zone[2].back().air_c, 20 - 2 * inner_m2k_w * flux_w_m2, 0.01);
  }
}

/// Behind a massless wall the air is one exponential.
constexpr double kFilmWK = kAreaM2 / (1 / kInsideWM2K + 0.25 + 1 / kOutsideWM2K);
constexpr double kAirTimeS = kAirJK / kFilmWK;

TEST(Air, AGainThatStartsOffTheLadderIsFollowedExactly) {
  const Simulated result = Model(kSteel)
                               .zone("Room")
                               .wall("Room", "Outdoors,", "Film")
                               .add(
                                   "Schedule:Compact,On,,Through:1/1,For:AllDays,Until:24:00,0,Through:12/"
                                   "31,For:AllDays,Until:00:10,0,Until:24:00,1;"
                                   "OtherEquipment,Heater,None,Room,On,EquipmentLevel,200,,,0,0,0;")
                               .run(freezing());
  const auto integral_k_s = [](double time_s) {
    const double on_s = std::max(0.0, time_s - 600);
    return 200 / kFilmWK * (on_s + kAirTimeS * std::expm1(-on_s / kAirTimeS));
  };
  for (int hour = 0; hour < 12; ++hour) {
    EXPECT_NEAR(result.hours_of_zone[0][24 + hour].air_c,
                (integral_k_s(3600.0 * (hour + 1)) - integral_k_s(3600.0 * hour)) / 3600, 2e-3);
  }
}

TEST(Thermostat, CutOutMakesTheSawToothOfARelay) {
  const Simulated result = Model(kSteel)
                               .zone("Room")
                               .wall("Room", "Outdoors,", "Film")
                               .thermostat("Room", "20", "30", 2)
                               .run(freezing());
  // The air falls from 22 C to 20 C towards 0 C, and is lifted back at once.
  const double period_s = kAirTimeS * std::log(22.0 / 20);
  const output::ZoneSummary& zone = result.summary.zones[0];
  EXPECT_NEAR(zone.mean_air_c, 2 * kAirTimeS / period_s, 0.01);
  EXPECT_NEAR(zone.heating_kwh / (2 * kAirJK * 240 / period_s / 1000), 1, 3e-3);
}

}  // namespace
}  // namespace heatfront::testing
