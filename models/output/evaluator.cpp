#include "models/output/evaluator.hpp"

#include <algorithm>
#include <numeric>

#include "models/building/probing/site_probes.hpp"

namespace heatfront::output {
namespace {

bool is_outdoor_air(const building::Probe& probe) {
  return probe.reader == nullptr && probe.quantity == building::Quantity::kOutdoorAirC;
}

bool must_be_probed(const building::Probe& probe, const Column& column) {
  return column.needs_steps() || (!is_outdoor_air(probe) && building::hourly_part(probe) == nullptr);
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

void ProbeCollector::add(const building::Probe& probe) {
  if (present_.insert(probe).second) probing_.probes.push_back(probe);
}

void ProbeCollector::add(const Column& column) {
  const auto add_if_needed = [&](const building::Probe& probe) {
    if (!must_be_probed(probe, column)) return;
    add(probe);
    needs_steps_ |= column.needs_steps();
  };
  for (const Formula::Term& term : column.formula.terms) {
    if (term.schedule == nullptr) add_if_needed(term.probe);
  }
  for (const Formula::Factor& factor : column.formula.factors) add_if_needed(factor.probe);
}

ProbeIndex::ProbeIndex(std::span<const building::Probe> probes) : probes_(probes), sorted_(probes.size()) {
  std::iota(sorted_.begin(), sorted_.end(), 0);
  std::ranges::stable_sort(sorted_, {}, [&](std::uint32_t at) { return probes_[at]; });
}

std::uint32_t ProbeIndex::of(const building::Probe& probe) const {
  const auto found =
      std::ranges::lower_bound(sorted_, probe, {}, [&](std::uint32_t at) { return probes_[at]; });
  if (found == sorted_.end() || probes_[*found] != probe)
    throw std::logic_error("the run lacks the probes that its outputs need");
  return *found;
}

Evaluator::Evaluator(const input::Building& building, const building::Probing& probing)
    : steps_per_hour_(building.steps_per_hour),
      probe_count_(probing.probes.size()),
      slots_per_day_(building::kHoursPerDay * probing.slots_per_hour) {}

Evaluator::Operation Evaluator::reading(const building::Probe& probe, const Column& column,
                                        const ProbeIndex& probes) {
  if (must_be_probed(probe, column)) return {.index = probes.of(probe), .source = Source::kProbe};
  if (is_outdoor_air(probe)) return {};
  const auto part =
      static_cast<std::size_t>(std::ranges::find(parts_, building::hourly_part(probe)) - parts_.begin());
  if (part == parts_.size()) parts_.push_back(building::hourly_part(probe));
  return {.index = static_cast<std::uint32_t>(probe.subject),
          .source = Source::kZoneHour,
          .part = static_cast<std::uint8_t>(part)};
}

Evaluator::Operation Evaluator::reading(const input::Schedule& schedule, std::size_t samples) {
  const auto [entry, is_new] = schedule_day_of_.try_emplace({&schedule, samples}, schedule_days_.size());
  if (is_new) schedule_days_.push_back({&schedule, std::vector<double>(samples)});
  return {.index = entry->second, .source = Source::kSchedule};
}

void Evaluator::add_terms(const Column& column, const Program& program, const ProbeIndex& probes) {
  // A thousand zones with one schedule make one load.
  std::map<std::uint32_t, std::uint32_t> load_of_schedule;
  for (const Formula::Term& term : column.formula.terms) {
    Operation operation = term.schedule != nullptr ? reading(*term.schedule, program.samples)
                                                   : reading(term.probe, column, probes);
    if (program.is_exact && term.schedule != nullptr && term.times == nullptr) {
      const auto [entry, is_new] = load_of_schedule.try_emplace(operation.index, loads_.size());
      if (is_new) {
        loads_.push_back({{}, operation.index});
        schedule_days_[operation.index].factors.resize(program.samples);
        operations_.push_back({.index = entry->second, .role = Role::kLoad});
      }
      loads_[entry->second].weight.add(term.weight);
      continue;
    }
    operation.number = term.weight;
    operation.role = term.times != nullptr ? Role::kScaledTerm : Role::kTerm;
    operations_.push_back(operation);
    if (term.times != nullptr)
      operations_.emplace_back(reading(*term.times, program.samples)).role = Role::kTimes;
  }
}

std::uint32_t Evaluator::add(const Column& column, const ProbeIndex& probes) {
  const Formula& formula = column.formula;
  const bool is_linear = formula.factors.empty() && !formula.is_positive_part && column.schedule == nullptr;
  Program program{.first = static_cast<std::uint32_t>(operations_.size()),
                  .samples = static_cast<std::uint16_t>(building::kHoursPerDay *
                                                        (column.needs_steps() ? steps_per_hour_ : 1)),
                  .is_sum = column.is_sum(),
                  .is_positive_part = formula.is_positive_part,
                  .is_exact = column.is_meter && is_linear};
  add_terms(column, program, probes);
  for (const Formula::Factor& factor : formula.factors) {
    Operation& operation = operations_.emplace_back(reading(factor.probe, column, probes));
    operation.number = factor.offset;
    operation.role = factor.divides ? Role::kDivisor : Role::kFactor;
  }
  if (column.schedule != nullptr)
    operations_.emplace_back(reading(*column.schedule, program.samples)).role = Role::kGate;
  program.end = operations_.size();
  program.is_plain = is_linear && !program.is_exact && program.end == program.first + 1 &&
                     operations_.back().source == Source::kZoneHour;
  programs_.push_back(program);
  return programs_.size() - 1;
}

void Evaluator::begin_day(const building::DayResults& results) {
  results_ = &results;
  for (ScheduleDay& day : schedule_days_) {
    average_profile(input::standard_time_profile(*day.schedule, results.day), day.means);
    for (std::size_t at = 0; at < day.factors.size(); ++at) {
      // Most samples repeat the one before.
      const bool repeats = at > 0 && day.means[at] == day.means[at - 1];
      day.factors[at] = repeats ? day.factors[at - 1] : ExactSum::Factor();
      if (!repeats) day.factors[at].add(day.means[at]);
    }
  }
}

void Evaluator::evaluate(std::uint32_t column, std::size_t first, std::span<double> values) {
  const Program program = programs_[column];
  if (program.is_plain) {
    const Operation& term = operations_[program.first];
    const double weight = term.number * seconds_in(program);
    const building::ZoneHour* hours = &results_->zones[term.index][first];
    const auto part = parts_[term.part];
    // The sum turns a negative zero into the plain one.
    for (std::size_t at = 0; at < values.size(); ++at) values[at] = 0 + weight * hours[at].*part;
  } else if (program.is_exact) {
    sums_.assign(values.size(), {});
    add_rates(column, first, sums_);
    for (std::size_t at = 0; at < values.size(); ++at) values[at] = sample_of(column, sums_[at]);
  } else {
    evaluate_in_turn(program, first, values);
  }
}

/// Into `operand_`.
void Evaluator::evaluate_term(const Operation& term, double weight, std::size_t samples, std::size_t first,
                              std::size_t count) {
  operand_.assign(count, 0);
  accumulate(term, weight, samples, first, operand_);
  if (term.role != Role::kScaledTerm) return;
  const double* times = &schedule_days_[std::next(&term)->index].means[first];
  for (std::size_t at = 0; at < count; ++at) operand_[at] *= times[at];
}

void Evaluator::add_rates(std::uint32_t column, std::size_t first, std::span<ExactSum> sums) {
  const Program program = programs_[column];
  for (const Operation& operation :
       std::span(operations_).subspan(program.first, program.end - program.first)) {
    if (operation.role == Role::kLoad) {
      const Load& load = loads_[operation.index];
      const ExactSum::Factor* factors = &schedule_days_[load.schedule_day].factors[first];
      for (std::size_t at = 0; at < sums.size(); ++at) sums[at].add_product(load.weight, factors[at]);
    } else if (operation.role != Role::kTimes) {
      evaluate_term(operation, operation.number, program.samples, first, sums.size());
      for (std::size_t at = 0; at < sums.size(); ++at) {
        if (operand_[at] != 0) sums[at].add(operand_[at]);
      }
    }
  }
}

void Evaluator::evaluate_in_turn(const Program& program, std::size_t first, std::span<double> values) {
  const auto for_each = [&](const auto& change) {
    for (std::size_t at = 0; at < values.size(); ++at) change(values[at], at);
  };
  std::ranges::fill(values, 0);
  const double* gate = nullptr;
  for (const Operation& operation :
       std::span(operations_).subspan(program.first, program.end - program.first)) {
    if (operation.role == Role::kTerm) {
      accumulate(operation, operation.number * seconds_in(program), program.samples, first, values);
    } else if (operation.role == Role::kScaledTerm) {
      evaluate_term(operation, operation.number * seconds_in(program), program.samples, first, values.size());
      for_each([&](double& value, std::size_t at) { value += operand_[at]; });
    } else if (operation.role == Role::kGate) {
      gate = &schedule_days_[operation.index].means[first];
    } else if (operation.role != Role::kTimes) {
      operand_.assign(values.size(), operation.number);
      accumulate(operation, 1, program.samples, first, operand_);
      const bool divides = operation.role == Role::kDivisor;
      for_each([&](double& value, std::size_t at) { value *= divides ? 1 / operand_[at] : operand_[at]; });
    }
  }
  if (program.is_positive_part) for_each([](double& value, std::size_t) { value = std::max(value, 0.0); });
  if (gate == nullptr) return;
  for_each([&](double& value, std::size_t at) {
    if (gate[at] == 0) value = std::numeric_limits<double>::quiet_NaN();
  });
}

void Evaluator::accumulate(const Operation& operation, double weight, std::size_t samples, std::size_t first,
                           std::span<double> sum) const {
  const building::DayResults& results = *results_;
  const std::size_t index = operation.index;
  const auto add_each = [&](const auto& value_at) {
    for (std::size_t at = 0; at < sum.size(); ++at) sum[at] += weight * value_at(first + at);
  };
  switch (operation.source) {
    case Source::kOutdoorAir:
      return add_each([&](std::size_t hour) { return results.outdoor_air_c[hour]; });
    case Source::kZoneHour:
      return add_each(
          [&, part = parts_[operation.part]](std::size_t hour) { return results.zones[index][hour].*part; });
    case Source::kSchedule:
      return add_each([&](std::size_t at) { return schedule_days_[index].means[at]; });
    case Source::kProbe:
      if (results.probed.size() != slots_per_day_ * probe_count_)
        throw std::logic_error("the run lacks the probes that its outputs need");
      return add_each([&, slots = slots_per_day_ / samples](std::size_t at) {
        double total = 0;
        for (std::size_t slot = at * slots; slot < (at + 1) * slots; ++slot)
          total += results.probed[slot * probe_count_ + index];
        return total / static_cast<double>(slots);
      });
  }
}

}  // namespace heatfront::output
