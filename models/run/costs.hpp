// Where a rank's processor time goes in a run.
#pragma once

#include <ctime>

namespace heatfront::driver {

/// In seconds of all the process's threads, waiting included as far as it uses the processor.
struct Costs {
  double reading_s = 0;
  double dividing_s = 0;  ///< Partitioning, reading the final part, and rebalancing.
  double set_up_s = 0;
  double stepping_s = 0;
  double writing_s = 0;
  double checkpoints_s = 0;

  [[nodiscard]] double total_s() const {
    return reading_s + dividing_s + set_up_s + stepping_s + writing_s + checkpoints_s;
  }
};

/// Books the processor's time to one account at a time.
class CostClock {
 public:
  /// Runs `action` on `account`, and then goes back to the account before.
  template <class Action>
  void on(double Costs::*account, const Action& action) {
    double Costs::*const before = switch_to(account);
    action();
    switch_to(before);
  }

  [[nodiscard]] const Costs& costs() const { return costs_; }

 private:
  double Costs::*switch_to(double Costs::*account) {
    const std::clock_t now = std::clock();
    if (account_ != nullptr) costs_.*account_ += static_cast<double>(now - since_) / CLOCKS_PER_SEC;
    since_ = now;
    double Costs::*const before = account_;
    account_ = account;
    return before;
  }

  Costs costs_;
  double Costs::*account_ = nullptr;
  std::clock_t since_ = 0;
};

}  // namespace heatfront::driver
