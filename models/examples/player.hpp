// A first atomic model: a player who returns every ball.
#pragma once

#include "kernel/devs/atomic.hpp"

struct Player : heatfront::devs::Atomic {
  struct State {
    int hits = 0;
  };
  heatfront::devs::Input<int> in{this, "in"};
  heatfront::devs::Output<int> out{this, "out"};

  void external(State& state, heatfront::devs::Context& context) const {
    ++state.hits;
    context.receive(in, [&](int rally) { context.send(out, rally + 1); });
  }
};
