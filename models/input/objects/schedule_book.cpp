// Compiles Schedule:Constant, Schedule:Compact, and Schedule:Year with its weeks and days.
#include "models/input/objects/schedule_book.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bitset>

#include "models/input/objects/schedule_algebra.hpp"
#include "models/input/syntax/dates.hpp"

namespace heatfront::input {
namespace {

constexpr std::string_view kZeroWhereUnset =
    "Schedules are 0 on the days or in the hours that they leave out";

using DayTypes = std::bitset<kDayTypeCount>;

/// Builds a day from "until" times and values.
class DayWriter {
 public:
  /// "Average" needs nothing: steps are simulated at their exact times.
  void set_interpolation(const Field& field, std::string_view word) {
    is_linear_ = same_word(word, "Linear");
    const bool is_known = is_linear_ || word.empty() || same_word(word, "No") || same_word(word, "Yes") ||
                          same_word(word, "Average");
    if (!is_known) field.fail(fmt::format("{} is not one of No, Average, Linear", in_quotes(word)));
  }

  void add(std::int32_t until_s, double value) {
    const std::int32_t start_s = std::exchange(end_s_, until_s);
    const double from = is_linear_ && start_s > 0 ? value_ : value;
    value_ = value;
    for (std::int32_t at_s = start_s; at_s < until_s;) {
      const std::int32_t next_s = from == value ? until_s : std::min(until_s, (at_s / kStairS + 1) * kStairS);
      const double share = (0.5 * (at_s + next_s) - start_s) / (until_s - start_s);
      add_step(profile_, at_s, from + share * (value - from));
      at_s = next_s;
    }
  }

  /// `time` is "Until: 7:30" or "7:30", and the value is the next field.
  void add(const Field& time) {
    std::string_view text =
        time.text().substr(std::min(time.text().size(), time.text().find_first_of("0123456789")));
    const double hours = parse_number(trim(take_until(text, ':'))).value_or(-1);
    const double minutes = text.empty() ? 0 : parse_number(trim(take_until(text, ':'))).value_or(-1);
    const double until_s = hours * 3600 + minutes * 60;
    if (hours < 0 || minutes < 0 || minutes > 60 || until_s > kSecondsPerDay) {
      time.fail(fmt::format("{} is not a time up to 24:00", in_quotes(time.text())));
    } else if (until_s < end_s_) {
      time.fail(fmt::format("{} is earlier than the time before it", in_quotes(time.text())));
    } else {
      add(static_cast<std::int32_t>(until_s), time.next().number_or(0));
    }
  }

  DayProfile finish(const Object& object) {
    if (end_s_ < kSecondsPerDay) {
      object.warn(kZeroWhereUnset);
      add_step(profile_, end_s_, 0);
    }
    return std::move(profile_);
  }

 private:
  DayProfile profile_;
  std::int32_t end_s_ = 0;
  double value_ = 0;
  bool is_linear_ = false;
};

DayProfile read_day(const Object& object) {
  DayWriter day;
  if (object.type() == "Schedule:Day:Hourly") {
    for (int hour = 0; hour < 24; ++hour)
      day.add((hour + 1) * 3600, object["hour_1"].next(hour).number_or(0));
    return day.finish(object);
  }
  day.set_interpolation(object["interpolate_to_timestep"], object["interpolate_to_timestep"].text());
  if (object.type() == "Schedule:Day:Interval") {
    const std::vector<Field> fields = object.from("data");
    for (std::size_t i = 0; i < fields.size(); i += 2) day.add(fields[i]);
  } else {
    const int item_s = object["minutes_per_item"].integer(1, 60) * 60;
    const std::vector<Field> items = object.from("extensions");
    for (int i = 0; i < std::ssize(items) && (i + 1) * item_s <= kSecondsPerDay; ++i) {
      day.add((i + 1) * item_s, items[i].number_or(0));
    }
  }
  return day.finish(object);
}

/// The types that a "For:" field names and that are not yet `assigned`; adds them to it.
DayTypes claim_day_types(const Field& field, DayTypes& assigned) {
  constexpr std::pair<std::string_view, unsigned> kWords[] = {
      {"Sunday", 1},       {"Monday", 2},         {"Tuesday", 4},   {"Wednesday", 8},
      {"Thursday", 16},    {"Friday", 32},        {"Saturday", 64}, {"Holiday", 128},
      {"CustomDay1", 256}, {"CustomDay2", 512},   {"Weekday", 62},  {"Weekend", 65},
      {"AllDay", 1023},    {"AllOtherDay", 1023}, {"Summer", 0},    {"Winter", 0}};
  std::string text(field.text());
  std::erase(text, ' ');
  DayTypes named;
  bool is_understood = false;
  for (const auto& [word, types] : kWords) {
    if (!contains_word(text, word)) continue;
    named |= types;
    is_understood = true;
  }
  if (!is_understood)
    field.fail(fmt::format("{} names no kind of day, such as Weekdays or AllDays", in_quotes(field.text())));
  named &= ~assigned;
  assigned |= named;
  return named;
}

/// Makes `profile` that of the `types` in `week`.
void assign(Schedule& schedule, Schedule::Week& week, DayTypes types, DayProfile profile) {
  if (types.none()) return;
  for (std::size_t type = 0; type < week.size(); ++type) {
    if (types[type]) week[type] = schedule.profiles.size();
  }
  schedule.profiles.push_back(std::move(profile));
}

void warn_of_unset_weekdays(const Object& object, DayTypes assigned) {
  if ((assigned & DayTypes(127)) != 127) object.warn(kZeroWhereUnset);
}

/// Reads the "Through:", "For:", "Interpolate:" and "Until:" fields. Profile 0 is that of unset days.
class CompactReader {
 public:
  explicit CompactReader(const Object& object) : object_(object), fields_(object.from("data")) {}

  Schedule read() {
    while (at("Through") && read_period()) {
    }
    if (next_ < fields_.size()) {
      fields_[next_].fail(
          fmt::format("{} is out of place; the order is Through: a later date, For:, Until:, a value",
                      in_quotes(fields_[next_].text())));
    } else if (next_date_ < kDatesPerYear) {
      object_.fail("its last period must be Through: 12/31");
    }
    return schedule_;
  }

 private:
  bool at(std::string_view keyword) {
    while (next_ < fields_.size() && fields_[next_].empty()) ++next_;
    return next_ < fields_.size() && starts_with_word(fields_[next_].text(), keyword);
  }

  bool read_period() {
    const std::optional<DateRule> end = parse_date(fields_[next_].text());
    if (!end || end->kind != DateRule::Kind::kFixed || date_index(end->month, end->number) < next_date_)
      return false;
    ++next_;
    Schedule::Week week{};
    DayTypes assigned;
    while (at("For")) {
      const DayTypes types = claim_day_types(fields_[next_++], assigned);
      assign(schedule_, week, types, read_hours());
    }
    warn_of_unset_weekdays(object_, assigned);
    for (; next_date_ <= date_index(end->month, end->number); ++next_date_) {
      schedule_.week_of_date[next_date_] = schedule_.weeks.size();
    }
    schedule_.weeks.push_back(week);
    return true;
  }

  DayProfile read_hours() {
    DayWriter day;
    if (at("Interpolate")) {
      const Field& field = fields_[next_++];
      day.set_interpolation(field, field.text().substr(field.text().find_last_of(": ") + 1));
    }
    for (; at("Until"); next_ += 2) day.add(fields_[next_]);
    return day.finish(object_);
  }

  const Object& object_;
  std::vector<Field> fields_;
  std::size_t next_ = 0;
  int next_date_ = 0;
  Schedule schedule_ = constant_schedule(0);
};

int read_date(const Field& month_field) {
  const int month = month_field.integer(1, 12);
  const int day = month_field.next().integer(1, 31);
  if (is_valid_date(month, day)) return date_index(month, day);
  month_field.fail(fmt::format("{}/{} is not a date", month, day));
  return 0;
}

std::size_t hash_of(const Schedule& schedule) {
  std::size_t hash = 0;
  const auto mix = [&](std::size_t value) { hash = hash * 1099511628211U + value; };
  for (const DayProfile& profile : schedule.profiles) {
    for (const Step& step : profile) mix(std::hash<double>()(step.value) + step.start_s);
  }
  for (const std::uint16_t week : schedule.week_of_date) mix(week);
  return hash;
}

bool same_values(const Schedule& a, const Schedule& b) {
  return a.profiles == b.profiles && a.weeks == b.weeks && a.week_of_date == b.week_of_date &&
         a.follows_daylight_saving == b.follows_daylight_saving;
}

}  // namespace

ScheduleBook::ScheduleBook(const Document& document, std::vector<Schedule>& stored)
    : stored_(stored),
      folder_(std::filesystem::path(document.diagnostics().file()).parent_path()),
      diagnostics_(document.diagnostics()),
      weeks_(document.by_name("Schedule:Week:Daily Schedule:Week:Compact")),
      days_(document.by_name("Schedule:Day:Hourly Schedule:Day:Interval Schedule:Day:List")) {
  for (const Object& object :
       document.all("Schedule:Constant Schedule:Compact Schedule:Year Schedule:File")) {
    if (register_name(entry_by_name_, object, entries_.size())) entries_.push_back({object});
  }
}

ScheduleBook::Entry* ScheduleBook::find(const Field& field) {
  const std::size_t* place = field.find_in(entry_by_name_, "schedule");
  return place != nullptr ? &entries_[*place] : nullptr;
}

const Schedule& ScheduleBook::values(const Field& field) {
  Entry* entry = find(field);
  if (entry == nullptr) return stand_in_;
  if (!entry->values) entry->values = compile(entry->object);
  return *entry->values;
}

std::vector<Schedule> ScheduleBook::all() {
  std::vector<Schedule> schedules;
  for (const char* type : {"Schedule:Year", "Schedule:Compact", "Schedule:File", "Schedule:Constant"}) {
    for (Entry& entry : entries_) {
      if (entry.object.type() != type) continue;
      if (!entry.values) entry.values = compile(entry.object);
      schedules.push_back(*entry.values);
    }
  }
  return schedules;
}

Index ScheduleBook::use(const Field& field) {
  Entry* entry = find(field);
  if (entry == nullptr) return constant(0);
  if (entry->stored == kNone) entry->stored = add(entry->values ? *entry->values : compile(entry->object));
  return entry->stored;
}

Index ScheduleBook::constant(double value) {
  const auto [entry, is_new] = constants_.try_emplace(value);
  if (is_new) entry->second = add(constant_schedule(value));
  return entry->second;
}

Index ScheduleBook::add(const Schedule& schedule) {
  const std::size_t hash = hash_of(schedule);
  for (auto [entry, end] = stored_by_hash_.equal_range(hash); entry != end; ++entry) {
    if (same_values(stored_[entry->second], schedule)) return entry->second;
  }
  stored_.push_back(schedule);
  return stored_by_hash_.emplace(hash, stored_.size() - 1)->second;
}

Schedule ScheduleBook::compile(const Object& object) {
  Schedule schedule;
  if (object.type() == "Schedule:Constant") schedule = constant_schedule(object["hourly_value"].number_or(0));
  if (object.type() == "Schedule:Compact") schedule = CompactReader(object).read();
  if (object.type() == "Schedule:Year") schedule = compile_year(object);
  if (object.type() == "Schedule:File") schedule = compile_file(object);
  schedule.name = object.name();
  return normalized(schedule);
}

Schedule ScheduleBook::compile_year(const Object& object) {
  Schedule schedule = constant_schedule(0);  // Week 0 marks the dates that have none yet.
  std::array<std::uint16_t, kDatesPerYear>& week_of = schedule.week_of_date;
  const std::vector<Field> fields = object.from("schedule_weeks");
  for (std::size_t i = 0; i < fields.size(); i += 5) {
    const Object* week = fields[i].find_in(weeks_, "week schedule");
    if (week == nullptr) return schedule;
    const int last = read_date(fields[i].next(3));
    for (int date = read_date(fields[i].next());; date = (date + 1) % kDatesPerYear) {
      if (week_of[date] != 0) {
        fields[i].fail("its dates overlap those of an earlier week");
        return constant_schedule(0);
      }
      week_of[date] = schedule.weeks.size();
      if (date == last) break;
    }
    schedule.weeks.push_back(compile_week(*week, schedule));
  }
  if (week_of[kLeapDate] == 0) week_of[kLeapDate] = week_of[kLeapDate - 1];
  if (std::count(week_of.begin(), week_of.end(), 0) > 0) object.fail("its weeks do not cover the whole year");
  return schedule;
}

Schedule::Week ScheduleBook::compile_week(const Object& object, Schedule& schedule) {
  Schedule::Week week{};
  const auto assign_named = [&](DayTypes types, const Field& name) {
    if (const Object* day = name.find_in(days_, "day schedule"))
      assign(schedule, week, types, read_day(*day));
  };
  if (object.type() == "Schedule:Week:Daily") {
    for (std::size_t type = 0; type < week.size(); ++type) {
      const bool is_custom =
          type >= static_cast<std::size_t>(DayType::kCustomDay1);  // After two design days.
      const Field name = object["sunday_schedule_day_name"].next(is_custom ? type + 2 : type);
      if (!is_custom || !name.empty()) assign_named(DayTypes().set(type), name);
    }
    return week;
  }
  DayTypes assigned;
  const std::vector<Field> fields = object.from("data");
  for (std::size_t i = 0; i < fields.size(); i += 2)
    assign_named(claim_day_types(fields[i], assigned), fields[i].next());
  warn_of_unset_weekdays(object, assigned);
  return week;
}

}  // namespace heatfront::input
