// Turns a run period into days, with their weekdays, holidays, daylight saving and weather.
#include "models/input/calendar.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bitset>
#include <chrono>

#include "models/input/building.hpp"
#include "models/input/error.hpp"
#include "models/input/syntax/dates.hpp"
#include "models/input/syntax/text.hpp"
#include "models/input/weather.hpp"

namespace heatfront::input {
namespace {

namespace chrono = std::chrono;

/// EnergyPlus's year for a period that states none. It starts on a Sunday.
constexpr int kDefaultYear = 2017;

chrono::year_month_day date_of(int year, int month, int day) { return chrono::year(year) / month / day; }

int weekday_of(chrono::sys_days date) { return static_cast<int>(chrono::weekday(date).c_encoding()); }

/// The latest year up to kDefaultYear that has the leap day or not, and has `weekday` on a date.
int year_with(bool leap_day, int month, int day, std::optional<int> weekday) {
  for (int year = kDefaultYear;; --year) {
    if (chrono::year(year).is_leap() == leap_day &&
        (!weekday || weekday_of(date_of(year, month, day)) == weekday))
      return year;
  }
}

int first_year(const RunPeriod& period) {
  if (period.begin_year) return *period.begin_year;
  return year_with(
      date_index(period.begin_month, period.begin_day) == kLeapDate, period.begin_month, period.begin_day,
      period.first_weekday ? std::optional(static_cast<int>(*period.first_weekday) % 7) : std::nullopt);
}

/// The holidays and the daylight saving of one year, by date.
class YearPlan {
 public:
  YearPlan(int year, const Building& building, const RunPeriod& period, const Weather& weather)
      : year_(year) {
    if (period.use_weather_holidays) {
      for (const SpecialDays& days : weather.holidays) mark(days, period.move_weekend_holidays);
    }
    for (const SpecialDays& days : building.special_days) mark(days, period.move_weekend_holidays);
    if (building.daylight_saving) {
      mark(*building.daylight_saving);
    } else if (period.use_weather_daylight_saving && weather.daylight_saving) {
      mark(*weather.daylight_saving);
    }
  }

  [[nodiscard]] bool saves_daylight(int date) const { return daylight_saving_[date]; }
  [[nodiscard]] DayType type(int date, DayType weekday) const { return special_[date].value_or(weekday); }

 private:
  static int index_of(chrono::year_month_day date) {
    return date_index(static_cast<int>(unsigned{date.month()}), static_cast<int>(unsigned{date.day()}));
  }

  [[nodiscard]] chrono::sys_days resolve(const DateRule& rule) const {
    const chrono::year_month month = chrono::year(year_) / rule.month;
    const chrono::weekday weekday(static_cast<unsigned>(rule.weekday));
    if (rule.kind == DateRule::Kind::kFixed) return month / rule.number;
    if (rule.kind == DateRule::Kind::kLastWeekday) return chrono::sys_days(month / weekday[chrono::last]);
    return chrono::sys_days(month / weekday[1]) + chrono::weeks(rule.number - 1);
  }

  void mark(const SpecialDays& days, bool move_from_weekend) {
    chrono::sys_days start = resolve(days.start);
    if (move_from_weekend && days.start.kind == DateRule::Kind::kFixed && days.duration_days == 1) {
      while (weekday_of(start) % 6 == 0) start += chrono::days(1);
    }
    if (special_[index_of(start)]) return;  // The first claim on a day holds.
    for (int i = 0; i < days.duration_days; ++i) special_[index_of(start + chrono::days(i))] = days.type;
  }

  void mark(const DaylightSaving& saving) {
    const int start = index_of(resolve(saving.start));
    const int end = index_of(resolve(saving.end));
    for (int date = 0; date < kDatesPerYear; ++date) {
      daylight_saving_[date] = start <= end ? date >= start && date <= end : date >= start || date <= end;
    }
  }

  int year_;
  std::array<std::optional<DayType>, kDatesPerYear> special_{};
  std::bitset<kDatesPerYear> daylight_saving_;
};

/// The position of a day's weather. A file of several years is entered at the day's own year, and
/// then followed from `expected`.
std::optional<std::size_t> find_weather_day(const Weather& weather, const Day& day, std::size_t expected) {
  const auto matches = [&](std::size_t i) {
    return weather.dates[i].month == day.month && weather.dates[i].day == day.day;
  };
  if (expected < weather.dates.size() && matches(expected)) return expected;
  std::optional<std::size_t> first;
  for (std::size_t i = 0; i < weather.dates.size(); ++i) {
    if (matches(i) && weather.dates[i].year == day.year) return i;
    if (matches(i) && !first) first = i;
  }
  return first;
}

Day day_at(chrono::sys_days moment, const YearPlan& plan) {
  const chrono::year_month_day date(moment);
  Day day;
  day.month = static_cast<int>(unsigned{date.month()});
  day.day = static_cast<int>(unsigned{date.day()});
  day.day_of_year = static_cast<int>((moment - chrono::sys_days(date.year() / 1 / 1)).count()) + 1;
  day.weekday = static_cast<DayType>(weekday_of(moment));
  const int index = date_index(day.month, day.day);
  day.daylight_saving = plan.saves_daylight(index);
  day.today = {static_cast<std::uint16_t>(index), plan.type(index, day.weekday)};
  return day;
}

[[noreturn]] void refuse_uncovered(const Building& building, const RunPeriod& period, const Weather& weather,
                                   const Day& day) {
  std::string cause = fmt::format("{} has no weather for {}/{}", weather.file, day.month, day.day);
  if (!weather.dates.empty()) {
    const Weather::Date first = weather.dates.front();
    const Weather::Date last = weather.dates.back();
    cause += fmt::format("; it runs from {}/{} to {}/{}", first.month, first.day, last.month, last.day);
  }
  throw InputError(
      Problem{building.file, period.line, fmt::format("RunPeriod {}", in_quotes(period.name)), cause});
}

}  // namespace

std::vector<Day> simulated_days(const Building& building, const RunPeriod& period, const Weather& weather) {
  const int begin_year = first_year(period);
  const int end_date = date_index(period.end_month, period.end_day);
  const bool wraps = end_date < date_index(period.begin_month, period.begin_day);
  const std::pair end(period.begin_year && period.end_year ? *period.end_year : begin_year + (wraps ? 1 : 0),
                      end_date);
  const bool has_leap_day =
      std::any_of(weather.dates.begin(), weather.dates.end(),
                  [](const Weather::Date& date) { return date.month == 2 && date.day == 29; });
  std::vector<Day> days;
  std::size_t expected = weather.dates.size();
  int month = period.begin_month;
  int day_of_month = period.begin_day;
  int weekday = weekday_of(date_of(begin_year, month, day_of_month));
  for (int year = begin_year;; ++year, month = day_of_month = 1) {
    // Without weather for its leap day, a year runs as a common one, and the weekdays run on unbroken.
    const int model_year =
        year_with(has_leap_day && chrono::year(year).is_leap(), month, day_of_month, weekday);
    const YearPlan plan(model_year, building, period, weather);
    const chrono::sys_days last = date_of(model_year, 12, 31);
    for (chrono::sys_days moment = date_of(model_year, month, day_of_month); moment <= last;
         moment += chrono::days(1)) {
      Day day = day_at(moment, plan);
      day.year = year;
      if (!days.empty()) days.back().tomorrow = day.today;
      if (!days.empty() && std::pair(year, int{day.today.date}) > end) return days;
      const std::optional<std::size_t> weather_day = find_weather_day(weather, day, expected);
      if (!weather_day) refuse_uncovered(building, period, weather, day);
      day.first_weather_hour = static_cast<std::int32_t>(*weather_day * 24);
      expected = *weather_day + 1;
      days.push_back(day);
    }
    weekday = (weekday_of(last) + 1) % 7;
  }
}

RunPeriod whole_year(const Building& building) {
  RunPeriod year = building.run_periods.empty() ? RunPeriod{} : building.run_periods.front();
  year.begin_month = year.begin_day = 1;
  year.end_month = 12;
  year.end_day = 31;
  year.end_year = year.begin_year;
  return year;
}

}  // namespace heatfront::input
