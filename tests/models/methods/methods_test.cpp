// Whole runs of sst and cvode: against closed forms, against each other and the default, and what they
// refuse.
#include "models/methods/methods.hpp"

#include <gmock/gmock.h>

#include <numbers>

#include "models/input/grid.hpp"
#include "tests/models/building/plain_model.hpp"
#include "tests/support/files.hpp"

namespace heatfront::testing {
namespace {

using methods::Integrator;
using ::testing::Contains;
using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

building::RunOptions by(std::shared_ptr<const building::Method> method,
                        double quantum_k = building::kDefaultQuantumK) {
  building::RunOptions options;
  options.method = std::move(method);
  options.quantum_k = quantum_k;
  return options;
}

building::RunOptions by_sst(Integrator integrator, double quantum_j) {
  methods::SstOptions sst;
  sst.integrator = integrator;
  sst.quantum_j = quantum_j;
  return by(methods::sst_method(sst));
}

/// Two days of May after one of warm-up, which every method starts from the same temperatures.
input::Building briefly(const std::string& idf) {
  input::Building model = input::parse_building(idf, "brief.idf");
  model.run_periods.resize(1);
  input::RunPeriod& period = model.run_periods.front();
  period.begin_month = period.end_month = 5;
  period.begin_day = 1;
  period.end_day = 2;
  model.warm_up.min_days = model.warm_up.max_days = 1;
  return model;
}

class EitherMethod : public ::testing::TestWithParam<std::string> {
 protected:
  static building::RunOptions options() {
    return by(GetParam() == "sst" ? methods::sst_method() : methods::cvode_method());
  }
};

TEST_P(EitherMethod, HasASteadyLoadOfUTimesAreaTimesDifference) {
  for (const Material& material : {kConcrete, kSteel}) {
    const Model model = Model(material).zone("Room").wall("Room", "Outdoors,").thermostat("Room", "20", "30");
    const Simulated result = simulate(cut_to_january(model.building(), 1), freezing(), options());
    const double expected_w =
        kAreaM2 * 20 / (1 / kInsideWM2K + material.resistance_m2k_w() + 1 / kOutsideWM2K);
    EXPECT_NEAR(result.hours_of_zone[0].back().heating_w / expected_w, 1, 1e-3);
    EXPECT_NEAR(result.hours_of_zone[0].back().air_c, 20, 1e-3);
    EXPECT_LT(result.summary.run.energy_balance_error, 1e-4);
  }
}

TEST_P(EitherMethod, PassesADailyWaveWithItsExactDampingAndLag) {
  const double per_hour = 2 * std::numbers::pi / 24;
  const input::Weather weather =
      dark_weather([&](double hour) { return 20 + 10 * std::cos(per_hour * hour); });
  const Model model = Model(kConcrete).zone("Room").wall("Room", "Outdoors,").thermostat("Room", "20", "20");
  building::RunOptions fine = options();
  fine.quantum_k = 0.01;
  const Simulated result = simulate(cut_to_january(model.building(), 1), weather, fine);
  // Straight lines between the file's hours take sinc² off the wave, and hourly means take another sinc.
  const double sinc = std::sin(per_hour / 2) / (per_hour / 2);
  const Complex wave_w = -10 * kAreaM2 * std::pow(sinc, 3) *
                         kConcrete.transmittance_w_m2k({0, per_hour / 3600}, kInsideWM2K, kOutsideWM2K);
  for (int hour = 0; hour < 24; ++hour) {
    EXPECT_NEAR(net_load_w(result.hours_of_zone[0][hour]),
                (wave_w * std::polar(1.0, per_hour * (hour + 0.5))).real(), 5e-3 * std::abs(wave_w));
  }
}

// Behind a massless wall the air decays from the cut-out to the set point, and an unlimited system takes it
// back.
TEST_P(EitherMethod, CyclesARelayAtTheMeanOfItsExponential) {
  const Model model =
      Model(kSteel).zone("Room").wall("Room", "Outdoors,", "Film").thermostat("Room", "20", "30", 2);
  input::Building days = model.building();
  days.warm_up.min_days = days.warm_up.max_days = 1;
  const Simulated result = simulate(days, freezing(), options());
  const double mean_c = 2 / std::log(22.0 / 20);
  const double expected_kwh = 0.24 * mean_c * kAreaM2 / (1 / kInsideWM2K + 0.25 + 1 / kOutsideWM2K);
  EXPECT_NEAR(result.summary.zones[0].mean_air_c, mean_c, 0.03);
  EXPECT_NEAR(result.summary.heating_kwh / expected_kwh, 1, 2e-3);
}

TEST_P(EitherMethod, StartsEachRunPeriodAfresh) {
  input::Building model = briefly(input::grid_idf({.rooms = {1, 1, 1}, .occupied = true}));
  model.run_periods.push_back(model.run_periods.front());
  const Simulated result = simulate(model, made_up_weather(), options());
  ASSERT_EQ(result.hours_of_zone[0].size(), 96);
  for (int hour = 0; hour < 48; ++hour)
    EXPECT_EQ(result.hours_of_zone[0][hour].air_c, result.hours_of_zone[0][48 + hour].air_c);
  EXPECT_THAT(result.summary.run.warnings, Contains(HasSubstr("warm-up")));
}

TEST_P(EitherMethod, RefusesCheckpointsAndStopsWhenAsked) {
  const input::Building model = briefly(input::grid_idf({.rooms = {1, 1, 1}}));
  const ScratchFolder folder;
  building::RunOptions wishes = options();
  building::Checkpointing& checkpointing = wishes.checkpointing.emplace();
  checkpointing.folder = folder.path();
  checkpointing.every_days = 1;
  const auto run = [&] { simulate(model, made_up_weather(), wishes); };
  EXPECT_THAT(run, ThrowsMessage<std::invalid_argument>(
                       HasSubstr(GetParam() + " neither writes nor reads checkpoints")));
  checkpointing.every_days = 0;
  checkpointing.must_stop = [] { return true; };
  EXPECT_THAT(run, ThrowsMessage<std::runtime_error>(HasSubstr("stopped")));
}

INSTANTIATE_TEST_SUITE_P(Methods, EitherMethod, ::testing::Values("sst", "cvode"),
                         [](const auto& name) { return name.param; });

TEST(ThreeMethods, AgreeOnThePapersRooms) {
  const input::Building model = briefly(input::grid_idf({.rooms = {2, 2, 2}}));
  const Simulated reference = simulate(model, made_up_weather(), by(methods::cvode_method()));
  EXPECT_LT(reference.summary.run.energy_balance_error, 1e-4);
  EXPECT_LT(rms_difference_k(simulate(model, made_up_weather()), reference), 0.05);
  EXPECT_LT(rms_difference_k(simulate(model, made_up_weather(), by(nullptr, 0.002)), reference), 0.003);
  for (const Integrator integrator : {Integrator::kQss, Integrator::kCqss, Integrator::kLiqss}) {
    const Simulated coarse = simulate(model, made_up_weather(), by_sst(integrator, 33000));
    const Simulated fine = simulate(model, made_up_weather(), by_sst(integrator, 3000));
    EXPECT_LT(rms_difference_k(fine, reference), 0.03);
    EXPECT_LT(rms_difference_k(fine, reference), rms_difference_k(coarse, reference) / 2);
    EXPECT_LT(fine.summary.run.energy_balance_error, 2e-3);
  }
}

struct Variant {
  std::string name;
  std::string objects;
  std::pair<std::string, std::string> replaced{};
};

std::ostream& operator<<(std::ostream& out, const Variant& variant) { return out << variant.name; }

class OccupiedRooms : public ::testing::TestWithParam<Variant> {};

TEST_P(OccupiedRooms, GetTheSameAirAndLoadsFromAllThreeMethods) {
  std::string idf = input::grid_idf({.rooms = {2, 1, 1}, .occupied = true});
  const auto& [before, after] = GetParam().replaced;
  idf.replace(idf.find(before), before.size(), after);
  const input::Building model = briefly(idf + GetParam().objects);
  const Simulated reference = simulate(model, made_up_weather(), by(methods::cvode_method()));
  const double loads_kwh = reference.summary.heating_kwh + reference.summary.cooling_kwh;
  ASSERT_GT(loads_kwh, 1);
  EXPECT_LT(reference.summary.run.energy_balance_error, 1e-4);
  for (const building::RunOptions& options : {by(nullptr, 0.005), by(methods::sst_method())}) {
    const Simulated result = simulate(model, made_up_weather(), options);
    EXPECT_LT(rms_difference_k(result, reference), 0.05);
    EXPECT_NEAR(result.summary.heating_kwh, reference.summary.heating_kwh, 0.01 * loads_kwh);
    EXPECT_NEAR(result.summary.cooling_kwh, reference.summary.cooling_kwh, 0.01 * loads_kwh);
    EXPECT_LT(result.summary.run.energy_balance_error, 0.005);
    EXPECT_LT(result.summary.run.zone_steps, 10'000) << "the air chatters";
  }
}

constexpr const char* kLowestFloor = "Outdoors, , NoSun, NoWind";

INSTANTIATE_TEST_SUITE_P(
    Variants, OccupiedRooms,
    ::testing::Values(
        Variant{"Plain", ""}, Variant{"Ground", "", {kLowestFloor, "Ground, , NoSun, NoWind"}},
        Variant{"Adiabatic",
                "InternalMass, Shelves, Partition, Room 1-1-1, , 20;",
                {kLowestFloor, "Adiabatic, , NoSun, NoWind"}},
        Variant{"OtherSide",
                "SurfaceProperty:OtherSideCoefficients, Cellar, 5, 10, 0.5, 0.2, 0, 0, 0.3;",
                {kLowestFloor, "OtherSideCoefficients, Cellar, NoSun, NoWind"}},
        Variant{"Mixing", "ZoneMixing, Draught, Room 1-1-1, Always, Flow/Zone, 0.1, , , , Room 2-1-1, 0.2;"},
        Variant{"Vent",
                "ZoneVentilation:DesignFlowRate, Purge, Room 1-1-1, Always, AirChanges/Hour, , , , 5, "
                "Natural, 0, 1, 1, 0, 0, 0, 17, , 100, , 2;"},
        Variant{"Operative", "ZoneControl:Thermostat:OperativeTemperature, Thermostat, Constant, 0.5;"},
        Variant{"Limited",
                "",
                {"Room 1-1-1 in, Room 1-1-1 out;",
                 "Room 1-1-1 in, Room 1-1-1 out, , , , , , LimitCapacity, , 300, LimitCapacity, , 200;"}},
        Variant{"Shade",
                "WindowMaterial:Shade, Cloth, 0.2, 0.5, 0.2, 0.5, 0.9, 0, 0.002, 0.1, 0.05;"
                "Construction, Shaded, Clear glass, Air gap, Clear glass, Cloth;"
                "WindowShadingControl, By sun, Room 1-1-1, 1, InteriorShade, Shaded, OnIfHighSolarOnWindow, "
                ", 150, No, No, , , , , , Sequential, Room 1-1-1 South window;"}),
    [](const auto& variant) { return variant.param.name; });

TEST(Sst, GivesTheSameBitsInEveryEngine) {
  const input::Building model = briefly(input::grid_idf({.rooms = {2, 2, 1}, .occupied = true}));
  building::RunOptions options = by(methods::sst_method());
  const std::string expected = simulate(model, made_up_weather(), options).summary.result_hash;
  options.threads = 2;
  for (const sync::Engine engine : {sync::Engine::kConservative, sync::Engine::kOptimistic}) {
    options.engine = engine;
    const Simulated result = simulate(model, made_up_weather(), options);
    EXPECT_EQ(result.summary.run.engine, sync::to_string(engine));
    EXPECT_EQ(result.summary.result_hash, expected);
  }
}

TEST(Sst, NeedsFewerEventsUnderLiqssAndStopsItsFrontAlongACorridor) {
  const input::Building model = briefly(input::grid_idf({.rooms = {1, 12, 1}}));
  std::vector<std::uint64_t> fronts;
  methods::SstOptions sst;
  sst.on_fronts = [&](auto counts) { fronts.assign(counts.begin(), counts.end()); };
  const Simulated liqss = simulate(model, made_up_weather(), by(methods::sst_method(sst)));
  const Simulated qss = simulate(model, made_up_weather(), by_sst(Integrator::kQss, 3000));
  EXPECT_LT(liqss.summary.run.zone_steps, qss.summary.run.zone_steps);
  ASSERT_EQ(fronts.size(), 13);
  EXPECT_EQ(fronts[1], 0);
  EXPECT_GT(fronts[3], 0);  // A room and its two neighbours.
  EXPECT_THAT(methods::fronts_csv(fronts), ::testing::StartsWith("rooms,fronts\n1,0\n"));
}

TEST(Sst, RefusesAQuantumThatIsNone) {
  for (const double quantum_j : {0.0, -1.0, std::nan(""), HUGE_VAL})
    EXPECT_THROW(by_sst(Integrator::kQss, quantum_j), std::invalid_argument);
}

TEST(ExactViewFactors, ChangeTheResultOrAreNamedAsLeftOut) {
  const std::string idf = input::grid_idf({.rooms = {1, 1, 1}, .occupied = true});
  methods::SstOptions sst;
  sst.view_factors = methods::ViewFactors::kExact;
  const auto effect = [&](const input::Building& model) {
    const Simulated exact = simulate(model, made_up_weather(), by(methods::sst_method(sst)));
    return std::pair(rms_difference_k(exact, simulate(model, made_up_weather(), by(methods::sst_method()))),
                     exact.summary.run.warnings);
  };
  EXPECT_GT(effect(briefly(idf)).first, 0);
  const auto [difference_k, warnings] =
      effect(briefly(idf + "InternalMass, Shelves, Partition, Room 1-1-1, , 20;"));
  EXPECT_EQ(difference_k, 0);
  EXPECT_THAT(warnings, Contains(HasSubstr("zone \"Room 1-1-1\"")));
}

}  // namespace
}  // namespace heatfront::testing
