// Run periods, holidays and daylight saving, and the simulated days that follow from them.
#pragma once

#include <bitset>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "models/input/common.hpp"
#include "models/input/error.hpp"

namespace heatfront::input {

struct Building;
struct Weather;

constexpr std::int32_t kSecondsPerDay = 86400;

/// The kinds of day that a schedule tells apart. The first seven are also the weekdays.
enum class DayType : std::uint8_t {
  kSunday,
  kMonday,
  kTuesday,
  kWednesday,
  kThursday,
  kFriday,
  kSaturday,
  kHoliday,
  kCustomDay1,
  kCustomDay2,
};
constexpr int kDayTypeCount = 10;

/// "4 July", "2nd Sunday in March" or "last Monday in May".
struct DateRule {
  enum class Kind : std::uint8_t { kFixed, kNthWeekday, kLastWeekday };
  Kind kind = Kind::kFixed;
  int month = 1;
  int number = 1;  ///< The day of the month, or the n of the nth weekday.
  DayType weekday = DayType::kSunday;
};

struct SpecialDays {
  DateRule start;
  int duration_days = 1;
  DayType type = DayType::kHoliday;
  std::string name = {};
  Line line = 0;  ///< 0 for those of a weather file.
};

/// Both ends are included.
struct DaylightSaving {
  DateRule start;
  DateRule end;
};

struct RunPeriod {
  std::string name;
  Line line = 0;
  int begin_month = 1;
  int begin_day = 1;
  int end_month = 12;
  int end_day = 31;
  std::optional<int> begin_year;
  std::optional<int> end_year;
  std::optional<DayType> first_weekday;
  bool use_weather_holidays = true;
  bool use_weather_daylight_saving = true;
  bool move_weekend_holidays = false;
  bool use_rain = true;                ///< When false, the weather's `is_raining` is to be ignored.
  bool use_snow = true;                ///< When false, the weather's `has_snow` is to be ignored.
  bool is_actual = false;              ///< Each day needs weather of its own year.
  bool starts_from_hour_1 = false;     ///< The weather at the first midnight is hour 1's, and not hour 24's.
  bool weekend_rule_is_blank = false;  ///< `move_weekend_holidays` was not stated.
};

/// What a schedule needs to know of a day.
struct ScheduleDay {
  std::uint16_t date = 0;  ///< 0 to 365, counted as in a leap year: 1 March is always 60.
  DayType type = DayType::kSunday;
};

/// One simulated day, from midnight to midnight in standard time.
struct Day {
  int year = 0;
  int month = 1;        ///< 1 to 12.
  int day = 1;          ///< 1 to 31.
  int day_of_year = 1;  ///< 1 to 366, for the sun's position.
  DayType weekday = DayType::kSunday;
  bool daylight_saving = false;
  ScheduleDay today;                    ///< Its type is the weekday, or the kind of special day.
  ScheduleDay tomorrow;                 ///< Under daylight saving, the last standard hour belongs to it.
  std::int32_t first_weather_hour = 0;  ///< Index in Weather's arrays of the hour that ends at 01:00.
  bool starts_from_hour_1 = false;      ///< Its first hour is not interpolated from the day before.
  bool uses_rain = true;                ///< As its run period says.
};

/// What is wrong with a model on some days only, and so matters only to a run that has one of them.
struct DayProblem {
  Problem problem;
  std::bitset<366> dates;  ///< By `ScheduleDay::date`.
  std::bitset<kDayTypeCount> types;
  bool is_error = false;  ///< Or else a warning.
};

/// The days of `period`, in order. Throws InputError when the weather does not cover them, or the model
/// is wrong on one of them.
std::vector<Day> simulated_days(const Building& building, const RunPeriod& period, const Weather& weather);

/// What is doubtful about simulating these periods in this weather. Throws as `simulated_days` does.
std::vector<std::string> calendar_warnings(const Building& building, std::span<const RunPeriod> periods,
                                           const Weather& weather);

/// 1 January to 31 December, with the weekday and the options of the model's first run period.
RunPeriod whole_year(const Building& building);

}  // namespace heatfront::input
