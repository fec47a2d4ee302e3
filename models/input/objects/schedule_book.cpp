// Compiles Schedule:Constant, Schedule:Compact, and Schedule:Year with its weeks and days.
#include "models/input/objects/schedule_book.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bitset>

#include "models/input/building.hpp"
#include "models/input/objects/day_schedules.hpp"
#include "models/input/objects/schedule_algebra.hpp"
#include "models/input/syntax/dates.hpp"

namespace heatfront::input {
namespace {

/// A bit for each DayType, and then the summer and the winter design day.
using DayTypes = std::bitset<kDayTypeCount + 2>;
constexpr DayTypes kSimulatedTypes((1U << kDayTypeCount) - 1);

/// Takes `word` out of `text`, and tells whether it was there.
bool take_word(std::string& text, std::string_view word) {
  const std::size_t size = text.size();
  for (std::size_t at = text.find(word); at != std::string::npos; at = text.find(word))
    text.erase(at, word.size());
  return text.size() < size;
}

/// The types that a "For:" field names; adds them to those that are `assigned`.
DayTypes claim_day_types(const Field& field, DayTypes& assigned) {
  constexpr std::pair<std::string_view, unsigned> kWords[] = {
      {"SUNDAY", 1},   {"MONDAY", 2},    {"TUESDAY", 4},   {"WEDNESDAY", 8},    {"THURSDAY", 16},
      {"FRIDAY", 32},  {"SATURDAY", 64}, {"HOLIDAY", 128}, {"CUSTOMDAY1", 256}, {"CUSTOMDAY2", 512},
      {"WEEKDAY", 62}, {"WEEKEND", 65},  {"ALLDAY", 4095}, {"SUMMER", 1024},    {"WINTER", 2048}};
  std::string text = upper_case(field.text());
  std::erase_if(text, is_blank);
  const bool takes_the_rest = take_word(text, "ALLOTHERDAY");
  DayTypes named;
  for (const auto& [word, types] : kWords) {
    if (take_word(text, word)) named |= types;
  }
  for (const std::string_view filler : {"FOR", ":", "DESIGNDAY", "AND", "&", "S"}) take_word(text, filler);

  if (named.none() && !takes_the_rest) {
    field.fail(fmt::format("{} names no kind of day, such as Weekdays or AllDays", in_quotes(field.text())));
  } else if ((named & assigned & kSimulatedTypes).any()) {
    field.fail(
        fmt::format("{} names days that already have values; AllOtherDays, given last, stands for the rest",
                    in_quotes(field.text())));
  } else if ((named & assigned).any()) {
    field.object().warn("Schedules give a design day values twice, which EnergyPlus refuses");
  } else if (!text.empty()) {
    field.object().warn(
        fmt::format("Not all of {} names a kind of day; the rest is passed over", in_quotes(field.text())));
  }
  if (takes_the_rest) named.set();
  named &= ~assigned;
  assigned |= named;
  return named & kSimulatedTypes;
}

/// Makes `profile` that of the `types` in `week`.
void assign(Schedule& schedule, Schedule::Week& week, DayTypes types, DayProfile profile) {
  if (types.none()) return;
  for (std::size_t type = 0; type < week.size(); ++type) {
    if (types[type]) week[type] = schedule.profiles.size();
  }
  schedule.profiles.push_back(std::move(profile));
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

std::pair<double, double> range_of(std::span<const DayProfile> profiles) {
  std::pair range(kUnlimited, -kUnlimited);
  for (const DayProfile& profile : profiles) {
    for (const Step& step : profile)
      range = {std::min(range.first, step.value), std::max(range.second, step.value)};
  }
  return range;
}

}  // namespace

ScheduleBook::ScheduleBook(const Document& document, std::vector<Schedule>& stored)
    : stored_(stored),
      folder_(std::filesystem::path(document.diagnostics().file()).parent_path()),
      diagnostics_(document.diagnostics()),
      weeks_(document.by_name("Schedule:Week:Daily Schedule:Week:Compact")),
      days_(document.by_name("Schedule:Day:Hourly Schedule:Day:Interval Schedule:Day:List")) {
  for (const Object& object : document.all("ScheduleTypeLimits")) limits_.emplace(object.name(), object);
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
  diagnostics_.note(Journal::kSchedules);
  return stored_by_hash_.emplace(hash, stored_.size() - 1)->second;
}

Schedule ScheduleBook::compile(const Object& object) {
  const std::size_t problems = diagnostics_.problem_count();
  Schedule schedule;
  if (object.type() == "Schedule:Constant") schedule = constant_schedule(object["hourly_value"].number_or(0));
  if (object.type() == "Schedule:Compact") schedule = CompactReader(object).read();
  if (object.type() == "Schedule:Year") schedule = compile_year(object);
  if (object.type() == "Schedule:File") schedule = compile_file(object);
  if (diagnostics_.problem_count() == problems) {
    const bool has_weeks = object.type() == "Schedule:Compact" || object.type() == "Schedule:Year";
    if (has_weeks) check_unset_days(object, schedule);
    if (const auto breach = breach_of_limits(object, std::span(schedule.profiles).subspan(has_weeks ? 1 : 0)))
      object.fail(*breach);
  }
  schedule.name = object.name();
  return normalized(schedule);
}

void ScheduleBook::add_day_problem(const Object& object, std::string cause, DayProblem when) {
  when.problem = {diagnostics_.file(), object.line(), object.label(), std::move(cause)};
  day_problems_.push_back(std::move(when));
  diagnostics_.note(Journal::kDayProblems);
}

/// Profile 0 is still that of unset days. Special ones among them matter only if a run has any.
void ScheduleBook::check_unset_days(const Object& object, const Schedule& schedule) {
  constexpr std::string_view kZeroWhereUnset = "Schedules are 0 on the kinds of day that they leave out";
  for (DayProblem& when : days_with(schedule, [](std::size_t profile) { return profile == 0; })) {
    if ((when.types & kWeekdayTypes).any()) return object.warn(kZeroWhereUnset);
    add_day_problem(object, std::string(kZeroWhereUnset), std::move(when));
  }
}

/// As in EnergyPlus, limits count only if both are given.
std::optional<std::string> ScheduleBook::breach_of_limits(const Object& object,
                                                          std::span<const DayProfile> profiles) const {
  constexpr double kRounding = 1e-6;
  const auto found = limits_.find(object["schedule_type_limits_name"].text());
  if (found == limits_.end()) return std::nullopt;
  const Object& limits = found->second;
  const std::optional<double> lower = parse_number(limits["lower_limit_value"].text());
  const std::optional<double> upper = parse_number(limits["upper_limit_value"].text());
  const auto [least, most] = range_of(profiles);
  if (!lower || !upper || (least >= *lower - kRounding && most <= *upper + kRounding)) return std::nullopt;
  return fmt::format("its value {:g} is not from {:g} to {:g}, as {} demands",
                     least < *lower - kRounding ? least : most, *lower, *upper, limits.label());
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
    const Object* day = name.find_in(days_, "day schedule");
    if (day == nullptr) return;
    DayProfile profile = read_day(*day);
    if (breach_of_limits(*day, {&profile, 1}))
      day->warn("Days of schedules have values beyond their type limits");
    assign(schedule, week, types, std::move(profile));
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
  return week;
}

}  // namespace heatfront::input
