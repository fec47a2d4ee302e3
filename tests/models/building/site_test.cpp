// What the site, the calendar and the weather do to a run.
#include <gmock/gmock.h>

#include "models/building/site_tables.hpp"
#include "models/input/grid.hpp"
#include "tests/models/building/simulation.hpp"
#include "tests/support/files.hpp"

namespace heatfront::testing {
namespace {

using building::Quantity;
using ::testing::Contains;
using ::testing::Each;
using ::testing::FloatNear;
using ::testing::HasSubstr;
using ::testing::Pointwise;

input::Building hut_with(const std::string& objects) {
  return cut_to_january(input::parse_building(input::grid_idf({.rooms = {1, 1, 1}}) + objects, "hut.idf"), 2);
}

std::vector<float> hours_of(Quantity quantity, const input::Building& model, const input::Weather& weather) {
  building::RunOptions options;
  options.probing.probes = {{quantity}};
  return simulate(model, weather, options).slots_of_probe.at(0);
}

TEST(Site, KeepingALocationIsLikeMovingTheWeatherThere) {
  const input::Building plain = hut_with("");
  input::Building kept = plain;
  kept.site.location = {20, -25, -1, 2500};
  kept.site.keeps_location = true;
  input::Weather moved = made_up_weather();
  moved.location = {20, -25, -1, 2500};
  EXPECT_EQ(hours_of(Quantity::kSunAltitudeDeg, kept, made_up_weather()),
            hours_of(Quantity::kSunAltitudeDeg, plain, moved));

  building::SiteTables tables(made_up_weather());
  building::RunOptions sharing;
  sharing.site_tables = &tables;
  const std::string at_home = simulate(plain, made_up_weather(), sharing).summary.result_hash;
  const std::string away = simulate(kept, made_up_weather(), sharing).summary.result_hash;
  EXPECT_NE(away, at_home);
  EXPECT_EQ(away, simulate(plain, moved).summary.result_hash);
}

TEST(Site, TheFirstHourStartsFromHour24OrFromHour1) {
  const input::Weather warming = dark_weather([](double hour) { return std::min(hour, 24.0); });
  input::Building model = hut_with("");
  building::SiteTables tables(warming);
  building::RunOptions options;
  options.site_tables = &tables;
  options.probing.probes = {{Quantity::kOutdoorAirC}, {Quantity::kZoneOutdoorAirC, 0}};
  for (const float first_hour_c : {12.5F, 1.0F}) {
    for (const std::vector<float>& hours : simulate(model, warming, options).slots_of_probe) {
      EXPECT_NEAR(hours.at(0), first_hour_c, 0.02);
      EXPECT_NEAR(hours.at(1), 1.5, 0.02);
    }
    model.run_periods.front().starts_from_hour_1 = true;
  }
}

TEST(Site, AWindExponentOfZeroGivesTheStationsWindAtEveryHeight) {
  const input::Building model = hut_with("Site:HeightVariation, 0;");
  EXPECT_THAT(hours_of(Quantity::kZoneWindMS, model, made_up_weather()),
              Pointwise(FloatNear(1e-3F), hours_of(Quantity::kWindMS, model, made_up_weather())));
}

TEST(Site, RainThatIsNotUsedIsNotReported) {
  input::Weather wet = made_up_weather();
  std::fill(wet.is_raining.begin(), wet.is_raining.end(), 1);
  input::Building model = hut_with("");
  EXPECT_THAT(hours_of(Quantity::kRain, model, wet), Each(1));
  model.run_periods.front().use_rain = false;
  EXPECT_THAT(hours_of(Quantity::kRain, model, wet), Each(0));
}

TEST(Site, ARunReportsTheWarningsOfItsCalendar) {
  const input::Building model =
      hut_with("RunPeriodControl:SpecialDays, A, 1/1, 2; RunPeriodControl:SpecialDays, B, 1/1, 2;");
  EXPECT_THAT(simulate(model, made_up_weather()).summary.run.warnings,
              Contains(HasSubstr("special days overlap")));
}

/// The loads are those of EnergyPlus 25.2.
TEST(SharedCases, OfCalendarsSitesAndWeatherGiveTheirLoads) {
  SKIP_WITHOUT_SHARED_DATA();
  struct Expected {
    const char* model;
    std::filesystem::path weather;
    double output::Summary::*load;
    double kwh;
  };
  const auto chicago = shared_path("weather/USA_IL_Chicago-OHare.Intl.AP.725300_TMY3.epw");
  constexpr auto kHeatingKwh = &output::Summary::heating_kwh;
  constexpr auto kCoolingKwh = &output::Summary::cooling_kwh;
  for (const auto& [model, weather, load, kwh] :
       {Expected{"special-days-overlap.idf", chicago, kHeatingKwh, 627},
        Expected{"schedule-file-leap.idf", shared_path("weather/US_CO_Boulder_AMY_2012.epw"), kCoolingKwh,
                 64.5},
        Expected{"snow-depth-missing.idf", shared_case("snow-depth-missing.epw"), kHeatingKwh, 68.2},
        Expected{"rectangles-world.idf", chicago, kHeatingKwh, 98.7},
        Expected{"keep-site-location.idf", chicago, kCoolingKwh, 280}}) {
    const Simulated run = simulate(input::read_building(shared_case(model)), input::read_weather(weather));
    EXPECT_NEAR(run.summary.*load, kwh, 0.03 * kwh) << model;
  }
}

}  // namespace
}  // namespace heatfront::testing
