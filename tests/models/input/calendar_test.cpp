// Special days, actual weather and doubtful run periods. Expected days are those of EnergyPlus 25.2.
#include <gmock/gmock.h>

#include "tests/models/input/time_samples.hpp"

namespace heatfront::input::samples {
namespace {

using ::testing::AllOf;
using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using enum DayType;

std::string with_period(std::string_view period) { return replaced(kRoom, "1, 1, , 12, 31", period); }

std::vector<DayType> types_of(const Building& building) {
  std::vector<DayType> types;
  for (const Day& day : simulated_days(building, building.run_periods[0], common_year()))
    types.push_back(day.today.type);
  return types;
}

/// January to March of each year in turn, and no other month.
Weather first_quarters(std::initializer_list<int> years) {
  std::string text =
      replaced(kEpwHeader, "1,1,Data,Sunday,1/1,12/31", "2,1,A,Sunday,1/1,3/31,B,Monday,1/1,3/31");
  for (const int year : years) {
    std::string rows = "\n" + epw_months(1, 3, year % 4 == 0).substr(kEpwHeader.size());
    for (const char* typical : {"\n1991,", "\n1992,", "\n1993,"})
      rows = replaced_everywhere(rows, typical, fmt::format("\n{},", year));
    text += rows;
  }
  return weather_of(text);
}

TEST(SpecialDays, TheLaterObjectWinsWithAWarning) {
  const Building building = parse(with_period("1, 9, , 1, 14, , Monday") + R"(
    RunPeriodControl:SpecialDays, Eve, 1/10, 1, Holiday; RunPeriodControl:SpecialDays, Break, 1/10, 3, CustomDay1;
    RunPeriodControl:SpecialDays, Fair, 1/12, 2, CustomDay2;)");
  EXPECT_THAT(types_of(building),
              ElementsAre(kMonday, kCustomDay1, kCustomDay1, kCustomDay2, kCustomDay2, kSaturday));
  EXPECT_THAT(run_warnings(building),
              ElementsAre(AllOf(HasSubstr("overlap"), HasSubstr("Break"), HasSubstr("Fair"))));
}

TEST(SpecialDays, TheModelWinsOverTheWeather) {
  const Weather weather = weather_of(replaced(epw_months(1, 1), "No,0,0,0", "No,0,0,1,Feast,1/10"));
  EXPECT_EQ(days_of("1, 10, , 1, 10, , Tuesday", weather).at(0).today.type, kHoliday);
  EXPECT_EQ(
      days_of("1, 10, , 1, 10, , Tuesday", weather, "RunPeriodControl:SpecialDays, A, 1/10, 1, CustomDay1;")
          .at(0)
          .today.type,
      kCustomDay1);
}

TEST(SpecialDays, ABlankWeekendRuleMovesThemOnlyAsAQuirk) {
  const std::string holiday = "RunPeriodControl:SpecialDays, A, 1/14;";
  const std::string blank = with_period("1, 14, , 1, 16, , Saturday") + holiday;
  EXPECT_THAT(types_of(parse(blank)), ElementsAre(kSaturday, kSunday, kHoliday));
  EXPECT_THAT(run_warnings(parse(blank)), ElementsAre(HasSubstr("Weekend Holiday Rule")));
  for (const Building& unmoved : {parse_building(blank, "test.idf", Quirks::kCorrected),
                                  parse(with_period("1, 14, , 1, 16, , Saturday, , , No") + holiday)}) {
    EXPECT_THAT(types_of(unmoved), ElementsAre(kHoliday, kSunday, kMonday));
    EXPECT_THAT(run_warnings(unmoved), IsEmpty());
  }
}

TEST(SpecialDays, AFifthWeekdayMustExistInTheYearsThatAreSimulated) {
  const std::string fifth = "RunPeriodControl:SpecialDays, A, 5th Sunday in April;";
  EXPECT_EQ(days_of("1, 1, 2017, 12, 31", common_year(), fifth).at(119).today.type, kHoliday);  // 30 April.
  EXPECT_THAT(refusal([&] { days_of("1, 1, 2019, 12, 31", common_year(), fifth); }),
              HasSubstr("test.idf:19: RunPeriodControl:SpecialDays \"A\": its month has no fifth"));
}

TEST(ActualWeather, NeedsEachDayInItsOwnYear) {
  const Weather weather = first_quarters({2011, 2012});
  EXPECT_EQ(days_of("1, 9, 2012, 1, 22, 2012, , , , , , , Yes", weather).at(0).first_weather_hour,
            (90 + 8) * 24);
  EXPECT_THAT(
      refusal([&] { days_of("1, 9, 2019, 1, 22, 2019, , , , , , , Yes", weather); }),
      HasSubstr("test.epw has no actual weather for 1/9/2019; it runs from 1/1/2011 to 3/31/2011, from "
                "1/1/2012 to 3/31/2012, and the period from 1/9/2019 to 1/22/2019"));
  EXPECT_EQ(days_of("1, 9, 2019, 1, 22, 2019", weather).size(), 14);
  // The rows of February are of 1992, but lack its leap day.
  EXPECT_THAT(refusal([] { days_of("2, 28, 1992, 3, 1, 1992, , , , , , , Yes"); }),
              HasSubstr("for 2/29/1992"));
}

TEST(ActualWeather, APeriodWithoutAYearStartsInTheFirstAndPassesOverItsLeapDay) {
  const std::vector<Day> days = days_of("2, 28, , 3, 1", first_quarters({2016, 2017}));
  ASSERT_EQ(days.size(), 2);
  EXPECT_EQ(days[0].first_weather_hour, 58 * 24);
  EXPECT_EQ(days[1].first_weather_hour, 60 * 24);
}

TEST(ActualWeather, APeriodWithAYearStartsInItWithAWarning) {
  const Weather weather = first_quarters({2013, 2014});
  EXPECT_EQ(days_of("1, 1, 2014, 1, 2", weather).at(0).first_weather_hour, 90 * 24);
  EXPECT_THAT(run_warnings(parse(with_period("1, 1, 2014, 1, 2")), weather),
              ElementsAre(HasSubstr("their own year")));
  EXPECT_THAT(run_warnings(parse(with_period("1, 1, 2013, 1, 2")), weather), IsEmpty());
}

TEST(RunPeriods, RefuseDatesThatCannotBe) {
  const std::pair<std::string, const char*> cases[] = {
      {with_period("1, 1, , 12, 31, 2019"), "no begin year"},
      {with_period("2, 29, 2019, 3, 31"), "2019 has no 29 February"},
      {with_period("2, 29, , 3, 31"), "no weather for 2/29"},
      {kRoom + "RunPeriod, Year, 1, 1, , 1, 2;", "the same name"},
      {kRoom + "RunPeriodControl:SpecialDays, A, 4 Ocktober;", "is not a date"},
      {kRoom + "RunPeriodControl:SpecialDays, A, 2nd Monday;", "is not a date"},
  };
  for (const auto& wrong : cases)
    EXPECT_THAT(refusal([&] { run_warnings(parse(wrong.first)); }), HasSubstr(wrong.second));
}

TEST(RunPeriods, WarnOfWeekdaysThatAreNotTheCalendars) {
  EXPECT_THAT(parse(with_period("1, 9, 2019, 1, 11, , Monday")).warnings,
              Contains(HasSubstr("weekday of their year")));
  EXPECT_THAT(parse(with_period("1, 9, 2019, 1, 11, , Wednesday")).warnings, IsEmpty());
  const Building leap = parse(with_period("2, 27, 2012, 3, 2"));
  EXPECT_THAT(run_warnings(leap), ElementsAre(HasSubstr("lacks 29 February")));
  const std::string rows = epw_months(2, 2, true);
  EXPECT_THAT(run_warnings(leap, weather_of(rows)), ElementsAre(HasSubstr("says No")));
  EXPECT_THAT(run_warnings(leap, weather_of(replaced(rows, "SAVINGS,No", "SAVINGS,Yes"))), IsEmpty());
  EXPECT_THAT(run_warnings(room_with("")), IsEmpty());
}

}  // namespace
}  // namespace heatfront::input::samples
