// An inverted pendulum that whirls. Its angle starts at pi, and is reset to zero whenever it reaches 2 pi.
#include <numbers>

#include "models/examples/zeigler/examples.hpp"

namespace heatfront::examples {
namespace {

/// It is 1 m long, and its angle is zero when it stands upright.
struct Pendulum : qss::Hybrid<> {
  Pendulum() : Hybrid({.initial = {std::numbers::pi, 6.4}, .outputs = 2, .guards = 1}, {.quantum = {1e-9}}) {}

  devs::Output<double> upright{this, "upright"};

  void derivatives(const Now& now, qss::Results dx) const override {
    dx[0] = now.x[1];
    dx[1] = 9.81 * sin(now.x[0]);
  }
  void guards(const Now& now, qss::Results g) const override { g[0] = now.x[0] - 2 * std::numbers::pi; }
  void state_event(const Event& event, std::size_t /*guard*/) const override {
    event.send(upright, event.x[0]);
    event.x[0] = 0;
  }
};

}  // namespace

Figure pendulum(const Setup& setup) {
  devs::Coupled top("pendulum");
  const auto& rod = top.add<Pendulum>("rod");
  return run(top,
             {"A whirling pendulum",
              8s,
              {{"Angle from upright",
                "Radians",
                {{"Angle", rod.signal_out[0]}, {"Reset", rod.upright, Style::kDots}}},
               {"Angular speed", "Radians per second", {{"Speed", rod.signal_out[1]}}}}},
             setup);
}

}  // namespace heatfront::examples
