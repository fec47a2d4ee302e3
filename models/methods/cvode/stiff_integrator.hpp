// SUNDIALS CVODE's backward differentiation formulas with the sparse solver KLU, one step at a time.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <span>
#include <vector>

namespace heatfront::methods {

class StiffSystem {
 public:
  using AddEntry = std::function<void(std::size_t row, std::size_t column, double value)>;

  virtual ~StiffSystem() = default;
  virtual void derivative(double second, std::span<const double> state, std::span<double> slope) = 0;
  /// Near that of the latest `derivative`. Every call adds to the same places in the same order.
  virtual void jacobian(const AddEntry& add) const = 0;
};

class StiffIntegrator {
 public:
  /// There is an absolute tolerance for each state.
  StiffIntegrator(StiffSystem& system, std::span<const double> state, std::span<const double> tolerances,
                  double longest_step_s);
  ~StiffIntegrator();

  /// After changing it, restart.
  [[nodiscard]] std::span<double> state() const;

  /// Forgets the past, as it must after a jump.
  void restart(double second);
  /// Has the next step compute a new Jacobian.
  void refresh_jacobian();
  /// Returns the time that it reached. Throws if CVODE fails.
  double step(double until_second);

 private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

}  // namespace heatfront::methods
