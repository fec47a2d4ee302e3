// Two players and a ball that takes a second to cross the table.
#include <cstdio>

#include "kernel/devs/coupled.hpp"
#include "kernel/sync/simulation.hpp"
#include "models/examples/player.hpp"

int main() {
  heatfront::devs::Coupled table("table");
  const heatfront::devs::Input<int> serve(&table, "serve");
  const Player& ping = table.add<Player>("ping");
  const Player& pong = table.add<Player>("pong");
  table.connect(serve, ping.in);
  table.connect(ping.out, pong.in, std::chrono::seconds(1));
  table.connect(pong.out, ping.in, std::chrono::seconds(1));

  heatfront::sync::Simulation simulation(table);
  simulation.inject(serve, 0);
  simulation.run_until(std::chrono::minutes(1));
  std::printf("pong hit the ball %d times\n", simulation.state(pong).hits);
}
