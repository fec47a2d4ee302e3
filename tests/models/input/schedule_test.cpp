// Schedule files of any length, schedules on different clocks, and slips. Values are EnergyPlus 25.2's.
#include <gmock/gmock.h>

#include "tests/models/input/time_samples.hpp"
#include "tests/support/files.hpp"

namespace heatfront::input::samples {
namespace {

using ::testing::AllOf;
using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::Not;
using enum DayType;

constexpr int kHourS = 3600;
const std::string kLit = "Lights, L, Room, S, , 1;";
const std::string kYearOfDay = "Schedule:Week:Compact, W, AllDays, D; Schedule:Year, S, , W, 1, 1, 12, 31;";
const std::string kThermostat =
    R"(Schedule:Constant, Dual, , 4; ThermostatSetpoint:DualSetpoint, Band, Low, High;
  ZoneControl:Thermostat, Stat, Room, Dual, ThermostatSetpoint:DualSetpoint, Band; ZoneHVAC:IdealLoadsAirSystem, I, , In;
  ZoneHVAC:EquipmentList, List, , ZoneHVAC:IdealLoadsAirSystem, I, 1, 1; ZoneHVAC:EquipmentConnections, Room, List, In, , Air;)";

std::string compact(std::string_view days) {
  return fmt::format("Schedule:Compact, S, , Through: 12/31, {};", days);
}

class ScheduleFile : public ::testing::Test {
 protected:
  /// Each row holds the number of its day.
  static std::string numbered_days(int rows) {
    std::string text;
    for (int row = 0; row < rows; ++row) text += fmt::format("{}\n", row / 24 + 1);
    return text;
  }

  Building read(const std::string& rows,
                const std::string& objects = "Schedule:File, S, , use.csv, 1, 0;" + kLit,
                std::string_view period = "1, 1, , 12, 31") const {
    folder_.write("use.csv", rows);
    return parse_building(replaced(kRoom, "1, 1, , 12, 31", period) + objects,
                          (folder_.path() / "test.idf").string());
  }

  static double on_first_of_march(const Building& building) {
    return profile(building.schedules.at(0), 60, kMonday).at(0).value;
  }

 private:
  testing::ScratchFolder folder_;
};

TEST_F(ScheduleFile, ItsRowsSayWhetherItHasALeapDay) {
  for (const auto& [rows, value] : {std::pair(8760, 60), std::pair(8784, 61)}) {
    const Building building = read(numbered_days(rows));
    EXPECT_EQ(on_first_of_march(building), value);
    EXPECT_THAT(building.warnings, IsEmpty());
  }
  const Building misstated = read(numbered_days(8784), "Schedule:File, S, , use.csv, 1, 0, 8760;" + kLit);
  EXPECT_EQ(on_first_of_march(misstated), 61);
  EXPECT_THAT(misstated.warnings, ElementsAre(HasSubstr("8784 hours of data")));
}

TEST_F(ScheduleFile, AShortOneServesOnlyTheDaysThatItHas) {
  const std::string objects = "Schedule:File, S, , use.csv, 1, 0;" + kLit;
  const Building january = read(numbered_days(744), objects, "1, 5, , 1, 31");
  EXPECT_THAT(january.warnings, ElementsAre(HasSubstr("end before the year does")));
  EXPECT_THAT(standard_time_profile(january.schedules.at(0),
                                    simulated_days(january, january.run_periods[0], common_year()).back()),
              ElementsAre(Step{0, 31}));
  EXPECT_THAT(refusal([&] { simulated_days(january, whole_year(january), common_year()); }),
              HasSubstr("test.idf:19: Schedule:File \"S\": its file has 744 values, which last for 31 days"));
  EXPECT_EQ(refusal([&] { run_warnings(read(numbered_days(60 * 24), objects, "1, 1, , 3, 1")); }),
            "accepted");
  EXPECT_THAT(refusal([&] { run_warnings(read(numbered_days(60 * 24), objects, "1, 1, , 3, 2")); }),
              HasSubstr("60 days"));
  EXPECT_THAT(refusal([&] { run_warnings(read(numbered_days(8759))); }), HasSubstr("8759 values"));
}

TEST_F(ScheduleFile, RowsLeftOverAreWarnedOf) {
  for (const int rows : {8761, 8785, 4 * 8760})
    EXPECT_THAT(read(numbered_days(rows)).warnings, ElementsAre(HasSubstr("rows left over"))) << rows;
  EXPECT_EQ(on_first_of_march(read(numbered_days(8760) + "Measured on site\n")), 60);
}

TEST_F(ScheduleFile, ATabInOneNoteIsNoSeparator) {
  EXPECT_EQ(on_first_of_march(read(replaced(numbered_days(8760), "1\n", "1,New\tYear\n"))), 60);
}

TEST_F(ScheduleFile, AnEmptyRowDoesNotShiftTheHoursAfterIt) {
  EXPECT_THAT(refusal([&] { read(replaced(numbered_days(744), "1\n2\n", "\n2\n")); }),
              HasSubstr("use.csv:24: "));
  EXPECT_EQ(on_first_of_march(read(replaced(numbered_days(8760), "1\n2\n", "1\n\n2\n"))), 60);
}

TEST_F(ScheduleFile, EachSetPointKeepsItsOwnClock) {
  std::string rows;
  for (int hour = 0; hour < 8760; ++hour)
    rows += fmt::format("{}\n", hour % 24 < 6 ? 15 : hour % 24 < 23 ? 20 : 10 + hour / 24 % 2);
  const Building building = read(rows, kThermostat + R"(
    Schedule:File, Low, , use.csv, 1, 0, 8760, Comma, No, 60, No; RunPeriodControl:DaylightSavingTime, 7/11, 11/3;
    Schedule:Compact, High, , Through: 12/31, For: AllDays, Until: 9:00, 35, Until: 17:00, 22, Until: 24:00, 35;)",
                                 "7, 10, , 7, 12");
  const Thermostat& thermostat = required(building.zones[0].thermostat);
  const Timetable timetable(building.schedules,
                            simulated_days(building, building.run_periods[0], common_year()));
  for (const int day : {0, 1, 2}) {
    const int ahead_s = day == 0 ? 0 : kHourS;
    EXPECT_THAT(timetable.profile(thermostat.cooling_schedule, day),
                ElementsAre(Step{0, 35}, Step{9 * kHourS - ahead_s, 22}, Step{17 * kHourS - ahead_s, 35}));
    EXPECT_THAT(timetable.profile(thermostat.heating_schedule, day),
                ElementsAre(Step{0, 15}, Step{6 * kHourS, 20}, Step{23 * kHourS, 10.0 + day % 2}));
  }
}

TEST(DaySchedules, AListHasNoRamps) {
  const std::string list =
      "Schedule:Day:List, D, , Linear, 60, 0,0,0,0,0,0,0,0,1,1,1,1,0,0,0,0,0,0,0,0,0,0,0,0;";
  EXPECT_THAT(schedule_of(list + kYearOfDay).profiles,
              ElementsAre(ElementsAre(Step{0, 0}, Step{8 * kHourS, 1}, Step{12 * kHourS, 0})));
}

TEST(ScheduleSlips, AreRefusedWithTheirObject) {
  const std::pair<std::string, const char*> cases[] = {
      {compact("For: AllDays, Until: 24:00, 1, For: Weekends, Until: 24:00, 0"),
       "\"For: Weekends\" names days that already have"},
      {compact("For: Monday, Until: 24:00, 1, For: AllDays, Until: 24:00, 0"), "already have values"},
      {"Schedule:Day:Hourly, D;" + replaced(kYearOfDay, "AllDays, D", "AllDays, D, Monday, D"),
       "Schedule:Week:Compact \"W\""},
      {compact("For: AllDays, Until: 12:00, 1"), "Schedule:Compact \"S\": a day of it ends at 12:00"},
      {compact("For: AllDays, Until: 8.30, 1, Until: 24:00, 0"), "is not a time"},
      {"Schedule:Day:List, D, , No, 60, 1, 2, 3;" + kYearOfDay,
       "it has 3 values of 60 minutes, but a day needs 24"},
      {"Schedule:Day:List, D, , No, 45, 1;" + kYearOfDay, "it must divide 60"},
      {"ScheduleTypeLimits, Fraction, 0, 1; Schedule:Constant, S, Fraction, 50;",
       "its value 50 is not from 0 to 1"},
  };
  for (const auto& wrong : cases)
    EXPECT_THAT(refusal([&] { schedule_of(wrong.first); }), HasSubstr(wrong.second));
}

TEST(ScheduleSlips, ThatEnergyPlusRunsAreWarnedOf) {
  const std::pair<std::string, const char*> cases[] = {
      {compact("For: Monday to Friday, Until: 24:00, 1, For: AllOtherDays, Until: 24:00, 0"), "passed over"},
      {compact("For: Weekdays Satrday, Until: 24:00, 1, For: AllOtherDays, Until: 24:00, 0"), "passed over"},
      {compact("For: Weekdays, Until: 24:00, 1"), "that they leave out"},
      {compact("For: AllDays, Until: 00:00, 1, Until: 24:00, 0"), "last no time"},
      {compact("For: AllDays, Until: 8:00, , Until: 24:00, 1"), "has no value"},
      {"ScheduleTypeLimits, Fraction, 0, 1; Schedule:Day:Hourly, D, Fraction, 2;" + kYearOfDay,
       "type limits"},
  };
  for (const auto& [objects, warning] : cases)
    EXPECT_THAT(room_with(objects + kLit).warnings, ElementsAre(HasSubstr(warning)));
  EXPECT_THAT(
      room_with(
          compact(
              "For: Weekdays SummerDesignDay, Until: 24:00, 1, For: Holidays AllOtherDays, Until: 24:00, 0") +
          kLit)
          .warnings,
      IsEmpty());
}

TEST(ScheduleSlips, OnHolidaysMatterOnlyToARunThatHasOne) {
  const std::string holiday = "RunPeriodControl:SpecialDays, H, 7/4;";
  const std::string lights =
      replaced(compact("For: Weekdays Weekends, Until: 24:00, 1"), "S, ,", "S, Positive,") + kLit +
      "ScheduleTypeLimits, Positive, 0.5, 1;";
  EXPECT_THAT(room_with(lights).warnings, IsEmpty());
  EXPECT_THAT(run_warnings(room_with(lights)), IsEmpty());
  EXPECT_THAT(run_warnings(room_with(lights + holiday)),
              ElementsAre(AllOf(HasSubstr("leave out"), HasSubstr("\"S\""))));

  const std::string crossed = kThermostat + R"(Schedule:Constant, Low, , 20;
    Schedule:Compact, High, , Through: 12/31, For: Weekdays Weekends, Until: 24:00, 25;)";
  EXPECT_THAT(run_warnings(room_with(crossed)), IsEmpty());
  EXPECT_THAT(
      refusal([&] { run_warnings(room_with(crossed + holiday)); }),
      HasSubstr(
          "ZoneControl:Thermostat \"Stat\": on a holiday or other special day of the run, its heating"));
}

TEST(ThermostatSlips, AreRefusedOrWarnedOf) {
  const std::string sound = kThermostat + "Schedule:Constant, Low, , 20; Schedule:Constant, High, , 25;";
  const auto with_cutout = [&](int difference_k) {
    return room_with(replaced(sound, "DualSetpoint, Band;",
                              fmt::format("DualSetpoint, Band, , , , , , , {};", difference_k)));
  };
  EXPECT_THAT(with_cutout(2).warnings, Not(Contains(HasSubstr("wider than the band"))));
  EXPECT_THAT(with_cutout(6).warnings, Contains(HasSubstr("wider than the band")));
  EXPECT_THAT(refusal([&] { room_with(replaced(sound, "Low, High;", "Low;")); }),
              HasSubstr("schedule is required"));
  EXPECT_THAT(room_with(replaced(sound, "Dual, , 4", "Dual, , 0")).warnings, Contains(HasSubstr("always 0")));
  EXPECT_THAT(room_with(replaced(sound, "DualSetpoint, Band;",
                                 "DualSetpoint, Band, ThermostatSetpoint:DualSetpoint, Band;"))
                  .warnings,
              Contains(HasSubstr("only the last")));
}

}  // namespace
}  // namespace heatfront::input::samples
