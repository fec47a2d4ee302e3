// A rigid ball bounces infinitely often in a finite time, so the run stops and says why.
#include "models/examples/zeigler/examples.hpp"

namespace heatfront::examples {
namespace {

struct RigidBall : qss::Hybrid<> {
  RigidBall() : Hybrid({.initial = {1, 0}, .outputs = 1, .guards = 1}) {}

  devs::Output<double> bounce_m{this, "bounce_m"};

  void derivatives(const Now& now, qss::Results dx) const override {
    dx[0] = now.x[1];
    dx[1] = -9.81;
  }
  void guards(const Now& now, qss::Results g) const override { g[0] = -now.x[0]; }
  void state_event(const Event& event, std::size_t /*guard*/) const override {
    event.x[0] = 0;
    event.x[1] *= -0.8;
    event.send(bounce_m, 0);
  }
};

}  // namespace

Figure zeno(const Setup& setup) {
  devs::Coupled top("zeno");
  const auto& ball = top.add<RigidBall>("ball");
  const Chart chart{"Each bounce keeps 80 % of the speed",
                    "Height, m",
                    {{"Ball", ball.signal_out[0]}, {"Bounce", ball.bounce_m, Style::kDots}}};
  return run(top, {.title = "Zeno's ball", .duration = 5s, .charts = {chart}, .expects_error = true}, setup);
}

}  // namespace heatfront::examples
