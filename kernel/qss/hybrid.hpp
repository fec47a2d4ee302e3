// The base of models with continuous and discrete parts: Zeigler's DEV&DESS.
#pragma once

#include <algorithm>

#include "kernel/devs/serialization.hpp"
#include "kernel/qss/embedding.hpp"

namespace heatfront::qss {

struct NoMode {};

/// `Mode` is the discrete state. A model overrides what it needs, and may add ports for discrete messages.
/// Every event may reset states and change the mode, and with it the derivatives, guards and signals.
template <class Mode = NoMode>
class Hybrid : public Embedding {
 public:
  struct Now : Trajectories {
    const Mode& mode;
  };

  struct Event : Instant {
    Mode& mode;
  };

  struct State {
    Core core;
    Mode mode{};

    /// A continuous state at a time between the model's latest transition and its next.
    [[nodiscard]] double x(std::size_t index, Time now) const {
      return core.integrator.x(index, now).value();
    }

    template <class Archive>
    void serialize(Archive& archive, unsigned /*version*/) {
      archive& core;
      devs::detail::transfer(archive, mode);
    }
  };

  [[nodiscard]] State initial_state() const { return {initial_core()}; }
  [[nodiscard]] Time time_advance(const State& state) const {
    return state.core.next == devs::kNever ? devs::kNever : state.core.next - state.core.last;
  }
  void internal(State& state, devs::Context& context) const {
    transition(state.core, &state.mode, context, false);
  }
  void external(State& state, devs::Context& context) const {
    transition(state.core, &state.mode, context, true);
  }
  void confluent(State& state, devs::Context& context) const { external(state, context); }

 protected:
  /// The signals that go out have the order of `accuracy.method` and the quantum `accuracy.quantum`.
  explicit Hybrid(const Layout& layout, const Accuracy& accuracy = {}) : Embedding(layout, accuracy) {}

  virtual void derivatives(const Now& /*now*/, Results /*dx*/) const {}

  /// A guard fires when it comes to be above zero, whatever made it so. Of several, the first fires first.
  virtual void guards(const Now& /*now*/, Results /*g*/) const {}

  /// The continuous outputs: the first states, unless this is overridden.
  virtual void signals(const Now& now, Results y) const {
    std::copy_n(now.x.begin(), std::min(now.x.size(), y.size()), y.begin());
  }

  virtual void start_event(const Event& /*event*/) const {}
  virtual void state_event(const Event& /*event*/, std::size_t /*guard*/) const {}
  virtual void time_event(const Event& /*event*/) const {}

  /// Called for all input. It must act only on what `event.receive` gives it.
  virtual void input_event(const Event& /*event*/) const {}

 private:
  void evaluate(Part part, const Trajectories& trajectories, const void* mode, Results results) const final {
    const Now now{trajectories, *static_cast<const Mode*>(mode)};
    if (part == Part::kDerivatives) derivatives(now, results);
    if (part == Part::kGuards) guards(now, results);
    if (part == Part::kSignals) signals(now, results);
  }

  void react(Cause cause, std::size_t guard, const Instant& instant, void* mode) const final {
    const Event event{instant, *static_cast<Mode*>(mode)};
    if (cause == Cause::kStart) start_event(event);
    if (cause == Cause::kInput) input_event(event);
    if (cause == Cause::kTimer) time_event(event);
    if (cause == Cause::kGuard) state_event(event, guard);
  }
};

}  // namespace heatfront::qss
