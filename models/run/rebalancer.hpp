// Internal. Decides, from the work that ranks have measured, when zones should move between them.
#pragma once

#include <optional>

#include "models/run/division.hpp"
#include "models/run/period_run.hpp"

namespace heatfront::driver {

/// Whole weeks, since weekdays cost more than the others.
inline constexpr std::size_t kDaysBetweenReviews = 14;

/// Each own zone's share of its rank's measured time, by the number and the size of its steps.
std::vector<double> work_of_zones(const input::Building& building, const building::PeriodRun& run,
                                  double measured_s);

/// Whether moving zones would save more of the time that is left than it costs. All are the busiest rank's
/// or the mean rank's processor times.
bool moving_pays(double busiest_s_per_day, double mean_s_per_day, std::size_t days_left, double set_up_s);

/// Watches one PeriodRun of a part.
class Rebalancer {
 public:
  /// `set_up_s` is what it took this rank to read the part and make the run.
  Rebalancer(const input::Building& part, building::PeriodRun& run, const building::RunOptions& options,
             double set_up_s);

  /// Collective, between days. A better division, if it is time for one.
  std::optional<Division> review(std::size_t days_left);

 private:
  const input::Building& part_;
  building::PeriodRun& run_;
  const building::RunOptions& options_;
  double set_up_s_;
  devs::Time start_;
  devs::Time next_review_;
};

}  // namespace heatfront::driver
