// The snippets of docs/kernel.md, and the calls of its tables, joined to a program.
#include <cstdio>

#include "kernel/devs/coupled.hpp"
#include "kernel/qss/hybrid.hpp"
#include "kernel/qss/integrator.hpp"
#include "kernel/sync/checkpoints.hpp"

using namespace heatfront;
using namespace std::chrono_literals;

struct Player : devs::Atomic {
  struct State {
    int hits = 0;
  };
  devs::Input<int> in{this, "in"};
  devs::Output<int> out{this, "out"};

  void external(State& state, devs::Context& context) const {
    ++state.hits;
    context.receive(in, [&](int rally) { context.send(out, rally + 1); });
  }
};

void play() {
  devs::Coupled table("table");
  const devs::Input<int> serve(&table, "serve");
  const Player& ping = table.add<Player>("ping");
  const Player& pong = table.add<Player>("pong");
  table.connect(serve, ping.in);
  table.connect(ping.out, pong.in, 1s);
  table.connect(pong.out, ping.in, 1s);

  sync::Simulation simulation(table, {sync::Engine::kOptimistic, 4});
  simulation.inject(serve, 0);
  simulation.run_until(30s);
  sync::Checkpoints("saved").save(simulation);
  sync::Simulation restored(table);
  sync::Checkpoints("saved").restore(restored);
  restored.run_until(1min);
  std::printf("pong hit the ball %d times\n", restored.state(pong).hits);
}

void swing() {
  qss::Solver pendulum({1, 0}, {qss::Method::kQss3, {.absolute = 1e-8, .relative = 1e-6}}, [](auto x, auto t, auto dx) {
    dx[0] = x[1];
    dx[1] = -9.81 * sin(x[0]) + cos(t);
  });
  pendulum.advance_to(10s);
  std::printf("%g after %lu steps\n", pendulum.value(0), pendulum.steps());
}

struct RigidBall : qss::Hybrid<> {
  RigidBall() : Hybrid({.initial = {1, 0}, .outputs = 1, .guards = 1}) {}

  void derivatives(const Now& now, qss::Results dx) const override {
    dx[0] = now.x[1];
    dx[1] = -9.81;
  }
  void guards(const Now& now, qss::Results g) const override { g[0] = -now.x[0]; }
  void state_event(const Event& event, std::size_t /*guard*/) const override {
    event.x[0] = 0;
    event.x[1] *= -0.8;
  }
};

void bounce() {
  devs::Coupled floor("floor");
  floor.add<RigidBall>("ball");
  sync::Simulation simulation(floor);
  try {
    simulation.run_until(10s);
  } catch (const sync::ModelError& error) {
    std::printf("%g s until the ball rests\n", std::chrono::duration<double>(error.time()).count());
  }
}

int main() {
  play();
  swing();
  bounce();
}
