// A variable that no enumerator names gets its values from a reader of its own.
#include <gmock/gmock.h>

#include "models/building/probing/components/list.hpp"
#include "models/building/probing/step_reading.hpp"
#include "models/building/simulate.hpp"
#include "models/input/grid.hpp"
#include "models/input/made_up_weather.hpp"
#include "models/output/sampler.hpp"
#include "tests/support/files.hpp"

namespace heatfront::building::variables {
namespace {

constexpr Reader kAirK = reads_zone([](const StepReading& step) { return step.air_c() + level(273.15F); });
constexpr Row kKelvinRows[] = {{"Zone Absolute Temperature", "K", kAirK}};

struct KelvinCheck : ResultSink {
  explicit KelvinCheck(output::Sampler& its_sampler) : sampler(its_sampler) {}

  void add(const DayResults& results) override {
    sampler.take(results);
    for (std::size_t hour = 0; hour < kHoursPerDay; ++hour, ++hours)
      EXPECT_NEAR(sampler.day_of(0)[hour], results.zones[1][hour].air_c + 273.15, 1e-3);
  }

  output::Sampler& sampler;
  std::size_t hours = 0;
};

TEST(Declarations, ARowWithItsOwnReaderIsReported) {
  const testing::ScratchFolder scratch;
  std::string text = input::grid_idf({.rooms = {2, 1, 1}, .occupied = true});
  const std::size_t period = text.find("\nRunPeriod,");
  text.replace(period, text.find(';', period) - period, "\nRunPeriod, Day, 1, 2, , 1, 2");
  const input::Building model = input::parse_building(text, "in.idf");
  const input::Weather weather = input::read_weather(scratch.write("in.epw", input::made_up_epw()));

  Catalogue catalogue(model, 0);
  const Family& family = catalogue.add({0, zone_subjects}, kKelvinRows);
  const Variable& variable = family.variables.at(0);
  std::vector<output::Column> columns{{variable}};
  columns[0].formula = *variable.formula(family.subjects().at(1));
  RunOptions options;
  output::add_probes(columns, model, options.probing);
  output::Sampler sampler(columns, model, options.probing);
  KelvinCheck check(sampler);
  simulate(model, weather, options, check);
  EXPECT_EQ(check.hours, kHoursPerDay);
}

TEST(Declarations, EveryQuantityHasOneReaderOfItsKindOfSubject) {
  std::vector<int> readers(static_cast<std::size_t>(kVentilationFanW) + 1);
  for (const Component* component : kComponents) {
    for (const auto& [quantity, reader] : component->quantities) {
      ++readers.at(static_cast<std::size_t>(quantity));
      EXPECT_EQ(reader.subject == Reader::Subject::kSurface, is_of_surface(quantity));
      EXPECT_EQ(reader.subject == Reader::Subject::kPeople, is_of_people(quantity));
      EXPECT_EQ(reader.of_day != nullptr, quantity < kAirC);
    }
  }
  EXPECT_THAT(readers, ::testing::Each(1));
}

}  // namespace
}  // namespace heatfront::building::variables
