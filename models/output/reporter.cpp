#include "models/output/reporter.hpp"

#include <algorithm>
#include <limits>

namespace heatfront::output {
namespace {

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

Reporter::Reporter(std::span<const Column> columns, const input::Building& building,
                   const building::Probing& probing, MomentSink sink)
    : columns_(columns),
      steps_per_hour_(building.steps_per_hour),
      sampler_(columns, building, probing),
      sink_(std::move(sink)),
      direct_(columns, is_direct),
      gathered_(columns, [](const Column& column) { return !is_direct(column); }),
      cumulative_(columns, [](const Column& column) { return column.is_cumulative; }),
      state_{.tallies = std::vector<Tally>(columns.size())},
      values_(columns.size()),
      extremes_(columns.size()) {
  for (const Column& column : columns) {
    if (column.frequency > Frequency::kHourly) continue;
    minutes_between_moments_ = std::min(minutes_between_moments_,
                                        column.frequency == Frequency::kHourly ? 60 : 60 / steps_per_hour_);
  }
}

void Reporter::add(const building::DayResults& results) {
  sampler_.take(results);
  const input::Day& day = results.day;
  Stamp stamp{.period = state_.period,
              .day_of_period = ++state_.days_of_period,
              .year = static_cast<std::int16_t>(day.year),
              .month = static_cast<std::int16_t>(day.month),
              .day = static_cast<std::int16_t>(day.day),
              .day_type = day.today.type,
              .daylight_saving = day.daylight_saving};
  for (int minute = minutes_between_moments_; minute <= kMinutesPerDay; minute += minutes_between_moments_) {
    stamp.minute = static_cast<std::int16_t>(minute);
    stamp.closed = closed_at(minute, results);
    for (const Frequency frequency : kFrequencies) {
      if (frequency > Frequency::kHourly && minute == kMinutesPerDay) {
        for (const std::uint32_t column : gathered_[frequency]) gather(column, stamp, 0);
      }
      if (stamp.closes(frequency)) close(frequency, stamp);
    }
    sink_({stamp, values_, extremes_});
  }
  if (results.next_day != nullptr) return;
  ++state_.period;
  state_.days_of_period = 0;
}

void Reporter::close(Frequency frequency, const Stamp& stamp) {
  const int sample = stamp.minute * (frequency < Frequency::kHourly ? steps_per_hour_ : 1) / 60 - 1;
  for (const std::uint32_t column : direct_[frequency]) values_[column] = sampler_.day_of(column)[sample];
  for (const std::uint32_t column : gathered_[frequency]) {
    if (frequency == Frequency::kHourly) gather(column, stamp, stamp.minute - 60);
    report_tally(column);
  }
  for (const std::uint32_t column : cumulative_[frequency])
    values_[column] = state_.tallies[column].cumulative += values_[column];
}

void Reporter::gather(std::uint32_t column, const Stamp& stamp, int start_minute) {
  const std::span<const double> samples = sampler_.day_of(column);
  const auto length = static_cast<int>(kMinutesPerDay / samples.size());
  Tally& tally = state_.tallies[column];
  for (int at = start_minute / length; at < stamp.minute / length; ++at) {
    const double value = samples[at];
    if (std::isnan(value)) continue;
    const Extremes::Extreme here{value, stamp.month, stamp.day, (at + 1) * length};
    if (tally.count == 0 || value < tally.extremes.min.value) tally.extremes.min = here;
    if (tally.count == 0 || value > tally.extremes.max.value) tally.extremes.max = here;
    tally.sum += value;
    ++tally.count;
  }
}

void Reporter::report_tally(std::uint32_t column) {
  Tally& tally = state_.tallies[column];
  const bool is_sum = columns_[column].is_sum();
  values_[column] = tally.count == 0 ? std::numeric_limits<double>::quiet_NaN()
                                     : tally.sum / static_cast<double>(is_sum ? 1 : tally.count);
  extremes_[column] = tally.extremes;
  if (is_sum && !columns_[column].needs_steps()) {
    extremes_[column].min.value /= steps_per_hour_;
    extremes_[column].max.value /= steps_per_hour_;
  }
  tally = {.cumulative = tally.cumulative};
}

}  // namespace heatfront::output
