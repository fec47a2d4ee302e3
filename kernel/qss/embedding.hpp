// Zeigler's embedding of DEV&DESS in DEVS: all of a hybrid model that does not depend on its discrete state.
#pragma once

#include "kernel/devs/atomic.hpp"
#include "kernel/qss/integrator.hpp"

namespace heatfront::qss {

/// A continuous signal from its arrival until the next message: value + slope t + curve t².
struct Segment {
  double value = 0;
  double slope = 0;
  double curve = 0;

  [[nodiscard]] Taylor series() const { return Taylor(std::array{value, slope, curve}); }
};

struct Layout {
  std::vector<double> initial{};  ///< One value for each continuous state.
  std::size_t inputs = 0;         ///< Continuous ones, which are zero until their first message.
  std::size_t outputs = 0;
  std::size_t guards = 0;
  /// A guard that fires three times within this span is taken for Zeno behaviour.
  Time zeno_span = std::chrono::microseconds(100);
};

/// What equations are written in: the states, the continuous inputs, and the time in seconds.
struct Trajectories {
  Values x;
  Values u;
  Taylor t;
};

/// What a discrete event sees and may change.
class Instant {
 public:
  std::span<double> x;  ///< Assign to reset an integrator.
  Values u;

  [[nodiscard]] Time now() const { return context_->now(); }

  /// Asks for a time event, in place of any that is pending.
  void set_timer(Time span) const;

  template <class T>
  void send(const devs::Output<T>& port, const std::type_identity_t<T>& value) const {
    context_->send(port, value);
  }

  template <class T, class Read>
  void receive(const devs::Input<T>& port, Read&& read) const {
    context_->receive(port, [&](const T& value) {
      *happened_ = true;
      read(value);
    });
  }

 private:
  friend class Embedding;
  Instant() = default;

  devs::Context* context_ = nullptr;
  Time* timer_ = nullptr;
  bool* happened_ = nullptr;
};

/// Models derive from Hybrid, which adds the discrete state to this.
class Embedding : public devs::Atomic {
 public:
  devs::Inputs<Segment> signal_in;
  /// A new segment is sent whenever the signal is a quantum away from the last one.
  devs::Outputs<Segment> signal_out;

 protected:
  struct Signal {
    Taylor series;
    Time since{};

    [[nodiscard]] Taylor at(Time now) const { return series.shifted(devs::to_seconds(now - since)); }

    template <class Archive>
    void serialize(Archive& archive, unsigned /*version*/) {
      archive& series& since;
    }
  };

  struct Guard {
    bool holds = false;
    Time fired = devs::kNever;
    Time fired_before = devs::kNever;

    template <class Archive>
    void serialize(Archive& archive, unsigned /*version*/) {
      archive& holds& fired& fired_before;
    }
  };

  struct Core {
    Integrator integrator;
    std::vector<Signal> inputs;
    std::vector<Signal> sent;
    std::vector<Guard> guards;
    Time timer = devs::kNever;
    Time last{};
    Time next{};
    bool started = false;

    template <class Archive>
    void serialize(Archive& archive, unsigned /*version*/) {
      archive& integrator& inputs& sent& guards& timer& last& next& started;
    }
  };

  enum class Part : std::uint8_t { kDerivatives, kGuards, kSignals };
  enum class Cause : std::uint8_t { kStart, kInput, kTimer, kGuard };

  Embedding(const Layout& layout, const Accuracy& accuracy);

  [[nodiscard]] const Core& initial_core() const { return initial_; }
  void transition(Core& core, void* mode, devs::Context& context, bool has_input) const;

 private:
  class Transition;

  virtual void evaluate(Part part, const Trajectories& now, const void* mode, Results results) const = 0;
  virtual void react(Cause cause, std::size_t guard, const Instant& instant, void* mode) const = 0;

  Core initial_;
  Quantum signal_quantum_;
  int signal_terms_;
  Time zeno_span_;
};

}  // namespace heatfront::qss
