// Normal forms and combinations of schedules.
#include "models/input/objects/schedule_algebra.hpp"

#include <algorithm>
#include <map>

#include "models/input/digest.hpp"

namespace heatfront::input {
namespace {

/// Gives each distinct value the next place in a list.
template <class Value>
class Numbering {
 public:
  explicit Numbering(std::vector<Value>& list) : list_(list) {}

  std::uint16_t operator()(const Value& value) {
    const auto [entry, is_new] = places_.try_emplace(value, list_.size());
    if (is_new) list_.push_back(value);
    return entry->second;
  }

 private:
  std::vector<Value>& list_;
  std::map<Value, std::uint16_t> places_;
};

using Choice = std::vector<std::uint16_t>;  // A week or a profile of each source.

DayProfile combine_day(std::span<const Schedule* const> sources, const Choice& profiles,
                       const std::function<double(std::span<const double>)>& formula) {
  std::vector<std::int32_t> starts;
  for (std::size_t i = 0; i < sources.size(); ++i) {
    for (const Step& step : sources[i]->profiles[profiles[i]]) starts.push_back(step.start_s);
  }
  std::sort(starts.begin(), starts.end());
  DayProfile combined;
  std::vector<double> values(sources.size());
  for (const std::int32_t start_s : starts) {
    for (std::size_t i = 0; i < sources.size(); ++i)
      values[i] = value_at(sources[i]->profiles[profiles[i]], start_s);
    add_step(combined, start_s, formula(values));
  }
  return combined;
}

Schedule combine_tables(std::span<const Schedule* const> sources,
                        const std::function<double(std::span<const double>)>& formula) {
  Schedule combined;
  std::vector<Choice> weeks;
  std::vector<Choice> days;
  Numbering<Choice> number_week(weeks);
  Numbering<Choice> number_day(days);
  Choice choice(sources.size());
  for (std::size_t date = 0; date < combined.week_of_date.size(); ++date) {
    for (std::size_t i = 0; i < sources.size(); ++i) choice[i] = sources[i]->week_of_date[date];
    combined.week_of_date[date] = number_week(choice);
  }
  for (const Choice& week : weeks) {
    Schedule::Week& profiles = combined.weeks.emplace_back();
    for (std::size_t type = 0; type < profiles.size(); ++type) {
      for (std::size_t i = 0; i < sources.size(); ++i) choice[i] = sources[i]->weeks[week[i]][type];
      profiles[type] = number_day(choice);
    }
  }
  for (const Choice& day : days) combined.profiles.push_back(combine_day(sources, day, formula));
  combined.name = sources.front()->name;
  combined.follows_daylight_saving = std::all_of(
      sources.begin(), sources.end(), [](const Schedule* s) { return s->follows_daylight_saving; });
  return normalized(combined);
}

bool have_different_clocks(std::span<const Schedule* const> sources) {
  bool some_shift = false;
  bool some_stay = false;
  for (const Schedule* source : sources) {
    if (source->in_daylight_saving) return true;
    some_shift = some_shift || (source->follows_daylight_saving && !source->is_constant());
    some_stay = some_stay || !source->follows_daylight_saving;
  }
  return some_shift && some_stay;
}

/// The schedule as the clock sees it under daylight saving: one that keeps standard time is an hour later.
/// Those come from files and sines, so they are the same for every type of day.
Schedule by_the_clock(const Schedule& schedule) {
  if (schedule.in_daylight_saving) return *schedule.in_daylight_saving;
  if (schedule.follows_daylight_saving) return schedule;
  const auto profile_on = [&](std::size_t date) -> const DayProfile& {
    return schedule.profiles[schedule.weeks[schedule.week_of_date[date]][0]];
  };
  constexpr std::int32_t kLastHourS = kSecondsPerDay - kClockShiftS;
  Schedule later;
  const std::size_t dates = later.week_of_date.size();
  for (std::size_t date = 0; date < dates; ++date) {
    const DayProfile& yesterday = profile_on((date + dates - 1) % dates);
    DayProfile& profile = later.profiles.emplace_back();
    add_step(profile, 0, value_at(yesterday, kLastHourS));
    for (const Step& step : yesterday) {
      if (step.start_s > kLastHourS) add_step(profile, step.start_s - kLastHourS, step.value);
    }
    for (const Step& step : profile_on(date)) {
      if (step.start_s < kLastHourS) add_step(profile, step.start_s + kClockShiftS, step.value);
    }
    later.weeks.emplace_back().fill(date);
    later.week_of_date[date] = date;
  }
  return normalized(later);
}

}  // namespace

void add_step(DayProfile& profile, std::int32_t start_s, double value) {
  if (profile.empty() || profile.back().value != value) profile.push_back({start_s, value});
}

Schedule normalized(const Schedule& schedule) {
  Schedule normal;
  normal.name = schedule.name;
  Numbering<DayProfile> number_profile(normal.profiles);
  Numbering<Schedule::Week> number_week(normal.weeks);
  std::vector<int> new_week(schedule.weeks.size(), -1);
  for (std::size_t date = 0; date < schedule.week_of_date.size(); ++date) {
    int& place = new_week[schedule.week_of_date[date]];
    if (place < 0) {
      Schedule::Week week = schedule.weeks[schedule.week_of_date[date]];
      for (std::uint16_t& profile : week) profile = number_profile(schedule.profiles[profile]);
      place = number_week(week);
    }
    normal.week_of_date[date] = place;
  }
  normal.in_daylight_saving = schedule.in_daylight_saving;
  normal.follows_daylight_saving = schedule.follows_daylight_saving || normal.is_constant();
  return normal;
}

bool same_values(const Schedule& a, const Schedule& b) {
  const auto same_tables = [](const Schedule& x, const Schedule& y) {
    return x.profiles == y.profiles && x.weeks == y.weeks && x.week_of_date == y.week_of_date &&
           x.follows_daylight_saving == y.follows_daylight_saving;
  };
  if (!a.in_daylight_saving || !b.in_daylight_saving)
    return a.in_daylight_saving == b.in_daylight_saving && same_tables(a, b);
  return same_tables(a, b) && same_tables(*a.in_daylight_saving, *b.in_daylight_saving);
}

std::string digest_of_values(const Schedule& schedule) {
  std::string bytes;
  const auto append = [&](const auto& value) {
    bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
  };
  for (const Schedule* table = &schedule; table != nullptr; table = table->in_daylight_saving.get()) {
    for (const DayProfile& profile : table->profiles) {
      append(profile.size());
      for (const Step& step : profile) {
        append(step.start_s);
        append(step.value + 0.0);  // Without the sign of a zero.
      }
    }
    for (const Schedule::Week& week : table->weeks) append(week);
    append(table->week_of_date);
    append(table->follows_daylight_saving);
  }
  return stable_digest(bytes);
}

Schedule combine(std::span<const Schedule* const> sources,
                 const std::function<double(std::span<const double>)>& formula) {
  Schedule combined = combine_tables(sources, formula);
  if (!have_different_clocks(sources)) return combined;

  std::vector<Schedule> in_clock_time;
  in_clock_time.reserve(sources.size());
  std::vector<const Schedule*> shifted;
  for (const Schedule* source : sources)
    shifted.push_back(&in_clock_time.emplace_back(by_the_clock(*source)));
  Schedule in_daylight_saving = combine_tables(shifted, formula);
  if (!same_values(in_daylight_saving, combined) || !combined.is_constant()) {
    combined.follows_daylight_saving = false;
    combined.in_daylight_saving = std::make_shared<const Schedule>(std::move(in_daylight_saving));
  }
  return combined;
}

Schedule transform(const Schedule& source, const std::function<double(double)>& formula) {
  return combine(std::array{&source}, [&](std::span<const double> values) { return formula(values[0]); });
}

std::vector<DayProblem> days_with(const Schedule& schedule,
                                  const std::function<bool(std::size_t)>& is_sought) {
  std::vector<DayProblem> found;
  for (std::size_t week = 0; week < schedule.weeks.size(); ++week) {
    DayProblem days;
    for (std::size_t type = 0; type < days.types.size(); ++type)
      days.types[type] = is_sought(schedule.weeks[week][type]);
    if (days.types.none()) continue;
    for (std::size_t date = 0; date < days.dates.size(); ++date)
      days.dates[date] = schedule.week_of_date[date] == week;
    if (days.dates.any()) found.push_back(std::move(days));
  }
  return found;
}

bool is_ever_on_in_a_week(const Schedule& schedule) {
  for (const Schedule::Week& week : schedule.weeks) {
    for (std::size_t weekday = 0; weekday < 7; ++weekday) {
      const DayProfile& profile = schedule.profiles[week[weekday]];
      if (std::any_of(profile.begin(), profile.end(), [](const Step& step) { return step.value > 0; }))
        return true;
    }
  }
  return false;
}

}  // namespace heatfront::input
