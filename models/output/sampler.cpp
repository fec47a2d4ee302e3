#include "models/output/sampler.hpp"

#include <algorithm>
#include <limits>
#include <numeric>
#include <set>

namespace heatfront::output {
namespace {

using building::kHoursPerDay;
using building::ZoneHour;

/// Null if the hourly results lack the quantity.
float ZoneHour::*part_of(building::Quantity quantity) {
  switch (quantity) {
    case building::Quantity::kAirC:
      return &ZoneHour::air_c;
    case building::Quantity::kMeanRadiantC:
      return &ZoneHour::mean_radiant_c;
    case building::Quantity::kHeatingW:
      return &ZoneHour::heating_w;
    case building::Quantity::kCoolingW:
      return &ZoneHour::cooling_w;
    case building::Quantity::kCoilHeatingW:
      return &ZoneHour::coil_heating_w;
    case building::Quantity::kCoilCoolingW:
      return &ZoneHour::coil_cooling_w;
    default:
      return nullptr;
  }
}

bool must_be_probed(const building::Probe& probe, const Column& column) {
  return column.needs_steps() ||
         (probe.quantity != building::Quantity::kOutdoorAirC && part_of(probe.quantity) == nullptr);
}

/// What turns a column's rate into one of `count` values of a day.
double seconds_in(const Column& column, std::size_t count) {
  return column.is_sum() ? input::kSecondsPerDay / static_cast<double>(count) : 1;
}

/// The profile's means over equal parts of the day.
void average_profile(const input::DayProfile& profile, std::span<double> means) {
  const auto length_s = static_cast<std::int32_t>(input::kSecondsPerDay / means.size());
  std::size_t step = 0;
  std::int32_t now_s = 0;
  for (double& mean : means) {
    mean = 0;
    for (const std::int32_t end_s = now_s + length_s; now_s < end_s;) {
      const std::int32_t change_s =
          step + 1 < profile.size() ? profile[step + 1].start_s : input::kSecondsPerDay;
      const std::int32_t until_s = std::min(change_s, end_s);
      mean += profile[step].value * (static_cast<double>(until_s - now_s) / length_s);
      now_s = until_s;
      if (now_s == change_s) ++step;
    }
  }
}

}  // namespace

void add_probes(std::span<const Column> columns, const input::Building& building,
                building::Probing& probing) {
  std::set<building::Probe> present(probing.probes.begin(), probing.probes.end());
  for (const Column& column : columns) {
    const auto add = [&](const building::Probe& probe) {
      if (!must_be_probed(probe, column)) return;
      if (present.insert(probe).second) probing.probes.push_back(probe);
      if (column.needs_steps())
        probing.slots_per_hour = std::lcm(probing.slots_per_hour, building.steps_per_hour);
    };
    for (const Formula::Term& term : column.formula.terms) {
      if (term.schedule == nullptr) add(term.probe);
    }
    for (const Formula::Factor& factor : column.formula.factors) add(factor.probe);
  }
}

Sampler::Sampler(std::span<const Column> columns, const input::Building& building,
                 const building::Probing& probing)
    : columns_(columns),
      probe_count_(probing.probes.size()),
      slots_per_day_(kHoursPerDay * probing.slots_per_hour) {
  std::map<building::Probe, std::size_t> place;
  for (std::size_t at = 0; at < probe_count_; ++at) place.emplace(probing.probes[at], at);
  for (const Column& column : columns) {
    const std::size_t count = kHoursPerDay * (column.needs_steps() ? building.steps_per_hour : 1);
    starts_.push_back(starts_.back() + count);
    const auto probed = [&](const building::Probe& probe) -> Source {
      if (must_be_probed(probe, column)) return {Source::Kind::kProbe, place.at(probe)};
      if (part_of(probe.quantity) == nullptr) return {Source::Kind::kOutdoorAir};
      return {Source::Kind::kZoneHour, static_cast<std::size_t>(probe.subject), part_of(probe.quantity)};
    };
    for (const Formula::Term& term : column.formula.terms) {
      sources_.push_back(term.schedule != nullptr ? source_of(*term.schedule, count) : probed(term.probe));
      if (term.times != nullptr) sources_.push_back(source_of(*term.times, count));
    }
    for (const Formula::Factor& factor : column.formula.factors) sources_.push_back(probed(factor.probe));
    if (column.schedule != nullptr) sources_.push_back(source_of(*column.schedule, count));

    const Formula& formula = column.formula;
    const bool is_plain = formula.terms.size() == 1 && formula.factors.empty() && !formula.is_positive_part &&
                          sources_.back().kind == Source::Kind::kZoneHour;
    plain_weights_.push_back(is_plain ? std::optional(formula.terms[0].weight * seconds_in(column, count))
                                      : std::nullopt);
  }
  values_.resize(starts_.back());
}

Sampler::Source Sampler::source_of(const input::Schedule& schedule, std::size_t count) {
  const auto [entry, is_new] = schedule_day_of_.try_emplace({&schedule, count}, schedule_days_.size());
  if (is_new) schedule_days_.push_back({&schedule, std::vector<double>(count)});
  return {Source::Kind::kSchedule, entry->second};
}

void Sampler::take(const building::DayResults& results) {
  for (ScheduleDay& day : schedule_days_)
    average_profile(input::standard_time_profile(*day.schedule, results.day), day.means);
  const Source* source = sources_.data();
  for (std::size_t at = 0; at < columns_.size(); ++at) {
    const std::span values(values_.data() + starts_[at], values_.data() + starts_[at + 1]);
    if (const std::optional<double> weight = plain_weights_[at]) {
      const Source& own = *source++;
      // The sum turns a negative zero into the plain one.
      for (std::size_t hour = 0; hour < kHoursPerDay; ++hour)
        values[hour] = 0 + *weight * results.zones[own.index][hour].*own.part;
    } else {
      evaluate(columns_[at], source, results, values);
    }
  }
}

void Sampler::evaluate(const Column& column, const Source*& source, const building::DayResults& results,
                       std::span<double> values) {
  std::fill(values.begin(), values.end(), 0);
  const double seconds = seconds_in(column, values.size());
  for (const Formula::Term& term : column.formula.terms) {
    if (term.times == nullptr) {
      add(*source++, term.weight * seconds, results, values);
      continue;
    }
    operand_.assign(values.size(), 0);
    add(*source++, term.weight * seconds, results, operand_);
    const std::vector<double>& times = schedule_days_[source++->index].means;
    for (std::size_t at = 0; at < values.size(); ++at) values[at] += operand_[at] * times[at];
  }
  for (const Formula::Factor& factor : column.formula.factors) {
    operand_.assign(values.size(), factor.offset);
    add(*source++, 1, results, operand_);
    for (std::size_t at = 0; at < values.size(); ++at)
      values[at] *= factor.divides ? 1 / operand_[at] : operand_[at];
  }
  if (column.formula.is_positive_part) {
    for (double& value : values) value = std::max(value, 0.0);
  }
  if (column.schedule == nullptr) return;
  const std::vector<double>& means = schedule_days_[source++->index].means;
  for (std::size_t at = 0; at < values.size(); ++at) {
    if (means[at] == 0) values[at] = std::numeric_limits<double>::quiet_NaN();
  }
}

void Sampler::add(const Source& source, double weight, const building::DayResults& results,
                  std::span<double> sum) const {
  const auto add_each = [&](const auto& value_at) {
    for (std::size_t at = 0; at < sum.size(); ++at) sum[at] += weight * value_at(at);
  };
  switch (source.kind) {
    case Source::Kind::kOutdoorAir:
      return add_each([&](std::size_t hour) { return results.outdoor_air_c[hour]; });
    case Source::Kind::kZoneHour:
      return add_each([&](std::size_t hour) { return results.zones[source.index][hour].*source.part; });
    case Source::Kind::kSchedule:
      return add_each([&](std::size_t at) { return schedule_days_[source.index].means[at]; });
    case Source::Kind::kProbe:
      if (results.probed.size() != slots_per_day_ * probe_count_)
        throw std::logic_error("the run lacks the probes that its outputs need");
      return add_each([&, slots = slots_per_day_ / sum.size()](std::size_t at) {
        double total = 0;
        for (std::size_t slot = at * slots; slot < (at + 1) * slots; ++slot)
          total += results.probed[slot * probe_count_ + source.index];
        return total / static_cast<double>(slots);
      });
  }
}

}  // namespace heatfront::output
