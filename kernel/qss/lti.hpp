// A block for linear time-invariant systems.
#pragma once

#include "kernel/qss/hybrid.hpp"

namespace heatfront::qss {

using Matrix = std::vector<std::vector<double>>;  ///< Row by row.

/// dx/dt = A x + B u and y = C x + D u.
struct StateSpace {
  Matrix a;
  Matrix b;
  Matrix c;
  Matrix d{};                     ///< Zero when empty.
  std::vector<double> initial{};  ///< Likewise.
};

/// u comes in at `signal_in`, and y leaves at `signal_out`. With D alone, it is a gain or a sum.
class Lti : public Hybrid<> {
 public:
  /// Throws std::invalid_argument if the sizes of the matrices do not fit together.
  explicit Lti(StateSpace system, const Accuracy& accuracy = {});

 private:
  void derivatives(const Now& now, Results dx) const override;
  void signals(const Now& now, Results y) const override;

  StateSpace system_;
};

}  // namespace heatfront::qss
