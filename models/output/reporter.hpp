// Turns days of results into the moments at which columns are reported.
#pragma once

#include "models/output/intervals.hpp"
#include "models/output/moment.hpp"
#include "models/output/sampler.hpp"

namespace heatfront::output {

class Reporter : public building::ResultSink {
 public:
  using Tally = IntervalTally;

  /// All that a checkpoint needs.
  struct State {
    std::int32_t period = 0;
    std::int32_t days_of_period = 0;
    std::vector<Tally> tallies;
  };

  /// `probing` is the run's, after `add_probes`.
  Reporter(std::span<const Column> columns, const input::Building& building, const building::Probing& probing,
           MomentSink sink);

  void add(const building::DayResults& results) override;

  State& state() { return state_; }

 private:
  Evaluator evaluator_;
  Intervals intervals_;
  MomentSink sink_;
  ColumnsByFrequency by_frequency_;
  int minutes_between_moments_;
  State state_;
  std::vector<double> values_;
  std::vector<Extremes> extremes_;
};

}  // namespace heatfront::output
