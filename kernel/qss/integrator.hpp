// Quantized-state integration of dx/dt = f(q, t), where each q follows its x to within a quantum.
#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "kernel/devs/time.hpp"
#include "kernel/qss/taylor.hpp"

namespace heatfront::qss {

using devs::Time;
using Values = std::span<const Taylor>;
using Results = std::span<Taylor>;  ///< Zero until they are set.

enum class Method : std::uint8_t {
  kQss1,  ///< q is a step, a line or a parabola that starts on x.
  kQss2,
  kQss3,
  kLiqss1,  ///< For stiff equations: q starts where x is heading, or where it would come to rest.
  kLiqss2,
  kLiqss3,
  kCqss,  ///< Of first order, with q in the middle of a step: it neither damps nor feeds an oscillation.
};

int order_of(Method method);

struct Quantum {
  double absolute = 1e-6;
  double relative = 0;

  /// The larger of the two.
  [[nodiscard]] double at(double value) const;

  /// Throws std::invalid_argument unless the absolute one is above zero and the relative one is in [0, 1).
  void check() const;
};

struct Accuracy {
  Method method = Method::kQss3;
  Quantum quantum{};
  std::vector<Quantum> quanta{};  ///< If not empty, one for each state, in place of `quantum`.
};

/// The trajectories of a system of equations. It is a value, fit for a model's State, so the equations come
/// with each call. A call throws std::runtime_error when a state is no longer finite or outruns the clock.
class Integrator {
 public:
  using Derivatives = std::function<void(Time now, Values q, Results dx)>;

  Integrator() = default;
  Integrator(std::span<const double> initial, const Accuracy& accuracy);

  /// Begins anew from these values: at first, and after a discontinuity.
  void start(Time now, std::span<const double> values, const Derivatives& derivatives);

  /// At `next_time()`, or earlier because an input of the equations has changed.
  void step(Time now, const Derivatives& derivatives);

  [[nodiscard]] Time next_time() const { return next_; }
  [[nodiscard]] Time start_time() const { return started_; }
  [[nodiscard]] std::size_t size() const { return states_.size(); }

  /// A state as seen at a time between the latest step and the next.
  [[nodiscard]] Taylor x(std::size_t index, Time now) const;

  /// How often any q has been set.
  [[nodiscard]] std::uint64_t steps() const { return steps_; }

  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    archive& method_& states_& x_& q_& started_& since_& next_& steps_;
  }

 private:
  struct State {
    Quantum quantum;
    double below = 0;  ///< q is renewed when x - q leaves [-below, above],
    double above = 0;
    Time meets = devs::kNever;  ///< or when x was planned to meet it.
    Time due{};

    template <class Archive>
    void serialize(Archive& archive, unsigned /*version*/) {
      archive& quantum.absolute& quantum.relative& below& above& meets& due;
    }
  };

  /// One state's derivative, as `own` q + `rest`.
  struct Linearized {
    double own;
    Taylor rest;
  };

  void quantize(std::size_t index, const Derivatives& derivatives);
  bool follow_rest(std::size_t index, const Linearized& slope, double quantum);
  void quantize_implicitly(std::size_t index, const Linearized& slope, double quantum);
  void quantize_centred(std::size_t index, const Linearized& slope, double quantum);
  Linearized linearize(std::size_t index, const Derivatives& derivatives);
  double integrate(const Derivatives& derivatives);
  void schedule(double trusted_s);

  Method method_ = Method::kQss3;
  std::vector<State> states_;
  std::vector<Taylor> x_;  ///< As seen at `since_`, like `q_`.
  std::vector<Taylor> q_;
  Time started_{};
  Time since_{};
  Time next_ = devs::kNever;
  std::uint64_t steps_ = 0;
};

/// Solves equations on their own, outside any simulation:
///
///     qss::Solver pendulum({1, 0}, {}, [](auto x, auto, auto dx) { dx[0] = x[1], dx[1] = -sin(x[0]); });
///     pendulum.advance_to(10s);
class Solver {
 public:
  using Equations = std::function<void(Values x, const Taylor& t, Results dx)>;

  Solver(const std::vector<double>& initial, const Accuracy& accuracy, Equations equations);

  /// Throws std::invalid_argument for a time that has passed.
  void advance_to(Time time);

  [[nodiscard]] double value(std::size_t index) const { return integrator_.x(index, now_).value(); }
  [[nodiscard]] std::uint64_t steps() const { return integrator_.steps(); }

 private:
  Integrator::Derivatives derivatives_;
  Integrator integrator_;
  Time now_{};
};

}  // namespace heatfront::qss
