// The ventilation and ideal systems of ../shared/cases, against the figures of its README. Skipped without
// it.
#include <gmock/gmock.h>

#include "tests/models/building/simulation.hpp"
#include "tests/support/files.hpp"

namespace heatfront::testing {
namespace {

using building::ZoneHour;

input::Building case_model(const std::string& name) {
  return input::read_building(shared_case(name + ".idf"));
}

Simulated run_in_chicago(const input::Building& model) {
  static const input::Weather weather =
      input::read_weather(shared_path("weather/USA_IL_Chicago-OHare.Intl.AP.725300_TMY3.epw"));
  return simulate(model, weather);
}

TEST(SystemCases, GiveTheirLoads) {
  SKIP_WITHOUT_SHARED_DATA();
  const std::tuple<const char*, float ZoneHour::*, double> cases[] = {
      {"four-openings", &ZoneHour::heating_w, 208},
      {"multiplier-capacity", &ZoneHour::heating_w, 1242},
      {"sequential-fraction", &ZoneHour::cooling_w, 0},
      {"outdoor-air-over-flow-limit", &ZoneHour::coil_heating_w, 259},
      {"blank-capacity-limit", &ZoneHour::cooling_w, 0},
      {"zero-flow-limit", &ZoneHour::heating_w, 321},
      {"no-warning-zero-infiltration", &ZoneHour::heating_w, 162}};
  for (const auto& [name, load_w, expected_kwh] : cases) {
    const input::Building model = case_model(name);
    const Simulated run = run_in_chicago(model);
    double kwh = 0;
    for (const ZoneHour& hour : run.hours_of_zone[0])
      kwh += hour.*load_w * model.zones[0].multiplier / 1000.0;
    EXPECT_NEAR(kwh, expected_kwh, 0.03 * expected_kwh) << name;
  }
}

TEST(SystemCases, AnUncontrolledZoneGetsTemperedOutdoorAir) {
  SKIP_WITHOUT_SHARED_DATA();
  EXPECT_NEAR(run_in_chicago(case_model("control-type-0-outdoor-air")).summary.zones[0].mean_air_c, 8.9, 0.3);
}

TEST(SystemCases, WarnOfWhatIsOff) {
  SKIP_WITHOUT_SHARED_DATA();
  const std::pair<const char*, const char*> cases[] = {
      {"ventilation-at-set-point", "knife edge"},
      {"economizer-autosize", "economizer with an autosized flow"},
      {"cooling-capacity-humid", "total cooling capacity"},
      {"blank-capacity-limit", "blank or 0"},
      {"zero-flow-limit", "blank or 0"},
      {"no-warning-zero-infiltration", "coefficients are 0"}};
  for (const auto& [name, warning] : cases)
    EXPECT_THAT(case_model(name).warnings, ::testing::Contains(::testing::HasSubstr(warning))) << name;
}

}  // namespace
}  // namespace heatfront::testing
