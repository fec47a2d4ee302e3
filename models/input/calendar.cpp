// Turns a run period into days, with their weekdays, holidays, daylight saving and weather.
#include "models/input/calendar.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bitset>
#include <chrono>

#include "models/input/building.hpp"
#include "models/input/error.hpp"
#include "models/input/syntax/dates.hpp"
#include "models/input/syntax/diagnostics.hpp"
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
  YearPlan(int year, const Building& building, const RunPeriod& period, const Weather& weather,
           Diagnostics& diagnostics)
      : year_(year), period_(period), diagnostics_(diagnostics) {
    if (period.use_weather_holidays) {
      for (const SpecialDays& days : weather.holidays) mark(days);
    }
    for (const SpecialDays& days : building.special_days) mark(days);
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

  /// A month has a fifth of only some weekdays.
  [[nodiscard]] bool exists(const DateRule& rule) const {
    return rule.kind != DateRule::Kind::kNthWeekday ||
           chrono::year_month_day(resolve(rule)).month() == chrono::month(static_cast<unsigned>(rule.month));
  }

  void mark(const SpecialDays& days) {
    const std::string label =
        fmt::format("{} {}", days.line > 0 ? "RunPeriodControl:SpecialDays" : "the weather's holiday",
                    in_quotes(days.name));
    if (!exists(days.start))
      diagnostics_.fail(days.line, label, "its month has no fifth such weekday; write Last");
    chrono::sys_days start = resolve(days.start);
    if (period_.move_weekend_holidays && days.start.kind == DateRule::Kind::kFixed &&
        days.duration_days == 1) {
      while (weekday_of(start) % 6 == 0) start += chrono::days(1);
    }
    if (period_.weekend_rule_is_blank && start != resolve(days.start)) {
      diagnostics_.warn(
          "As in EnergyPlus 25.2, a blank Apply Weekend Holiday Rule means Yes; these move to a Monday",
          label);
    }
    for (int i = 0; i < days.duration_days; ++i) {
      std::optional<DayType>& type = special_[index_of(start + chrono::days(i))];
      if (type) diagnostics_.warn("Where special days overlap, the later object wins", label);
      type = days.type;
    }
  }

  void mark(const DaylightSaving& saving) {
    if (!exists(saving.start) || !exists(saving.end))
      diagnostics_.fail(0, "Daylight saving", "its month has no fifth such weekday; write Last");
    const int start = index_of(resolve(saving.start));
    const int end = index_of(resolve(saving.end));
    for (int date = 0; date < kDatesPerYear; ++date) {
      daylight_saving_[date] = start <= end ? date >= start && date <= end : date >= start || date <= end;
    }
  }

  int year_;
  const RunPeriod& period_;
  Diagnostics& diagnostics_;
  std::array<std::optional<DayType>, kDatesPerYear> special_{};
  std::bitset<kDatesPerYear> daylight_saving_;
};

/// The position of a day's weather. A file of several years is entered at the day's own year if the period
/// states one, and is then followed from `expected`.
std::optional<std::size_t> find_weather_day(const Weather& weather, const RunPeriod& period, const Day& day,
                                            std::size_t expected) {
  std::optional<std::size_t> of_other_year;
  for (std::size_t ahead = 0; ahead < weather.dates.size(); ++ahead) {
    const std::size_t at = (expected + ahead) % weather.dates.size();
    const Weather::Date date = weather.dates[at];
    if (date.month != day.month || date.day != day.day) continue;
    if (date.year == day.year && (period.is_actual || period.begin_year)) return at;
    if (period.is_actual) continue;
    if (!period.begin_year || (ahead == 0 && at > 0)) return at;
    if (!of_other_year) of_other_year = at;
  }
  return of_other_year;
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

std::string period_label(const RunPeriod& period) {
  return fmt::format("RunPeriod {}", in_quotes(period.name));
}

std::string date_text(Weather::Date date, bool with_year) {
  return fmt::format("{}/{}", date.month, date.day) + (with_year ? fmt::format("/{}", date.year) : "");
}

/// The first few unbroken ranges of the weather's dates. With years, each month of a typical year is one.
std::string ranges_text(const std::vector<Weather::Date>& dates, bool with_years) {
  constexpr int kMostRanges = 4;
  const auto is_break = [&](Weather::Date before, Weather::Date date) {
    const bool is_new_year = date.month == 1 && date.day == 1;
    return !is_next_date(before.month, before.day, date.month, date.day) ||
           (with_years && date.year != before.year + (is_new_year ? 1 : 0));
  };
  std::string text;
  int count = 0;
  for (auto first = dates.begin(); first != dates.end(); ++count) {
    if (count == kMostRanges) return text + " and so on";
    const auto last = std::min(std::adjacent_find(first, dates.end(), is_break), dates.end() - 1);
    text += fmt::format("{} from {} to {}", count == 0 ? "; it runs" : ",", date_text(*first, with_years),
                        date_text(*last, with_years));
    first = last + 1;
  }
  return text;
}

/// Lists the days of one run period.
class PeriodPlanner {
 public:
  PeriodPlanner(const Building& building, const RunPeriod& period, const Weather& weather,
                Diagnostics& diagnostics)
      : building_(building),
        period_(period),
        weather_(weather),
        diagnostics_(diagnostics),
        begin_{first_year(period), period.begin_month, period.begin_day},
        end_{begin_.year, period.end_month, period.end_day},
        has_leap_day_(period.is_actual ||
                      std::any_of(weather.dates.begin(), weather.dates.end(), [](const Weather::Date& date) {
                        return date.month == 2 && date.day == 29;
                      })) {
    if (date_index(end_.month, end_.day) < date_index(begin_.month, begin_.day)) ++end_.year;
    if (period.begin_year && period.end_year) end_.year = *period.end_year;
  }

  std::vector<Day> plan() {
    if (date_index(begin_.month, begin_.day) == kLeapDate && !has_leap_day_) refuse_uncovered(begin_);
    int weekday = weekday_of(date_of(begin_.year, begin_.month, begin_.day));
    for (Weather::Date first = begin_; add_year(first, weekday); first = {first.year + 1, 1, 1}) {
      weekday = (static_cast<int>(days_.back().weekday) + 1) % 7;
    }
    days_.front().starts_from_hour_1 = period_.starts_from_hour_1;
    check_first_year();
    check_leap_days();
    check_day_problems();
    diagnostics_.stop_if_failed();
    return std::move(days_);
  }

 private:
  /// False once the period has ended.
  bool add_year(Weather::Date first, int weekday) {
    // Without weather for its leap day, a year runs as a common one, and the weekdays run on unbroken.
    const int model_year =
        year_with(has_leap_day_ && chrono::year(first.year).is_leap(), first.month, first.day, weekday);
    Diagnostics of_year_after_end(building_.file);  // It gives only the last day's tomorrow.
    const YearPlan plan(model_year, building_, period_, weather_,
                        first.year > end_.year ? of_year_after_end : diagnostics_);
    const std::pair end(end_.year, date_index(end_.month, end_.day));
    const chrono::sys_days last = date_of(model_year, 12, 31);
    for (chrono::sys_days moment = date_of(model_year, first.month, first.day); moment <= last;
         moment += chrono::days(1)) {
      Day day = day_at(moment, plan);
      day.year = first.year;
      day.uses_rain = period_.use_rain;
      if (!days_.empty()) days_.back().tomorrow = day.today;
      if (!days_.empty() && std::pair(day.year, int{day.today.date}) > end) return false;
      const std::size_t expected = days_.empty() ? 0 : days_.back().first_weather_hour / 24 + 1;
      const std::optional<std::size_t> weather_day = find_weather_day(weather_, period_, day, expected);
      if (!weather_day) refuse_uncovered({day.year, day.month, day.day});
      day.first_weather_hour = static_cast<std::int32_t>(*weather_day * 24);
      days_.push_back(day);
    }
    return true;
  }

  void check_first_year() {
    const auto start = weather_.dates.begin() + days_.front().first_weather_hour / 24;
    if (!period_.is_actual && std::any_of(weather_.dates.begin(), start, [&](const Weather::Date& date) {
          return date.month == start->month && date.day == start->day;
        })) {
      diagnostics_.warn(
          "Run periods start in their own year of the weather; EnergyPlus takes the file's first "
          "unless it is treated as actual",
          period_label(period_));
    }
  }

  void check_leap_days() {
    for (std::size_t i = 1; i < days_.size(); ++i) {
      if (days_[i].today.date == kLeapDate && !weather_.observes_leap_day) {
        diagnostics_.warn("29 February is simulated, although the weather's header says No to leap years",
                          period_label(period_));
      }
      if (days_[i].today.date - days_[i - 1].today.date == 2 && period_.begin_year &&
          chrono::year(days_[i].year).is_leap()) {
        diagnostics_.warn(
            "The weather lacks 29 February, so from March the weekdays are a day behind the calendar's",
            period_label(period_));
      }
    }
  }

  void check_day_problems() {
    std::array<std::bitset<kDatesPerYear>, kDayTypeCount> dates_of_type;
    for (const Day& day : days_) dates_of_type[static_cast<std::size_t>(day.today.type)].set(day.today.date);
    for (const auto& [problem, dates, types, is_error] : building_.day_problems) {
      bool is_met = false;
      for (std::size_t type = 0; type < types.size(); ++type)
        is_met = is_met || (types[type] && (dates_of_type[type] & dates).any());
      if (is_met && is_error) diagnostics_.fail(problem);
      if (is_met && !is_error) diagnostics_.warn(problem.cause, problem.object);
    }
  }

  [[noreturn]] void refuse_uncovered(Weather::Date date) const {
    const bool with_years = period_.is_actual;
    throw InputError(Problem{building_.file, period_.line, period_label(period_),
                             fmt::format("{} has no {}weather for {}{}, and the period from {} to {}",
                                         weather_.file, with_years ? "actual " : "",
                                         date_text(date, with_years), ranges_text(weather_.dates, with_years),
                                         date_text(begin_, with_years), date_text(end_, with_years))});
  }

  const Building& building_;
  const RunPeriod& period_;
  const Weather& weather_;
  Diagnostics& diagnostics_;
  Weather::Date begin_;
  Weather::Date end_;
  bool has_leap_day_;
  std::vector<Day> days_;
};

}  // namespace

std::vector<Day> simulated_days(const Building& building, const RunPeriod& period, const Weather& weather) {
  Diagnostics diagnostics(building.file);
  return PeriodPlanner(building, period, weather, diagnostics).plan();
}

std::vector<std::string> calendar_warnings(const Building& building, std::span<const RunPeriod> periods,
                                           const Weather& weather) {
  Diagnostics diagnostics(building.file);
  for (const RunPeriod& period : periods) PeriodPlanner(building, period, weather, diagnostics).plan();
  return diagnostics.warnings();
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
