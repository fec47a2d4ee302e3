#include "models/building/simulate.hpp"

#include <fmt/core.h>

#include <cmath>
#include <stdexcept>

#include "models/building/checkpointer.hpp"
#include "models/building/probing/site_probes.hpp"
#include "models/building/run_input.hpp"
#include "models/building/solar/table_budget.hpp"
#include "runtime/folder_lock.hpp"

namespace heatfront::building {

namespace {

/// Adds what is probed to the results of a method.
class ProbedSink : public ResultSink {
 public:
  ProbedSink(const input::Building& building, const input::Weather& weather, const Probing& probing,
             ResultSink& sink)
      : building_(building),
        weather_(weather),
        probing_(probing),
        sink_(sink),
        values_(probing.probes.size() * kHoursPerDay * probing.slots_per_hour) {}

  void add(const DayResults& results) override {
    probe_day(building_, weather_, probing_, results, day_before_.value_or(results.day), true, values_);
    day_before_ = results.next_day != nullptr ? std::optional(results.day) : std::nullopt;
    DayResults with_probes = results;
    with_probes.probed = values_;
    sink_.add(with_probes);
  }

 private:
  const input::Building& building_;
  const input::Weather& weather_;
  const Probing& probing_;
  ResultSink& sink_;
  std::vector<float> values_;
  std::optional<input::Day> day_before_;
};

/// Collective. Rank 0 gets the lock on the checkpoints' folder, if there is one.
void claim_folders(const RunOptions& options, std::optional<runtime::FolderLock>& lock) {
  const std::optional<Checkpointing>& wishes = options.checkpointing;
  if (!wishes) return;
  sync::on_first_rank(*options.transport, [&] {
    if (std::error_code error;
        !wishes->restart_from.empty() && !equivalent(wishes->restart_from, wishes->folder, error))
      runtime::FolderLock::require_unused(wishes->restart_from);
    if (!wishes->folder.empty()) lock.emplace(wishes->folder, runtime::FolderLock::Use::kCheckpoints);
  });
}

RunReport simulate_by_method(const input::Building& building, const input::Weather& weather,
                             const RunOptions& options, ResultSink& sink, std::vector<std::string> warnings) {
  if (options.controller) throw std::invalid_argument("only the default method takes a controller");
  if (const auto& wishes = options.checkpointing; wishes && wishes->restart_from.empty()) {
    sync::on_first_rank(*options.transport, [&] { sync::remove_checkpoints(wishes->folder); });
  }
  ProbedSink probed(building, weather, options.probing, sink);
  RunReport report = options.method->simulate(building, weather, options, probed);
  report.warnings.insert(report.warnings.begin(), std::make_move_iterator(warnings.begin()),
                         std::make_move_iterator(warnings.end()));
  return report;
}

}  // namespace

std::vector<std::string> model_warnings(const input::Building& building) {
  std::vector<std::string> all = building.warnings;
  for (const std::vector<std::string>& warnings :
       {solar_warnings(building), table_budget_warnings(building), wall_warnings(building)}) {
    all.insert(all.end(), warnings.begin(), warnings.end());
  }
  return all;
}

std::vector<input::RunPeriod> periods_to_run(const input::Building& building, const RunOptions& options) {
  if (!(options.quantum_k >= kLeastQuantumK && options.quantum_k <= kMostQuantumK)) {
    throw std::invalid_argument(
        fmt::format("the quantum must be from {} to {} K", kLeastQuantumK, kMostQuantumK));
  }
  return options.whole_year ? std::vector{input::whole_year(building)} : building.run_periods;
}

RunReport simulate(const input::Building& building, const input::Weather& weather, const RunOptions& options,
                   ResultSink& sink) {
  require_same_run(building, weather, options);
  const std::vector<input::RunPeriod> periods = periods_to_run(building, options);
  std::size_t all_days = 0;
  for (const input::RunPeriod& period : periods) {
    all_days += input::simulated_days(building, period, weather).size();
  }

  check_probing(building, options.probing, !options.method);
  if (options.site_tables != nullptr && &options.site_tables->weather() != &weather)
    throw std::invalid_argument("the site's tables belong to another weather");

  std::optional<runtime::FolderLock> lock;
  claim_folders(options, lock);

  Tally tally;
  tally.report.warnings = model_warnings(building);
  for (const std::vector<std::string>& warnings :
       {weather.warnings, input::site_warnings(building.site, weather),
        input::calendar_warnings(building, periods, weather)}) {
    tally.report.warnings.insert(tally.report.warnings.end(), warnings.begin(), warnings.end());
  }
  if (options.method)
    return simulate_by_method(building, weather, options, sink, std::move(tally.report.warnings));
  Checkpointer checkpointer(building, weather, options, tally);
  for (tally.periods = std::min(checkpointer.first_period(), periods.size() - 1);
       tally.periods < periods.size(); ++tally.periods) {
    PeriodRun run(building, weather, periods[tally.periods], options);
    checkpointer.begin(run);
    while (run.days_left() > 0) {
      checkpointer.save_if_due(run);
      run.advance(checkpointer.days_until_due(run), sink);
      if (!options.on_progress) continue;
      options.on_progress(static_cast<double>(tally.days + run.days_done()) / static_cast<double>(all_days));
    }
    const HeatAccount change = run.report(tally.report);
    tally.days += run.days_done();
    tally.missing_j += std::abs(change.net_gain_j - change.stored_j);
    tally.entered_j += change.gross_gain_j;
  }
  tally.report.quantum_k = options.quantum_k;
  tally.report.energy_balance_error = tally.entered_j > 0 ? tally.missing_j / tally.entered_j : 0;
  return tally.report;
}

}  // namespace heatfront::building
