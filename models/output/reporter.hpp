// Turns days of results into the moments at which columns are reported.
#pragma once

#include "models/output/moment.hpp"
#include "models/output/sampler.hpp"

namespace heatfront::output {

class Reporter : public building::ResultSink {
 public:
  /// What a column has gathered of its open interval.
  struct Tally {
    double sum = 0;
    std::int64_t count = 0;
    double cumulative = 0;
    Extremes extremes = {};
  };

  /// All that a checkpoint needs.
  struct State {
    std::int32_t period = 0;
    std::int32_t days_of_period = 0;
    std::vector<Tally> tallies;
  };

  /// The columns must outlive it. `probing` is the run's, after `add_probes`.
  Reporter(std::span<const Column> columns, const input::Building& building, const building::Probing& probing,
           MomentSink sink);

  void add(const building::DayResults& results) override;

  State& state() { return state_; }

 private:
  void close(Frequency frequency, const Stamp& stamp);
  void gather(std::uint32_t column, const Stamp& stamp, int start_minute);
  void report_tally(std::uint32_t column);

  std::span<const Column> columns_;
  int steps_per_hour_;
  Sampler sampler_;
  MomentSink sink_;
  ColumnsByFrequency direct_;    ///< Each sample is a value.
  ColumnsByFrequency gathered_;  ///< Several samples make one.
  ColumnsByFrequency cumulative_;
  int minutes_between_moments_ = kMinutesPerDay;
  State state_;
  std::vector<double> values_;
  std::vector<Extremes> extremes_;
};

}  // namespace heatfront::output
