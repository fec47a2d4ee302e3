// Leaky integrator neurons. The threshold follows the phase and the time since firing; spikes make the
// potential jump.
#include "models/examples/zeigler/examples.hpp"

namespace heatfront::examples {
namespace {

struct Excitability {
  enum Phase { kResting, kAbsoluteRefractory, kRelativeRefractory } phase = kResting;
  double since_s = 0;
};

/// Potentials are in units of the resting threshold.
struct Neuron : qss::Hybrid<Excitability> {
  static constexpr double kLeakS = 0.01;

  Neuron(double steady_drive, double spike_weight)
      : Hybrid({.initial = {0}, .outputs = 2, .guards = 1}, {.quantum = {1e-8}}),
        drive(steady_drive),
        weight(spike_weight) {}

  double drive;
  double weight;
  devs::Input<double> synapse{this, "synapse"};
  devs::Output<double> spike{this, "spike"};

  static qss::Taylor threshold(const Now& now) {
    if (now.mode.phase == Excitability::kResting) return 1;
    if (now.mode.phase == Excitability::kAbsoluteRefractory) return 2;  // Only drawn: it cannot fire.
    return 1 + exp((now.mode.since_s - now.t) / kLeakS);
  }

  void derivatives(const Now& now, qss::Results dx) const override { dx[0] = (drive - now.x[0]) / kLeakS; }

  void guards(const Now& now, qss::Results g) const override {
    if (now.mode.phase != Excitability::kAbsoluteRefractory) g[0] = now.x[0] - threshold(now);
  }

  void signals(const Now& now, qss::Results y) const override {
    y[0] = now.x[0];
    y[1] = threshold(now);
  }

  void state_event(const Event& event, std::size_t /*guard*/) const override {
    event.send(spike, event.x[0]);
    event.x[0] = 0;
    event.mode.phase = Excitability::kAbsoluteRefractory;
    event.set_timer(2ms);
  }

  void time_event(const Event& event) const override {
    if (event.mode.phase == Excitability::kAbsoluteRefractory) {
      event.mode = {Excitability::kRelativeRefractory, devs::to_seconds(event.now())};
      event.set_timer(40ms);
    } else {
      event.mode.phase = Excitability::kResting;
    }
  }

  void input_event(const Event& event) const override {
    event.receive(synapse, [&](double /*height*/) { event.x[0] += weight; });
  }

  [[nodiscard]] Chart chart(const char* title) const {
    return {title,
            "Potential",
            {{"Soma", signal_out[0]},
             {"Threshold", signal_out[1], Style::kDashed},
             {"Spike", spike, Style::kDots}}};
  }
};

}  // namespace

Figure neuron(const Setup& setup) {
  devs::Coupled top("neuron");
  const auto& driven = top.add<Neuron>("driven", 1.6, 0);
  const auto& listening = top.add<Neuron>("listening", 0, 0.81);
  top.connect(driven.spike, listening.synapse, 3ms);
  return run(top,
             {"Two leaky integrator neurons",
              150ms,
              {driven.chart("Driven by a steady current"), listening.chart("Hearing its spikes 3 ms later")}},
             setup);
}

}  // namespace heatfront::examples
