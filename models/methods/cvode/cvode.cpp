// Steps the finite volumes from span to span, and sums their flows into hours.
#include <algorithm>
#include <cmath>

#include "models/methods/cvode/finite_volumes.hpp"

namespace heatfront::methods {
namespace {

/// These hold at the default quantum, and are in proportion to it.
constexpr double kCellS = 225;
constexpr double kWallToleranceK = 1e-4;
constexpr double kAirToleranceK = 1e-5;

/// Flows are summed by the trapezoidal rule, whose error CVODE does not see.
constexpr double kLongestStepS = 225;

/// A vent that switched at every instant could hold the air at its threshold by endless chatter.
constexpr double kSwitchEveryS = 30;

std::vector<double> tolerances_k(const FiniteVolumes& volumes, std::size_t size, double scale) {
  // Weather and schedules are single-precision numbers, which tighter tolerances would take for error.
  constexpr double kLeastScale = 0.1;
  std::vector<double> tolerances(volumes.first_air(), kWallToleranceK * std::max(scale, kLeastScale));
  tolerances.resize(size, kAirToleranceK * std::max(scale, kLeastScale));
  return tolerances;
}

class CvodeSolver : public Solver {
 public:
  CvodeSolver(const Fabric& fabric, double scale)
      : scene_(fabric.scene),
        volumes_(fabric, kCellS * scale),
        slope_(volumes_.first_air() + fabric.zones.size()),
        new_slope_(slope_),
        integrator_(volumes_, volumes_.initial_state(), tolerances_k(volumes_, slope_.size(), scale),
                    volumes_.has_switches() ? kSwitchEveryS : kLongestStepS),
        ledgers_(fabric.zones.size()) {
    volumes_.derivative(0, integrator_.state(), slope_);
  }

  void run_day(std::size_t day, std::span<ZoneDay> zones) override {
    second_ = sensed_second_ = 0;
    integrator_.restart(0);
    for (const Span& span : spans_of_day(scene_, day)) {
      volumes_.enter(span, integrator_.state());
      if (volumes_.react(integrator_.state(), ledgers_, FiniteVolumes::Zones::kAll))
        integrator_.restart(second_);
      heed_jumps();
      while (second_ < span.to_s) step(span.to_s);
      for (std::size_t zone = 0; zone < zones.size() && span.to_s % kHourS == 0; ++zone) {
        zones[zone][span.to_s / kHourS - 1] = ledgers_[zone].close_hour();
      }
    }
  }

  [[nodiscard]] Account account() const override {
    Account account = faces_;
    account.stored_j = volumes_.stored_j(integrator_.state());
    for (const building::Ledger& ledger : ledgers_) account.add_air(ledger, 0);
    return account;
  }

  void report(building::RunReport& report) override {
    report.engine = sync::to_string(sync::Engine::kSequential);
    report.logical_processes = 1;
    report.events += steps_;
    report.zone_steps += steps_ * ledgers_.size();
  }

 private:
  /// After a change of the inputs or the state: restarts the integrator unless all slopes are as they were.
  void heed_jumps() {
    constexpr double kLeastJumpKS = 1e-4;
    volumes_.derivative(second_, integrator_.state(), new_slope_);
    const auto is_same = [](double a_k_s, double b_k_s) { return std::abs(a_k_s - b_k_s) < kLeastJumpKS; };
    if (!std::equal(slope_.begin(), slope_.end(), new_slope_.begin(), is_same)) integrator_.restart(second_);
    slope_.swap(new_slope_);
  }

  void step(double until_second) {
    before_ = volumes_.flows();
    const double from_second = second_;
    second_ = integrator_.step(until_second);
    ++steps_;
    volumes_.derivative(second_, integrator_.state(), slope_);

    const FiniteVolumes::Flows& after = volumes_.flows();
    const double seconds = second_ - from_second;
    faces_.net_gain_j += (before_.net_gain_w + after.net_gain_w) / 2 * seconds;
    faces_.gross_gain_j += (before_.gross_gain_w + after.gross_gain_w) / 2 * seconds;
    for (std::size_t zone = 0; zone < ledgers_.size(); ++zone) {
      book(midway(before_.zones[zone], after.zones[zone]), seconds, ledgers_[zone]);
      if (before_.zones[zone].holder != after.zones[zone].holder) integrator_.refresh_jacobian();
    }

    const bool must_sense = volumes_.has_switches() && second_ >= sensed_second_ + kSwitchEveryS / 2;
    if (must_sense) {
      volumes_.sense(integrator_.state());
      sensed_second_ = second_;
    }
    const bool has_reacted = volumes_.react(integrator_.state(), ledgers_, FiniteVolumes::Zones::kWithRelays);
    if (has_reacted) integrator_.restart(second_);
    if (has_reacted || must_sense) heed_jumps();
  }

  const building::Scene& scene_;
  FiniteVolumes volumes_;
  std::vector<double> slope_;
  std::vector<double> new_slope_;
  StiffIntegrator integrator_;
  FiniteVolumes::Flows before_;
  std::vector<building::Ledger> ledgers_;
  Account faces_;
  double second_ = 0;  ///< Of the day.
  double sensed_second_ = 0;
  std::uint64_t steps_ = 0;
};

class CvodeMethod : public building::Method {
 public:
  explicit CvodeMethod(ViewFactors view_factors) : view_factors_(view_factors) {}

  building::RunReport simulate(const input::Building& building, const input::Weather& weather,
                               const building::RunOptions& options,
                               building::ResultSink& sink) const override {
    const auto make_solver = [&](const Fabric& fabric) {
      return std::make_unique<CvodeSolver>(fabric, options.quantum_k / building::kDefaultQuantumK);
    };
    building::RunReport report =
        run_periods({"cvode", view_factors_, make_solver}, building, weather, options, sink);
    if (options.threads.value_or(1) > 1 ||
        options.engine.value_or(sync::Engine::kSequential) != sync::Engine::kSequential) {
      report.warnings.emplace_back(
          "The method cvode has no events, so it ran on one thread and on no engine.");
    }
    return report;
  }

 private:
  ViewFactors view_factors_;
};

}  // namespace

std::shared_ptr<const building::Method> cvode_method(ViewFactors view_factors) {
  return std::make_shared<CvodeMethod>(view_factors);
}

}  // namespace heatfront::methods
