// The first model with a ring of players, on as many ranks as the launcher starts.
#include <cstdio>

#include "cluster/job.hpp"
#include "cluster/plan.hpp"
#include "kernel/devs/coupled.hpp"
#include "kernel/sync/simulation.hpp"
#include "models/examples/player.hpp"

using namespace heatfront;
using namespace std::chrono_literals;

int play(sync::Transport& ranks) {
  devs::Coupled ring("ring");
  const devs::Input<int> serve(&ring, "serve");
  std::vector<const Player*> players(100);
  for (std::size_t i = 0; i < players.size(); ++i) players[i] = &ring.add<Player>(std::to_string(i));
  for (std::size_t i = 0; i < players.size(); ++i) {
    ring.connect(serve, players[i]->in);
    ring.connect(players[i]->out, players[(i + 1) % players.size()]->in, 1s);
  }

  sync::Simulation simulation(ring, cluster::plan(ring, {}, ranks));
  simulation.inject(serve, 0);
  simulation.run_until(1min);
  if (simulation.is_local(*players[0])) std::printf("%d hits\n", simulation.state(*players[0]).hits);
  return 0;
}

int main() { return cluster::run_job(play); }
