// A first model: two players return a ball that takes a second to cross the table.
#include <iostream>

#include "kernel/devs/coupled.hpp"
#include "kernel/sync/simulation.hpp"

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

int main() {
  devs::Coupled table("table");
  const devs::Input<int> serve(&table, "serve");
  const Player& ping = table.add<Player>("ping");
  const Player& pong = table.add<Player>("pong");
  table.connect(serve, ping.in);
  table.connect(ping.out, pong.in, 1s);
  table.connect(pong.out, ping.in, 1s);

  sync::Simulation simulation(table);
  simulation.inject(serve, 0);
  simulation.run_until(1min);
  std::cout << "pong hit the ball " << simulation.state(pong).hits << " times\n";
}
