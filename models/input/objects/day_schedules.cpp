// Reads the times and values of a day.
#include "models/input/objects/day_schedules.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "models/input/objects/schedule_algebra.hpp"

namespace heatfront::input {
namespace {

/// The seconds from midnight of "Until: 7:30", "7:30" or "7".
std::optional<std::int32_t> parse_time_s(std::string_view text) {
  text.remove_prefix(std::min(text.size(), text.find_first_of("0123456789")));
  const double hours = parse_number(trim(take_until(text, ':'))).value_or(-1);
  const double minutes = text.empty() ? 0 : parse_number(trim(take_until(text, ':'))).value_or(-1);
  const double time_s = hours * 3600 + minutes * 60;
  if (hours < 0 || hours != std::floor(hours) || minutes < 0 || minutes > 60 || time_s > kSecondsPerDay)
    return std::nullopt;
  return static_cast<std::int32_t>(time_s);
}

DayProfile read_day_list(const Object& object) {
  const Field interpolation = object["interpolate_to_timestep"];
  DayWriter().set_interpolation(interpolation, interpolation.text());  // Only for its check of the word.
  if (interpolation.is("Linear"))
    object.warn("As in EnergyPlus, a list of values has no ramps, even if it says Linear");

  const Field length = object["minutes_per_item"];
  const int minutes = length.integer(1, 60);
  const std::vector<Field> items = object.from("extensions");
  if (60 % minutes != 0) {
    length.fail("it must divide 60");
  } else if (std::ssize(items) != 24 * 60 / minutes) {
    object.fail(fmt::format("it has {} values of {} minutes, but a day needs {}", items.size(), minutes,
                            24 * 60 / minutes));
  } else {
    DayProfile profile;
    for (int i = 0; i < std::ssize(items); ++i) add_step(profile, i * minutes * 60, items[i].number_or(0));
    return profile;
  }
  return {Step{}};
}

}  // namespace

void DayWriter::set_interpolation(const Field& field, std::string_view word) {
  is_linear_ = same_word(word, "Linear");
  const bool is_known = is_linear_ || word.empty() || same_word(word, "No") || same_word(word, "Yes") ||
                        same_word(word, "Average");
  if (!is_known) field.fail(fmt::format("{} is not one of No, Average, Linear", in_quotes(word)));
}

void DayWriter::add(std::int32_t until_s, double value) {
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

void DayWriter::add(const Field& time) {
  const std::optional<std::int32_t> until_s = parse_time_s(time.text());
  if (!until_s || *until_s < end_s_) {
    time.fail(fmt::format("{} is {}", in_quotes(time.text()),
                          until_s ? "earlier than the time before it" : "not a time up to 24:00"));
    has_failed_ = true;
    return;
  }
  if (*until_s == end_s_ && !is_linear_)
    time.object().warn("Values of schedules that last no time, as one until 00:00 does, have no effect");
  if (time.next().empty()) time.object().warn("Schedules are 0 where a time has no value");
  add(*until_s, time.next().number_or(0));
}

DayProfile DayWriter::finish(const Object& object) {
  if (end_s_ < kSecondsPerDay) {
    if (!has_failed_)
      object.fail(fmt::format("a day of it ends at {}:{:02}, but must go on until 24:00", end_s_ / 3600,
                              end_s_ / 60 % 60));
    add_step(profile_, end_s_, 0);
  }
  return std::move(profile_);
}

DayProfile read_day(const Object& object) {
  if (object.type() == "Schedule:Day:List") return read_day_list(object);
  DayWriter day;
  if (object.type() == "Schedule:Day:Hourly") {
    for (int hour = 0; hour < 24; ++hour)
      day.add((hour + 1) * 3600, object["hour_1"].next(hour).number_or(0));
    return day.finish(object);
  }
  if (const Field interpolation = object["interpolate_to_timestep"]; interpolation.is("Linear"))
    day.set_interpolation(interpolation, "Linear");
  const std::vector<Field> fields = object.from("data");
  for (std::size_t i = 0; i < fields.size(); i += 2) day.add(fields[i]);
  return day.finish(object);
}

}  // namespace heatfront::input
