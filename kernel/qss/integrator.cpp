#include "kernel/qss/integrator.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <string>

#include "kernel/qss/roots.hpp"
#include "kernel/qss/scratch.hpp"

namespace heatfront::qss {
namespace {

/// Of a derivative's terms, these are integrated, and the others tell for how long that is enough.
constexpr int kIntegratedTerms = 4;
constexpr double kTruncationInQuanta = 1e-3;
/// How far x must turn back, in quanta, before CQSS turns with it.
constexpr double kHysteresis = 0.01;

[[noreturn]] void refuse_state(std::size_t index, const char* cause) {
  throw std::runtime_error("x[" + std::to_string(index) + "] " + cause);
}

}  // namespace

int order_of(Method method) { return static_cast<int>(method) % 3 + 1; }

double Quantum::at(double value) const { return std::max(absolute, relative * std::abs(value)); }

void Quantum::check() const {
  if (absolute > 0 && std::isfinite(absolute) && relative >= 0 && relative < 1) return;
  throw std::invalid_argument("an absolute quantum must be above zero, and a relative one from 0 to below 1");
}

Integrator::Integrator(std::span<const double> initial, const Accuracy& accuracy)
    : method_(accuracy.method), states_(initial.size()), x_(initial.begin(), initial.end()), q_(x_) {
  if (!accuracy.quanta.empty() && accuracy.quanta.size() != size()) {
    throw std::invalid_argument("there must be one quantum for each state, or one for all");
  }
  for (std::size_t i = 0; i < size(); ++i) {
    states_[i].quantum = accuracy.quanta.empty() ? accuracy.quantum : accuracy.quanta[i];
    states_[i].quantum.check();
  }
}

Taylor Integrator::x(std::size_t index, Time now) const {
  return x_.at(index).shifted(devs::to_seconds(now - since_));
}

void Integrator::start(Time now, std::span<const double> values, const Derivatives& derivatives) {
  if (values.size() != size()) throw std::invalid_argument("there must be one value for each state");
  started_ = since_ = now;
  for (std::size_t i = 0; i < size(); ++i) {
    x_[i] = q_[i] = values[i];
    states_[i].due = now;
  }
  // Each pass makes one more term right.
  for (int terms = 2; terms <= order_of(method_); ++terms) {
    integrate(derivatives);
    for (std::size_t i = 0; i < size(); ++i) q_[i] = x_[i].first(terms);
  }
  step(now, derivatives);
}

void Integrator::step(Time now, const Derivatives& derivatives) {
  const double elapsed_s = devs::to_seconds(now - since_);
  since_ = now;
  for (std::size_t i = 0; i < size(); ++i) {
    x_[i] = x_[i].shifted(elapsed_s);
    q_[i] = q_[i].shifted(elapsed_s);
  }
  for (std::size_t i = 0; i < size(); ++i) {
    if (states_[i].due <= now) quantize(i, derivatives);
  }
  schedule(integrate(derivatives));
}

void Integrator::quantize(std::size_t index, const Derivatives& derivatives) {
  ++steps_;
  State& state = states_[index];
  const double quantum = state.quantum.at(x_[index].value());
  if (quantum < 1e-15 * std::abs(x_[index].value())) {
    refuse_state(index, "is too large for its quantum; give it a relative one");
  }
  state.meets = devs::kNever;
  state.below = state.above = quantum;
  if (method_ == Method::kCqss) return quantize_centred(index, linearize(index, derivatives), quantum);
  if (method_ < Method::kLiqss1) {
    q_[index] = x_[index].first(order_of(method_));
    return;
  }
  state.below = state.above = 2 * quantum;
  const Linearized slope = linearize(index, derivatives);
  if (!follow_rest(index, slope, quantum)) return quantize_implicitly(index, slope, quantum);
  // Without a second step of Newton's, a nonlinear equation would soon drift from its rest again.
  follow_rest(index, linearize(index, derivatives), quantum);
}

/// Puts q on the polynomial that solves q' = a q + u, if that attracts x and is within the quantum of it. The
/// two then run side by side. Its terms are found from the last, which keeps a large a from spoiling them.
bool Integrator::follow_rest(std::size_t index, const Linearized& slope, double quantum) {
  if (slope.own >= 0) return false;
  std::array<double, 4> q{};
  for (int k = order_of(method_) - 1; k >= 0; --k) q[k] = ((k + 1) * q[k + 1] - slope.rest.c[k]) / slope.own;
  const bool is_near = std::abs(x_[index].value() - q[0]) <= quantum;
  if (is_near) q_[index] = Taylor(q);
  return is_near;
}

Integrator::Linearized Integrator::linearize(std::size_t index, const Derivatives& derivatives) {
  const Scratch plain(size());
  const Scratch tilted(size());
  derivatives(since_, q_, plain.series);
  // The slope of f is linear in the slope of q, so this difference is the exact partial derivative.
  const Taylor q = q_[index];
  const double tilt = std::max({1.0, std::abs(q.c[1]), std::abs(plain.series[index].c[1])});
  q_[index] += Taylor::line(0, tilt);
  derivatives(since_, q_, tilted.series);
  q_[index] = q;
  const double own = (tilted.series[index].c[1] - plain.series[index].c[1]) / tilt;
  return {own, plain.series[index] - own * q};
}

// With x' = a q + u and q of degree n - 1, the gap p = x - q obeys  sum over k of a^(n-k) p^(k) = r,  where
// r is the n-th derivative that x would have without quantization. The gap starts at one quantum and closes
// as (1 - s t)^n. A state that runs away from its rest, with a above zero, is not stiff and gets no gap.
void Integrator::quantize_implicitly(std::size_t index, const Linearized& slope, double quantum) {
  const int n = order_of(method_);
  const double a = slope.own;
  double r = x_[index].value();
  for (int k = 0, factorial = 1; k < n; factorial *= ++k) r = a * r + factorial * slope.rest.c[k];

  const double damping = std::pow(-a, n);
  const double sign = n % 2 == 0 ? 1 : -1;
  Taylor gap;
  if (a <= 0 && std::abs(r) > damping * quantum) {
    std::array<double, 4> in_rate{damping - std::abs(r) / quantum};
    for (int k = 1, falling = n; k <= n; falling *= n - k++) in_rate[k] = falling * std::pow(-a, n - k);
    const double rate_hz = std::min(first_rise(Taylor(in_rate)), 1e10);
    gap = sign * std::copysign(quantum, r) * pow(Taylor::line(1, -rate_hz), n);
    states_[index].meets = tick_after(since_, 1 / rate_hz);
  }

  std::array<double, 3> q{x_[index].value() - gap.c[0]};
  for (int k = 1; k < n; ++k) q[k] = (a * q[k - 1] + slope.rest.c[k - 1]) / k - gap.c[k];
  q_[index] = Taylor(q);
}

void Integrator::quantize_centred(std::size_t index, const Linearized& slope, double quantum) {
  const double x = x_[index].value();
  const double rate = slope.own * x + slope.rest.value();
  if (std::abs(rate) <= std::max(-slope.own, 0.0) * quantum / 2) {
    q_[index] = rate == 0 ? x : x - rate / slope.own;  // It comes to rest within this step.
    return;
  }
  q_[index] = x + std::copysign(quantum / 2, rate);
  State& state = states_[index];
  state.below = state.above = quantum / 2;
  (rate > 0 ? state.below : state.above) += kHysteresis * quantum;
}

/// Returns for how many seconds the new trajectories hold.
double Integrator::integrate(const Derivatives& derivatives) {
  const Scratch slopes(size());
  derivatives(since_, q_, slopes.series);
  double trusted_s = HUGE_VAL;
  for (std::size_t i = 0; i < size(); ++i) {
    const Taylor& dx = slopes.series[i];
    if (!std::isfinite(x_[i].value() + dx.at(1))) refuse_state(i, "or its derivative is not a finite number");
    std::array<double, kIntegratedTerms + 1> terms{x_[i].value()};
    for (int k = 1; k <= kIntegratedTerms; ++k) terms[k] = dx.c[k - 1] / k;
    x_[i] = Taylor(terms);
    if (dx.is_truncated()) trusted_s = std::min(trusted_s, longest_trust(since_ - started_));
    const double allowed = kTruncationInQuanta * states_[i].quantum.at(terms[0]);
    for (int k = kIntegratedTerms; k < Taylor::kTerms; ++k) {
      if (dx.c[k] == 0) continue;
      trusted_s = std::min(trusted_s, std::pow(allowed * (k + 1) / std::abs(dx.c[k]), 1.0 / (k + 1)));
    }
  }
  return trusted_s;
}

void Integrator::schedule(double trusted_s) {
  next_ = tick_after(since_, trusted_s);
  for (std::size_t i = 0; i < size(); ++i) {
    State& state = states_[i];
    const Taylor gap = x_[i] - q_[i];
    const double seconds = std::min(first_rise(gap - state.above), first_rise(-gap - state.below));
    if (state.due <= since_ && seconds < 1e-9) {
      refuse_state(
          i, "moves by more than its quantum in a nanosecond: it blows up, or the quantum is too small");
    }
    // Rounded down, so that the gap stays within its bounds.
    state.due = std::min(state.meets, tick_after(since_, std::max(seconds - 1e-9, 0.0)));
    next_ = std::min(next_, state.due);
  }
}

Solver::Solver(const std::vector<double>& initial, const Accuracy& accuracy, Equations equations)
    : derivatives_([equations = std::move(equations)](Time now, Values q, Results dx) {
        equations(q, Taylor::line(devs::to_seconds(now), 1), dx);
      }),
      integrator_(initial, accuracy) {
  integrator_.start(now_, initial, derivatives_);
}

void Solver::advance_to(Time time) {
  if (time < now_) throw std::invalid_argument("the solver is already past " + devs::to_string(time));
  while (integrator_.next_time() <= time && integrator_.next_time() != devs::kNever) {
    now_ = integrator_.next_time();
    try {
      integrator_.step(now_, derivatives_);
    } catch (const std::runtime_error& error) {
      throw std::runtime_error("at " + devs::to_string(now_) + ": " + error.what());
    }
  }
  now_ = time;
}

}  // namespace heatfront::qss
