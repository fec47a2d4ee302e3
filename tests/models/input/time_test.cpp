// Everything that changes with time: weather, the calendar and schedules.
#include <gmock/gmock.h>

#include "tests/models/input/time_samples.hpp"
#include "tests/support/files.hpp"

namespace heatfront::input::samples {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using enum DayType;

TEST(Epw, ReadsTheHeaderAndTheColumns) {
  const Weather& w = common_year();
  EXPECT_THAT((std::array{w.location.latitude_deg, w.location.longitude_deg, w.location.time_zone_h,
                          w.location.elevation_m}),
              ElementsAre(40.5, -105.25, -7, 1600));
  ASSERT_EQ(w.dry_bulb_c.size(), 8760);
  EXPECT_THAT((std::array{w.dry_bulb_c[8759], w.dew_point_c[0], w.relative_humidity[0], w.pressure_pa[0],
                          w.horizontal_infrared_w_m2[0], w.direct_normal_w_m2[0],
                          w.diffuse_horizontal_w_m2[0], w.wind_direction_deg[0], w.wind_speed_m_s[0]}),
              ElementsAre(12.31, -5, 0.5, 83000, 250, 600, 100, 270, 3.5));
  EXPECT_EQ(fc_factor_ground_c({}, w)[3], 4);
  EXPECT_THAT(w.warnings, IsEmpty());
}

TEST(Epw, GivesTheSameWeatherHoweverItWasSaved) {
  const std::string clean = epw_months(1, 1);
  const Weather expected = weather_of(clean);
  const std::string variants[] = {
      "\xEF\xBB\xBF" + clean,
      replaced_everywhere(clean, "\n", "\r\n"),
      replaced_everywhere(clean, "\n", "\r"),
      replaced_everywhere(clean, "\n", ",,,\n,,,,\n"),
      replaced_everywhere(clean, ",60,flags", ",0,flags"),
      replaced_everywhere(clean, ",", " , "),
      replaced_everywhere(clean, ",", "\t"),
      replaced_everywhere(replaced_everywhere(clean, ",", ";"), ".", ","),
      replaced_everywhere(clean, ",3.5,", ",\"3.5\","),
      replaced(clean, "Town", "S\xE3o Paulo, \"centre\""),
      replaced(clean, "COMMENTS 1,", "COMMENTS 1,\"over\ntwo lines\""),
      replaced(clean, "DESIGN CONDITIONS,0\n", ""),
  };
  for (const std::string& variant : variants) {
    const Weather weather = weather_of(variant);
    EXPECT_EQ(weather.dry_bulb_c, expected.dry_bulb_c) << &variant - variants;
    EXPECT_EQ(weather.wind_speed_m_s, expected.wind_speed_m_s) << &variant - variants;
    EXPECT_EQ(weather.location.longitude_deg, -105.25) << &variant - variants;
  }
}

TEST(Epw, RepairsMissingValuesAndSaysSo) {
  const Weather w = weather_of(replaced(epw_months(1, 1), "1,2,1,60,flags,1.02,-5,50,83000,0,0,250,0,600,",
                                        "1,2,1,60,flags,99.9,,999,999999,0,0,250,0,9999,"));
  EXPECT_THAT((std::array{w.dry_bulb_c[24], w.dew_point_c[24], w.pressure_pa[24], w.direct_normal_w_m2[24]}),
              ElementsAre(1.01, -5, 83000, 0));
  EXPECT_THAT(w.warnings, ElementsAre(HasSubstr("dry bulb temperature (1 from line 33)")));
}

/// The worked example of the Engineering Reference: 20 C, a dew point of 10 C and a clear sky.
TEST(Epw, ComputesMissingInfraredFromTheSky) {
  const std::string text =
      replaced(epw_months(1, 1), "1.01,-5,50,83000,0,0,250,0,600,100,0,0,0,0,270,3.5,5,4",
               "20,10,50,83000,0,0,9999,0,600,100,0,0,0,0,270,3.5,0,0");
  EXPECT_NEAR(weather_of(text).horizontal_infrared_w_m2[0], 341.2, 0.3);
}

TEST(Epw, FlagsRainAndSnow) {
  std::string text = replaced(epw_months(1, 1), "9,999999999,0,0,0,88,0,0,1", "0,909999999,0,0,0,88,0,0,1");
  text = replaced(text, "9,999999999,0,0,0,88,0,0,1", "9,999999999,0,0,4,88,0,0.5,1");
  const Weather w = weather_of(replaced(text, "9,999999999,0,0,0,88,0,0,1", "9,999999999,0,0,999,88,0,1,1"));
  EXPECT_THAT(std::span(w.is_raining).first(4), ElementsAre(1, 0, 1, 0));
  EXPECT_THAT(std::span(w.has_snow).first(4), ElementsAre(0, 1, 1, 0));
}

TEST(Epw, MergesTheRowsOfAnHour) {
  std::string text = kEpwHeader;
  for (int hour = 1; hour <= 24; ++hour) {
    text += replaced(replaced(epw_row(1, 1, hour, 30), ",600,", ",200,"), "1.01", "9") + epw_row(1, 1, hour);
  }
  const Weather w = weather_of(text);
  EXPECT_EQ(w.dry_bulb_c, std::vector(24, 1.01));
  EXPECT_EQ(w.direct_normal_w_m2, std::vector(24, 400.0));
}

TEST(Epw, RefusesWhatItCannotTrust) {
  const std::string clean = epw_months(1, 1);
  const std::pair<std::string, const char*> cases[] = {
      {replaced(clean, epw_row(1, 1, 5), ""), "test.epw:13: 1/1 hour 6 does not follow 1/1 hour 4"},
      {replaced(clean, "1.01", "warm"), "test.epw:9: dry bulb temperature: \"warm\" is not a number"},
      {replaced(clean, "40.5", "140.5"), "test.epw:1: LOCATION: latitude"},
      {replaced(clean, epw_row(1, 31, 24), ""), "ends at hour 23"},
      {clean.substr(0, clean.size() - 70), "needs at least 22"},
      {kEpwHeader, "no rows"},
      {kRoom, "not an EPW file"},
  };
  for (const auto& wrong : cases)
    EXPECT_THAT(refusal([&] { weather_of(wrong.first); }), HasSubstr(wrong.second));
  EXPECT_THAT(refusal([] { read_weather("absent.epw"); }),
              HasSubstr("absent.epw: cannot read the file: No such file"));
}

TEST(Calendar, StartsOnTheStatedWeekdayOrThatOfTheYear) {
  EXPECT_EQ(days_of("1, 1, , 12, 31").front().weekday, kSunday);
  EXPECT_EQ(days_of("7, 4, , 7, 5, , Friday").back().weekday, kSaturday);
  EXPECT_EQ(days_of("7, 20, 1969, 7, 20, 1969, Friday").at(0).weekday, kSunday);
}

TEST(Calendar, HasALeapDayOnlyInALeapYearWithWeatherForIt) {
  const Weather leap = weather_of(epw_months(2, 2, true));
  EXPECT_EQ(days_of("2, 28, 2012, 3, 1, 2012", leap).size(), 3);
  const std::vector<Day> common = days_of("2, 28, , 3, 1", leap);
  ASSERT_EQ(common.size(), 2);
  EXPECT_EQ(leap.dry_bulb_c[common[1].first_weather_hour], 3.01);
  const std::vector<Day> skipped = days_of("2, 28, 2012, 3, 1, 2012");
  ASSERT_EQ(skipped.size(), 2);
  EXPECT_EQ(skipped[1].weekday, kWednesday);  // As EnergyPlus 25.2 has it.
}

TEST(Calendar, FindsEachDayInAYearThatStartsInJulyAndRefusesDaysWithoutWeather) {
  const Weather weather = weather_of(epw_months(7, 12));
  const std::vector<Day> days = days_of("12, 1, 2021, 1, 31, 2023", weather);
  EXPECT_EQ(days.size(), 31 + 365 + 31);
  for (const Day& day : days)
    EXPECT_NEAR(weather.dry_bulb_c.at(day.first_weather_hour + 23), day.month + day.day / 100.0, 1e-9);
  EXPECT_THAT(refusal([] { days_of("1, 1, , 12, 31", weather_of(epw_months(1, 1))); }),
              HasSubstr("test.idf:3: RunPeriod \"Year\": test.epw has no weather for 2/1"));
}

TEST(Calendar, PlacesHolidaysAndDaylightSaving) {
  const std::vector<Day> days = days_of("1, 1, 2021, 12, 31, 2021, , , , Yes", common_year(), R"(
    RunPeriodControl:SpecialDays, A, 4 July; RunPeriodControl:SpecialDays, B, Last Monday in May, 2, CustomDay1;
    RunPeriodControl:DaylightSavingTime, 2nd Sunday in March, 1st Sunday in November;)");
  std::vector<int> special;
  std::vector<int> saving;
  for (const Day& day : days) {
    if (day.today.type != day.weekday) special.push_back(day.month * 100 + day.day);
    if (day.daylight_saving) saving.push_back(day.month * 100 + day.day);
  }
  EXPECT_THAT(special, ElementsAre(531, 601, 705));
  EXPECT_EQ(saving.at(0), 314);
  EXPECT_EQ(saving.back(), 1107);
}

TEST(Schedules, EveryFormOfTheSameValuesIsStoredOnce) {
  const Building building = room_with(R"(
    Schedule:Compact, A, , Through: 12/31, For: Weekdays, Until: 2:00, 1, Until: 24:00, 0, For: AllOtherDays, Until: 24:00, 0;
    Schedule:Compact, B, , through 30 June, for weekends holidays CustomDay1 CustomDay2, until 24, 0, FOR:AllOtherDays, Until:1:00, 1.,
      Until: 02:00, +1, Until: 24:00, 0, Through:12/31, For: Weekday, Interpolate: No, Until 2:00, 1e0, Until: 24:00, 0;
    Schedule:Day:Hourly, Hourly, , 1, 1; Schedule:Day:Hourly, Off;
    Schedule:Day:List, List, , No, 60, 1,1,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0;
    Schedule:Day:Interval, Interval, , Average, 02:00, 1, Until: 24:00, 0;
    Schedule:Week:Daily, Daily, Off, Hourly, List, Interval, List, List, Off, Off, List, List, Off, Off;
    Schedule:Week:Compact, Compact, For: Weekdays, List, AllOtherDays, Off;
    Schedule:Year, C, , Daily, 3, 1, 11, 30, Compact, 12, 1, 2, 28;
    Lights, A, Room, A, , 1; Lights, B, Room, B, , 1; Lights, C, Room, C, , 1;)");
  ASSERT_EQ(building.schedules.size(), 1);
  EXPECT_THAT(profile(building.schedules[0], 59, kFriday), ElementsAre(Step{0, 1}, Step{7200, 0}));
  EXPECT_THAT(profile(building.schedules[0], 59, kHoliday), ElementsAre(Step{0, 0}));
}

TEST(Schedules, ALinearRampKeepsItsMean) {
  const Schedule ramp = schedule_of(
      "Schedule:Compact, S, , Through: 12/31, For: AllDays, Interpolate: Linear, Until: 1:00, 0, Until: "
      "1:20, 4, Until: 24:00, 4;");
  EXPECT_THAT(ramp.profiles.at(0), ElementsAre(Step{0, 0}, Step{3600, 1}, Step{4200, 3}, Step{4800, 4}));
}

TEST(Schedules, DaylightSavingMovesThemAnHourEarlier) {
  const Schedule schedule = schedule_of(
      "Schedule:Compact, S, , Through: 12/31, For: Friday, Until: 8:00, 1, Until: 24:00, 2, For: "
      "AllOtherDays, Until: 0:30, 3, Until: 24:00, 4;");
  const std::vector<Day> days =
      days_of("7, 1, , 7, 8, , Friday", common_year(), "RunPeriodControl:DaylightSavingTime, 7/5, 7/30;");
  const Timetable timetable({&schedule, 1}, days);
  EXPECT_THAT(timetable.profile(0, 0), ElementsAre(Step{0, 1}, Step{8 * 3600, 2}));
  EXPECT_THAT(timetable.profile(0, 7),
              ElementsAre(Step{0, 1}, Step{7 * 3600, 2}, Step{23 * 3600, 3}, Step{23 * 3600 + 1800, 4}));
}

TEST(Schedules, ComeFromFilesInAnyDialect) {
  const testing::ScratchFolder folder;
  const std::string model = (folder.path() / "test.idf").string();
  const std::string object = "Schedule:File, S, , C:\\elsewhere\\use.csv, 2, 1;";
  std::string table = "hour,value\n";
  for (int hour = 0; hour < 8760; ++hour) table += fmt::format("{},{}.5\n", hour, hour / 12);
  for (const std::string& text : {table, replaced_everywhere(table, ",", "\t") + "\n\n",
                                  replaced_everywhere(table, "\n", "\r\n") + ",\r\n",
                                  replaced_everywhere(replaced_everywhere(table, ",", ";"), ".", ",")}) {
    folder.write("use.csv", text);
    EXPECT_THAT(profile(schedule_of(object, model), 60, kMonday),
                ElementsAre(Step{0, 118.5}, Step{12 * 3600, 119.5}));
  }
  folder.write("use.csv", replaced(table, "\n7,0.5", "\n7,n/a"));
  EXPECT_THAT(refusal([&] { schedule_of(object, model); }),
              HasSubstr("use.csv:9: Schedule:File \"S\": \"n/a\" in column 2"));
  folder.write("use.csv", "hour,value\n0,1\n");
  EXPECT_THAT(refusal([&] { schedule_of(object, model); }), HasSubstr("has 1 values, but 8760 are needed"));
}

}  // namespace
}  // namespace heatfront::input::samples
