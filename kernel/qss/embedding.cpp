#include "kernel/qss/embedding.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "kernel/qss/roots.hpp"
#include "kernel/qss/scratch.hpp"

namespace heatfront::qss {
namespace {

/// A guard is judged half a tick ahead, which puts its event on the tick nearest to the crossing.
constexpr double kHalfTickS = 0.5e-9;
/// The crossing of a truncated series is approached from before, by this share of the way at a time.
constexpr double kApproach = 0.9;

/// For how long the last two terms stay a millionth of one of the others.
double trusted_seconds(const Taylor& series) {
  constexpr int kTail = Taylor::kTerms - 2;
  double shortest = HUGE_VAL;
  for (int tail = kTail; tail < Taylor::kTerms; ++tail) {
    if (series.c[tail] == 0) continue;
    double longest = 0;
    for (int k = 0; k < kTail; ++k) {
      longest = std::max(longest, std::pow(1e-6 * std::abs(series.c[k] / series.c[tail]), 1.0 / (tail - k)));
    }
    shortest = std::min(shortest, longest);
  }
  return shortest;
}

}  // namespace

void Instant::set_timer(Time span) const {
  if (span < Time::zero()) throw std::invalid_argument("a timer is set to a time that has passed");
  *timer_ = devs::after(now(), span);
}

class Embedding::Transition {
 public:
  Transition(const Embedding& model, Core& core, void* mode, devs::Context& context)
      : model_(model),
        core_(core),
        mode_(mode),
        context_(context),
        now_(context.now()),
        inputs_(core.inputs.size()),
        derivatives_([this](Time /*now*/, Values q, Results dx) { evaluate(Part::kDerivatives, q, dx); }) {
    for (std::size_t i = 0; i < core.inputs.size(); ++i) inputs_.series[i] = core.inputs[i].at(now_);
  }

  void run(bool has_input) {
    const bool is_first = !std::exchange(core_.started, true);
    if (is_first) react(Cause::kStart);
    if (core_.next <= now_) do_what_is_due();
    if (has_input) {
      take_signals();
      if (!react(Cause::kInput)) core_.integrator.step(now_, derivatives_);
      fire_guards();
    }
    core_.last = now_;
    core_.next = std::min({core_.integrator.next_time(), core_.timer, next_guard_, send_signals(is_first)});
  }

 private:
  void take_signals() {
    context_.receive(model_.signal_in, [&](std::size_t index, const Segment& segment) {
      inputs_.series[index] = segment.series();
      core_.inputs[index] = {inputs_.series[index], now_};
    });
  }

  void do_what_is_due() {
    if (core_.integrator.next_time() <= now_) core_.integrator.step(now_, derivatives_);
    if (core_.timer <= now_) {
      core_.timer = devs::kNever;
      react(Cause::kTimer);
    }
    fire_guards();
  }

  void evaluate(Part part, Values x, Results results) const {
    model_.evaluate(part, {x, inputs_.series, Taylor::line(devs::to_seconds(now_), 1)}, mode_, results);
  }

  /// Guards and signals are functions of the states themselves, not of their quantized values.
  void evaluate_on_states(Part part, Results results) const {
    const Scratch x(core_.integrator.size());
    for (std::size_t i = 0; i < x.series.size(); ++i) x.series[i] = core_.integrator.x(i, now_);
    evaluate(part, x.series, results);
  }

  /// A new mode may give a guard another meaning, as when "too warm" becomes "too cold". If the motion that
  /// has just fired it does not meet the new one, it can fire again at once.
  void rearm(std::size_t guard) {
    const Scratch levels(core_.guards.size());
    evaluate_on_states(Part::kGuards, levels.series);
    if (levels.series[guard].at(kHalfTickS) <= 0) core_.guards[guard].holds = false;
  }

  void observe(Part part, Results results) const {
    if (results.empty()) return;
    evaluate_on_states(part, results);
    for (std::size_t i = 0; i < results.size(); ++i) {
      if (std::isfinite(results[i].at(1))) continue;
      throw std::runtime_error((part == Part::kGuards ? "guard " : "signal ") + std::to_string(i) +
                               " is not a finite number");
    }
  }

  /// Returns whether there was a discrete event: input may have been continuous only.
  bool react(Cause cause, std::size_t guard = 0) {
    thread_local std::vector<double> values;
    values.resize(core_.integrator.size());
    for (std::size_t i = 0; i < values.size(); ++i) values[i] = core_.integrator.x(i, now_).value();
    bool happened = cause != Cause::kInput;
    Instant instant;
    instant.x = values;
    instant.u = inputs_.series;
    instant.context_ = &context_;
    instant.timer_ = &core_.timer;
    instant.happened_ = &happened;
    model_.react(cause, guard, instant, mode_);
    if (cause == Cause::kGuard) rearm(guard);
    if (happened) core_.integrator.start(now_, values, derivatives_);
    had_event_ |= happened;
    return happened;
  }

  void fire_guards() {
    // At time zero the first segments may still be on their way.
    if (now_ == Time::zero() && !core_.inputs.empty()) {
      next_guard_ = Time(1);
      return;
    }
    while (fire_first_guard()) {
    }
  }

  bool fire_first_guard() {
    const Scratch levels(core_.guards.size());
    observe(Part::kGuards, levels.series);
    next_guard_ = devs::kNever;
    for (std::size_t i = 0; i < core_.guards.size(); ++i) {
      levels.series[i] = levels.series[i].shifted(kHalfTickS);
      if (levels.series[i].value() <= 0) core_.guards[i].holds = false;
    }
    for (std::size_t i = 0; i < core_.guards.size(); ++i) {
      const Taylor& level = levels.series[i];
      if (level.value() > 0 && !core_.guards[i].holds) {
        note_firing(i);
        return react(Cause::kGuard, i);
      }
      next_guard_ = std::min(next_guard_, look_again(core_.guards[i].holds ? -level : level));
    }
    return false;
  }

  void note_firing(std::size_t index) {
    Guard& guard = core_.guards[index];
    if (guard.fired_before != devs::kNever && now_ - guard.fired_before <= model_.zeno_span_) {
      throw std::runtime_error("Zeno behaviour: guard " + std::to_string(index) + " fired three times in " +
                               devs::to_string(now_ - guard.fired_before) +
                               ". Give it hysteresis or a state of rest, or shorten zeno_span");
    }
    guard = {true, now_, guard.fired};
  }

  /// When the series rises above zero or, if it is truncated, some time before.
  [[nodiscard]] Time look_again(const Taylor& series) const {
    if (!series.is_truncated()) return tick_after(now_, first_rise(series));
    return tick_after(now_, std::min({kApproach * first_rise(series), trusted_seconds(series),
                                      longest_trust(now_ - core_.integrator.start_time())}));
  }

  /// Returns when the next one may be due.
  Time send_signals(bool is_first) {
    const Scratch signals(core_.sent.size());
    observe(Part::kSignals, signals.series);
    Time next = devs::kNever;
    for (std::size_t i = 0; i < core_.sent.size(); ++i) {
      Signal& sent = core_.sent[i];
      const Taylor& signal = signals.series[i];
      const Taylor fresh = signal.first(model_.signal_terms_);
      const Taylor stale = sent.at(now_);
      const auto quantum = [&] { return model_.signal_quantum_.at(sent.series.value()); };
      const bool has_drifted = std::abs(fresh.value() - stale.value()) >= kApproach * quantum();
      if (is_first || has_drifted || (had_event_ && fresh.c != stale.c)) {
        sent = {fresh, now_};
        context_.send(model_.signal_out[i], {fresh.c[0], fresh.c[1], fresh.c[2]});
      }
      const Taylor drift = signal - sent.at(now_);
      next = std::min({next, look_again(drift - quantum()), look_again(-drift - quantum())});
    }
    return next;
  }

  const Embedding& model_;
  Core& core_;
  void* mode_;
  devs::Context& context_;
  Time now_;
  Scratch inputs_;
  Integrator::Derivatives derivatives_;
  Time next_guard_ = devs::kNever;
  bool had_event_ = false;
};

Embedding::Embedding(const Layout& layout, const Accuracy& accuracy)
    : signal_in(this, "in", layout.inputs),
      signal_out(this, "out", layout.outputs),
      initial_{Integrator(layout.initial, accuracy), std::vector<Signal>(layout.inputs),
               std::vector<Signal>(layout.outputs), std::vector<Guard>(layout.guards)},
      signal_quantum_(accuracy.quantum),
      signal_terms_(order_of(accuracy.method)),
      zeno_span_(layout.zeno_span) {
  signal_quantum_.check();
}

void Embedding::transition(Core& core, void* mode, devs::Context& context, bool has_input) const {
  Transition(*this, core, mode, context).run(has_input);
}

}  // namespace heatfront::qss
