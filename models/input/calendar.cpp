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

/// The stated year, or the latest up to kDefaultYear that starts on the wanted weekday and has no leap day.
int first_year(const RunPeriod& period) {
  if (period.begin_year) return *period.begin_year;
  const bool needs_leap = date_index(period.begin_month, period.begin_day) == kLeapDate;
  for (int year = kDefaultYear;; --year) {
    if (chrono::year(year).is_leap() != needs_leap) continue;
    const int weekday = weekday_of(date_of(year, period.begin_month, period.begin_day));
    if (!period.first_weekday || weekday == static_cast<int>(*period.first_weekday) % 7) return year;
  }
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

  [[nodiscard]] int year() const { return year_; }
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
  day.year = plan.year();
  day.month = static_cast<int>(unsigned{date.month()});
  day.day = static_cast<int>(unsigned{date.day()});
  day.day_of_year = static_cast<int>((moment - chrono::sys_days(date_of(day.year, 1, 1))).count()) + 1;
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
  const int year = first_year(period);
  const bool wraps =
      date_index(period.end_month, period.end_day) < date_index(period.begin_month, period.begin_day);
  const int last_year = period.begin_year && period.end_year ? *period.end_year : year + (wraps ? 1 : 0);
  const chrono::year_month_day end = date_of(last_year, period.end_month, period.end_day);
  const chrono::sys_days last =
      end.ok() ? chrono::sys_days(end) : chrono::sys_days(end.year() / end.month() / chrono::last);

  std::vector<Day> days;
  YearPlan plan(year, building, period, weather);
  std::size_t expected = weather.dates.size();
  for (chrono::sys_days moment = date_of(year, period.begin_month, period.begin_day);;
       moment += chrono::days(1)) {
    const int current_year = int{chrono::year_month_day(moment).year()};
    if (current_year != plan.year()) plan = YearPlan(current_year, building, period, weather);
    Day day = day_at(moment, plan);
    const std::optional<std::size_t> weather_day = find_weather_day(weather, day, expected);
    if (!weather_day && day.today.date == kLeapDate && !days.empty()) continue;
    if (!days.empty()) days.back().tomorrow = day.today;
    if (moment > last) return days;
    if (!weather_day) refuse_uncovered(building, period, weather, day);
    day.first_weather_hour = static_cast<std::int32_t>(*weather_day * 24);
    expected = *weather_day + 1;
    days.push_back(day);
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
