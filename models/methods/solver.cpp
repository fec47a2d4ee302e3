#include "models/methods/solver.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "models/building/warm_up.hpp"

namespace heatfront::methods {
namespace {

void refuse_checkpoints(std::string_view name, const building::RunOptions& options) {
  const auto& checkpointing = options.checkpointing;
  if (checkpointing && (checkpointing->every_days > 0 || !checkpointing->restart_from.empty())) {
    throw std::invalid_argument(fmt::format("the method {} neither writes nor reads checkpoints", name));
  }
}

/// All run periods, on one rank.
class PeriodLoop {
 public:
  PeriodLoop(const Recipe& recipe, const building::RunOptions& options, building::ResultSink& sink)
      : recipe_(recipe), options_(options), sink_(sink) {}

  building::RunReport run(const input::Building& building, const input::Weather& weather) {
    const std::vector<input::RunPeriod> periods = building::periods_to_run(building, options_);
    for (const input::RunPeriod& period : periods)
      all_days_ += input::simulated_days(building, period, weather).size();
    zones_.resize(building.zones.size());
    for (const input::RunPeriod& period : periods) {
      run_period(building::Scene(building, weather, period, options_.quantum_k,
                                 building::face_kernel(options_.instruction_set)));
    }
    report_.quantum_k = options_.quantum_k;
    report_.energy_balance_error = entered_j_ > 0 ? missing_j_ / entered_j_ : 0;
    return report_;
  }

 private:
  void run_day(Solver& solver, std::size_t day) {
    const auto& checkpointing = options_.checkpointing;
    if (checkpointing && checkpointing->must_stop && checkpointing->must_stop()) {
      throw std::runtime_error(
          fmt::format("stopped on request; the method {} leaves no checkpoint", recipe_.name));
    }
    solver.run_day(day, zones_);
  }

  void warn(const std::string& warning) {
    std::vector<std::string>& all = report_.warnings;
    if (std::find(all.begin(), all.end(), warning) == all.end()) all.push_back(warning);
  }

  void warm_up(Solver& solver, const input::WarmUp& limits) {
    building::WarmUp warm_up(limits);
    do {
      run_day(solver, 0);
      warm_up.add_day(zones_);
    } while (!warm_up.is_over());
    solver.end_warm_up();
    report_.warm_up_days += warm_up.days();
    if (!warm_up.has_converged()) {
      warn(fmt::format("The warm-up was cut short at its limit of {} days, before it had converged.",
                       warm_up.days()));
    }
  }

  void run_period(const building::Scene& scene) {
    const Fabric fabric(scene, recipe_.view_factors);
    for (const std::string& warning : fabric.warnings) warn(warning);
    const std::unique_ptr<Solver> solver = recipe_.make_solver(fabric);
    warm_up(*solver, scene.building.warm_up);

    const Account opening = solver->account();
    for (std::size_t day = 0; day < scene.days.size(); ++day) {
      run_day(*solver, day);
      building::DayResults results{.day = scene.days[day],
                                   .next_day = day + 1 < scene.days.size() ? &scene.days[day + 1] : nullptr,
                                   .zones = zones_};
      for (std::size_t hour = 0; hour < building::kHoursPerDay; ++hour) {
        results.outdoor_air_c[hour] =
            scene.climate.during(day, hour, building::node_weights(0, 1)).mean.air_c;
      }
      sink_.add(results);
      if (options_.on_progress)
        options_.on_progress(static_cast<double>(++days_done_) / static_cast<double>(all_days_));
    }
    const Account closing = solver->account();
    missing_j_ += std::abs((closing.net_gain_j - opening.net_gain_j) - (closing.stored_j - opening.stored_j));
    entered_j_ += closing.gross_gain_j - opening.gross_gain_j;
    solver->report(report_);
  }

  const Recipe& recipe_;
  const building::RunOptions& options_;
  building::ResultSink& sink_;
  building::RunReport report_;
  std::vector<ZoneDay> zones_;
  std::size_t all_days_ = 0;
  std::size_t days_done_ = 0;
  double missing_j_ = 0;
  double entered_j_ = 0;
};

}  // namespace

building::RunReport run_periods(const Recipe& recipe, const input::Building& building,
                                const input::Weather& weather, const building::RunOptions& options,
                                building::ResultSink& sink) {
  refuse_checkpoints(recipe.name, options);
  PeriodLoop loop(recipe, options, sink);
  sync::Transport& transport = *options.transport;
  if (transport.size() == 1) return loop.run(building, weather);

  building::RunReport report;
  sync::on_first_rank(transport, [&] { report = loop.run(building, weather); });
  report.warnings.push_back(
      fmt::format("The method {} cannot divide a building, so one of the {} ranks did all the work.",
                  recipe.name, transport.size()));
  return report;
}

}  // namespace heatfront::methods
