#include "models/output/reporter.hpp"

namespace heatfront::output {

Reporter::Reporter(std::span<const Column> columns, const input::Building& building,
                   const building::Probing& probing, MomentSink sink)
    : evaluator_(building, probing),
      intervals_(building.steps_per_hour),
      sink_(std::move(sink)),
      by_frequency_(columns),
      minutes_between_moments_(minutes_between_moments(by_frequency_.present(), building.steps_per_hour)),
      state_{.tallies = std::vector<Tally>(columns.size())},
      values_(columns.size()),
      extremes_(columns.size()) {
  const ProbeIndex probes(probing.probes);
  for (const Column& column : columns) {
    const std::uint32_t number = evaluator_.add(column, probes);
    intervals_.add(column, number, number);
  }
}

void Reporter::add(const building::DayResults& results) {
  DayCount count{state_.period, state_.days_of_period};
  std::vector<Stamp> stamps;
  stamp_day(results, minutes_between_moments_, count, stamps);
  state_.period = count.period;
  state_.days_of_period = count.days_of_period;
  evaluator_.begin_day(results);
  std::vector<double> rows;
  intervals_.report(stamps, std::bind_front(&Evaluator::evaluate, &evaluator_), state_.tallies, rows);
  const char* row = reinterpret_cast<const char*>(rows.data());
  for (const Stamp& stamp : stamps) {
    row = spread_row(row, stamp.closed, by_frequency_, values_.data(), extremes_.data());
    sink_({stamp, values_, extremes_});
  }
}

}  // namespace heatfront::output
