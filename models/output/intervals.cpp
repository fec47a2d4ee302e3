#include "models/output/intervals.hpp"

#include <algorithm>
#include <cstring>
#include <limits>
#include <utility>

namespace heatfront::output {
namespace {

static_assert(sizeof(IntervalTally) == 56, "checkpoints depend on this layout");

bool is_direct(const Column& column) {
  return column.frequency < Frequency::kHourly ||
         (column.frequency == Frequency::kHourly && !column.needs_steps());
}

std::uint16_t closed_at(int minute, const building::DayResults& results) {
  const auto up_to = [](Frequency frequency) { return (2U << static_cast<unsigned>(frequency)) - 1; };
  if (minute % 60 != 0) return up_to(Frequency::kTimestep);
  if (minute < kMinutesPerDay) return up_to(Frequency::kHourly);
  if (results.next_day == nullptr) return up_to(Frequency::kAnnual);
  if (results.next_day->month == results.day.month) return up_to(Frequency::kDaily);
  return up_to(Frequency::kMonthly) |
         (results.next_day->month == 1 ? 1U << static_cast<unsigned>(Frequency::kAnnual) : 0);
}

}  // namespace

int minutes_between_moments(FrequencySet frequencies, int steps_per_hour) {
  if ((frequencies & (set_of(Frequency::kDetailed) | set_of(Frequency::kTimestep))) != 0)
    return 60 / steps_per_hour;
  return (frequencies & set_of(Frequency::kHourly)) != 0 ? 60 : kMinutesPerDay;
}

void stamp_day(const building::DayResults& results, int minutes_between, DayCount& count,
               std::vector<Stamp>& stamps) {
  const input::Day& day = results.day;
  Stamp stamp{.period = count.period,
              .day_of_period = ++count.days_of_period,
              .year = static_cast<std::int16_t>(day.year),
              .month = static_cast<std::int16_t>(day.month),
              .day = static_cast<std::int16_t>(day.day),
              .day_type = day.today.type,
              .daylight_saving = day.daylight_saving};
  stamps.assign(kMinutesPerDay / minutes_between, stamp);
  int minute = 0;
  for (Stamp& one : stamps) {
    minute += minutes_between;
    one.minute = static_cast<std::int16_t>(minute);
    one.closed = closed_at(minute, results);
  }
  if (results.next_day == nullptr) count = {.period = count.period + 1};
}

RowLengths::RowLengths(const ColumnCounts& columns) {
  for (unsigned set = 1; set < words_.size(); ++set) {
    const int lowest = std::countr_zero(set);
    words_[set] = words_[set & (set - 1)] +
                  columns[lowest] * (has_extremes(kFrequencies[lowest]) ? 1 + kWordsOfExtremes : 1);
  }
}

std::size_t RowLengths::operator()(std::span<const Stamp> stamps) const {
  std::size_t words = 0;
  for (const Stamp& stamp : stamps) words += (*this)(stamp);
  return words;
}

const char* spread_row(const char* row, FrequencySet frequencies, const ColumnsByFrequency& columns,
                       double* values, Extremes* extremes) {
  for_each_frequency(frequencies, [&](Frequency frequency) {
    const auto spread = [&]<class Value>(Value* all) {
      const char* from = row;
      for (const std::uint32_t column : columns[frequency]) {
        std::memcpy(&all[column], from, sizeof(Value));
        from += sizeof(Value);
      }
      row = from;
    };
    spread(values);
    if (has_extremes(frequency)) spread(extremes);
  });
  return row;
}

bool Intervals::needs_tally(const Column& column) { return !is_direct(column) || column.is_cumulative; }

void Intervals::add(const Column& column, std::uint32_t number, std::uint32_t tally) {
  entries_.at(static_cast<std::size_t>(column.frequency))
      .push_back(
          {number, tally, is_direct(column), column.is_cumulative, column.is_sum(), column.needs_steps()});
  frequencies_ |= set_of(column.frequency);
  lengths_.reset();
}

ColumnCounts Intervals::counts() const {
  ColumnCounts all{};
  std::ranges::transform(entries_, all.begin(), std::ranges::size);
  return all;
}

void Intervals::report(std::span<const Stamp> stamps, const Samples& samples,
                       std::span<IntervalTally> tallies, std::vector<double>& rows) {
  if (!lengths_) lengths_.emplace(counts());
  const std::size_t before = rows.size();
  rows.resize(before + (*lengths_)(stamps));
  unfilled_.resize(stamps.size());
  double* row = rows.data() + before;
  for (std::size_t at = 0; at < stamps.size(); ++at)
    unfilled_[at] = std::exchange(row, row + (*lengths_)(stamps[at]));
  samples_.resize(building::kHoursPerDay * steps_per_hour_);
  for_each_frequency(frequencies_, [&](Frequency frequency) {
    if (!has_extremes(frequency)) {
      report_short(frequency, stamps, samples, tallies);
    } else if (stamps.back().minute == kMinutesPerDay) {
      report_long(frequency, stamps.back(), samples, tallies);
    }
  });
}

/// Column by column, since a column's samples lie together.
void Intervals::report_short(Frequency frequency, std::span<const Stamp> stamps, const Samples& samples,
                             std::span<IntervalTally> tallies) {
  const std::vector<Entry>& entries = entries_[static_cast<std::size_t>(frequency)];
  targets_.clear();
  for (std::size_t at = 0; at < stamps.size(); ++at) {
    if (stamps[at].closes(frequency))
      targets_.push_back(std::exchange(unfilled_[at], unfilled_[at] + entries.size()));
  }
  const std::size_t count = targets_.size();
  if (count == 0) return;
  const std::size_t steps = steps_per_hour_;
  const std::size_t first = stamps.back().minute * (frequency < Frequency::kHourly ? steps : 1) / 60 - count;
  double* const* const targets = targets_.data();
  double* const values = samples_.data();
  for (std::size_t column = 0; column < entries.size(); ++column) {
    const Entry& entry = entries[column];
    if (entry.is_direct) {
      samples(entry.number, first, {values, count});
    } else {
      samples(entry.number, first * steps, {values, count * steps});
      for (std::size_t hour = 0; hour < count; ++hour) {
        gather({values + hour * steps, steps}, (first + hour) * steps, entry, stamps.back(),
               tallies[entry.tally]);
        Extremes unused;
        values[hour] = close(entry, tallies[entry.tally], unused);
      }
    }
    for (std::size_t at = 0; entry.is_cumulative && at < count; ++at)
      values[at] = tallies[entry.tally].cumulative += values[at];
    for (std::size_t at = 0; at < count; ++at) targets[at][column] = values[at];
  }
}

void Intervals::report_long(Frequency frequency, const Stamp& stamp, const Samples& samples,
                            std::span<IntervalTally> tallies) {
  const std::vector<Entry>& entries = entries_[static_cast<std::size_t>(frequency)];
  double* const row = unfilled_.back();
  for (std::size_t column = 0; column < entries.size(); ++column) {
    const Entry& entry = entries[column];
    IntervalTally& tally = tallies[entry.tally];
    const std::span values(samples_.data(), entry.needs_steps ? samples_.size() : building::kHoursPerDay);
    samples(entry.number, 0, values);
    gather(values, 0, entry, stamp, tally);
    if (!stamp.closes(frequency)) continue;
    Extremes extremes;
    row[column] = close(entry, tally, extremes);
    if (entry.is_cumulative) row[column] = tally.cumulative += row[column];
    std::memcpy(row + entries.size() + column * kWordsOfExtremes, &extremes, sizeof extremes);
  }
  if (stamp.closes(frequency)) unfilled_.back() += entries.size() * (1 + kWordsOfExtremes);
}

void Intervals::gather(std::span<const double> values, std::size_t first, const Entry& entry,
                       const Stamp& stamp, IntervalTally& tally) const {
  const int length = entry.needs_steps ? 60 / steps_per_hour_ : 60;
  int minute = static_cast<int>(first) * length;
  for (const double value : values) {
    minute += length;
    if (std::isnan(value)) continue;
    const Extremes::Extreme here{value, stamp.month, stamp.day, minute};
    if (tally.count == 0 || value < tally.extremes.min.value) tally.extremes.min = here;
    if (tally.count == 0 || value > tally.extremes.max.value) tally.extremes.max = here;
    tally.sum += value;
    ++tally.count;
  }
}

double Intervals::close(const Entry& entry, IntervalTally& tally, Extremes& extremes) const {
  const double value = tally.count == 0 ? std::numeric_limits<double>::quiet_NaN()
                                        : tally.sum / static_cast<double>(entry.is_sum ? 1 : tally.count);
  extremes = tally.extremes;
  if (entry.is_sum && !entry.needs_steps) {
    extremes.min.value /= steps_per_hour_;
    extremes.max.value /= steps_per_hour_;
  }
  tally = {.cumulative = tally.cumulative};
  return value;
}

}  // namespace heatfront::output
