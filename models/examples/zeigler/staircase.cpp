// A ball bounces down a staircase. The stair below it sets the level at which its derivative changes.
#include "models/examples/zeigler/examples.hpp"

namespace heatfront::examples {
namespace {

struct Footing {
  int stair = 0;
  bool touches = false;

  [[nodiscard]] double height_m() const { return 10 - stair; }
};

/// Of 1 kg. A stair is 1 m deep and 1 m high, and acts as a damped spring.
struct StairBall : qss::Hybrid<Footing> {
  enum Variable { kAcross, kHeight, kSpeedUp };
  enum Condition { kEdge, kSurface };

  StairBall()
      : Hybrid({.initial = {0.575, 10.5, 0}, .outputs = 2, .guards = 2},
               {.quanta = {{1e-6}, {1e-12}, {1e-9}}}) {}

  devs::Output<double> landing_m{this, "landing_m"};

  void derivatives(const Now& now, qss::Results dx) const override {
    dx[kAcross] = 0.5;
    dx[kHeight] = now.x[kSpeedUp];
    dx[kSpeedUp] = -9.81;
    if (now.mode.touches) dx[kSpeedUp] += 1e5 * (now.mode.height_m() - now.x[kHeight]) - 30 * now.x[kSpeedUp];
  }

  void guards(const Now& now, qss::Results g) const override {
    const qss::Taylor clearance_m = now.x[kHeight] - now.mode.height_m();
    g[kEdge] = now.x[kAcross] - (now.mode.stair + 1);
    g[kSurface] = now.mode.touches ? clearance_m : -clearance_m;
  }

  void state_event(const Event& event, std::size_t guard) const override {
    if (guard == kEdge) ++event.mode.stair;
    if (guard == kSurface) event.mode.touches = !event.mode.touches;
    if (guard == kSurface && event.mode.touches) event.send(landing_m, event.x[kHeight]);
  }

  void signals(const Now& now, qss::Results y) const override {
    y[0] = now.x[kHeight];
    y[1] = now.mode.height_m();
  }
};

}  // namespace

Figure staircase(const Setup& setup) {
  devs::Coupled top("staircase");
  const auto& ball = top.add<StairBall>("ball");
  return run(top,
             {"A ball on a staircase",
              10s,
              {{"It moves across at 0.5 m/s",
                "Height, m",
                {{"Ball", ball.signal_out[0]},
                 {"The stair below it", ball.signal_out[1]},
                 {"Landing", ball.landing_m, Style::kDots}}}}},
             setup);
}

}  // namespace heatfront::examples
