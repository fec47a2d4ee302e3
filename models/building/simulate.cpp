#include "models/building/simulate.hpp"

#include <fmt/core.h>

#include <cmath>
#include <stdexcept>

#include "models/building/period_run.hpp"

namespace heatfront::building {

RunReport simulate(const input::Building& building, const input::Weather& weather, const RunOptions& options,
                   ResultSink& sink) {
  if (!(options.quantum_k >= kLeastQuantumK && options.quantum_k <= kMostQuantumK)) {
    throw std::invalid_argument(
        fmt::format("the quantum must be from {} to {} K", kLeastQuantumK, kMostQuantumK));
  }
  const std::vector<input::RunPeriod> periods =
      options.whole_year ? std::vector{input::whole_year(building)} : building.run_periods;
  std::size_t all_days = 0;
  for (const input::RunPeriod& period : periods)
    all_days += input::simulated_days(building, period, weather).size();

  RunReport report;
  report.quantum_k = options.quantum_k;
  for (const std::vector<std::string>& warnings :
       {building.warnings, weather.warnings, solar_warnings(building)}) {
    report.warnings.insert(report.warnings.end(), warnings.begin(), warnings.end());
  }
  std::size_t days_done = 0;
  double missing_j = 0;
  double entered_j = 0;
  for (const input::RunPeriod& period : periods) {
    PeriodRun run(building, weather, period, options);
    days_done += run.days_left();
    run.warm_up();
    while (run.days_left() > 0) {
      run.advance(run.days_left(), sink);
      if (options.on_progress)
        options.on_progress(static_cast<double>(days_done - run.days_left()) / static_cast<double>(all_days));
    }
    const HeatAccount change = run.report(report);
    missing_j += std::abs(change.net_gain_j - change.stored_j);
    entered_j += change.gross_gain_j;
  }
  report.energy_balance_error = entered_j > 0 ? missing_j / entered_j : 0;
  return report;
}

}  // namespace heatfront::building
