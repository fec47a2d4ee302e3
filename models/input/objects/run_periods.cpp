// Reads run periods, special days and daylight saving.
#include <fmt/core.h>

#include <chrono>

#include "models/input/objects/reading.hpp"
#include "models/input/syntax/dates.hpp"

namespace heatfront::input {
namespace {

constexpr int kMaxYears = 200;

/// The month in `field`, and the day and the year in the next two.
void read_period_date(const Field& field, int& month, int& day, std::optional<int>& year) {
  month = field.integer(1, 12);
  day = field.next(1).integer(1, 31);
  if (!field.next(2).empty()) year = field.next(2).integer(1583, 9999);
  if (!is_valid_date(month, day)) field.next(1).fail(fmt::format("{}/{} is not a date", month, day));
  if (year && month == 2 && day == 29 && !std::chrono::year(*year).is_leap())
    field.next(1).fail(fmt::format("{} has no 29 February", *year));
}

void check_years(const RunPeriod& period, const Object& o) {
  if (period.end_year && !period.begin_year) o.fail("it has an end year, but no begin year");
  if (period.begin_year && period.end_year) {
    if (std::tuple(*period.end_year, period.end_month, period.end_day) <
        std::tuple(*period.begin_year, period.begin_month, period.begin_day)) {
      o.fail("it ends before it begins");
    }
    if (*period.end_year - *period.begin_year >= kMaxYears)
      o.fail(fmt::format("it is longer than the limit of {} years", kMaxYears));
  }
  if (period.begin_year && period.first_weekday) {
    const std::chrono::sys_days first =
        std::chrono::year(*period.begin_year) / period.begin_month / period.begin_day;
    if (std::chrono::weekday(first).c_encoding() != static_cast<unsigned>(*period.first_weekday))
      o.warn("Run periods start on the weekday of their year, and not on the one that they state");
  }
}

RunPeriod read_run_period(const Object& o, Quirks quirks) {
  using enum DayType;
  RunPeriod period;
  period.name = o.name();
  period.line = o.line();
  read_period_date(o["begin_month"], period.begin_month, period.begin_day, period.begin_year);
  read_period_date(o["end_month"], period.end_month, period.end_day, period.end_year);
  if (const Field weekday = o["day_of_week_for_start_day"];
      !weekday.empty() && !weekday.is("UseWeatherFile")) {
    period.first_weekday = weekday.choice<DayType>({{"Sunday", kSunday},
                                                    {"Monday", kMonday},
                                                    {"Tuesday", kTuesday},
                                                    {"Wednesday", kWednesday},
                                                    {"Thursday", kThursday},
                                                    {"Friday", kFriday},
                                                    {"Saturday", kSaturday}});
  }
  check_years(period, o);
  period.use_weather_holidays = o["use_weather_file_holidays_and_special_days"].yes_or(true);
  period.use_weather_daylight_saving = o["use_weather_file_daylight_saving_period"].yes_or(true);
  const Field weekend_rule = o["apply_weekend_holiday_rule"];
  period.weekend_rule_is_blank = weekend_rule.empty();
  period.move_weekend_holidays = weekend_rule.yes_or(follows(quirks, Quirk::kBlankWeekendRule));
  period.use_rain = o["use_weather_file_rain_indicators"].yes_or(true);
  period.use_snow = o["use_weather_file_snow_indicators"].yes_or(true);
  period.is_actual = o["treat_weather_as_actual"].yes_or(false);
  period.starts_from_hour_1 =
      o["first_hour_interpolation_starting_values"].choice<bool>({{"Hour24", false}, {"Hour1", true}});
  return period;
}

DateRule read_date_rule(const Field& field) {
  const std::optional<DateRule> rule = parse_date(field.text());
  if (!rule)
    field.fail(
        fmt::format("{} is not a date such as 7/4, 4 July or 2nd Sunday in March", in_quotes(field.text())));
  return rule.value_or(DateRule{});
}

}  // namespace

void read_calendar(Reading& reading) {
  using enum DayType;
  const Document& document = reading.document;
  Building& building = reading.building;
  for (const Object& o : document.all("RunPeriod"))
    building.run_periods.push_back(read_run_period(o, building.quirks));
  if (building.run_periods.empty()) {
    document.diagnostics().warn("The model has no RunPeriod, so a whole year is simulated");
    building.run_periods.emplace_back().name = "Year";
  }
  for (const Object& o : document.all("RunPeriodControl:SpecialDays")) {
    const Field type = o["special_day_type"];
    if (type.is("SummerDesignDay") || type.is("WinterDesignDay")) {
      o.warn("Special days of a design-day type keep their ordinary schedules");
      continue;
    }
    building.special_days.push_back(
        {read_date_rule(o["start_date"]), o["duration"].integer_or(1, 1, kDatesPerYear),
         type.choice<DayType>(
             {{"Holiday", kHoliday}, {"CustomDay1", kCustomDay1}, {"CustomDay2", kCustomDay2}}),
         std::string(o.name()), o.line()});
  }
  if (const auto o = document.single("RunPeriodControl:DaylightSavingTime")) {
    building.daylight_saving = {read_date_rule((*o)["start_date"]), read_date_rule((*o)["end_date"])};
  }
}

}  // namespace heatfront::input
