// The systems of Zeigler's "Embedding DEV&DESS in DEVS", and what their files share.
#pragma once

#include "kernel/qss/hybrid.hpp"
#include "models/examples/experiment.hpp"

namespace heatfront::examples {

Figure barrel(const Setup& setup);
Figure staircase(const Setup& setup);
Figure neuron(const Setup& setup);
Figure pendulum(const Setup& setup);
Figure zeno(const Setup& setup);
Figure lti(const Setup& setup);
Figure fuzzy(const Setup& setup);
Figure robots(const Setup& setup);

using namespace std::chrono_literals;

/// Sends each value at its time.
template <class T>
struct Timetable : devs::Atomic {
  using Entries = std::vector<std::pair<devs::Time, T>>;
  struct State {
    std::size_t sent = 0;
  };

  explicit Timetable(Entries in_order) : entries(std::move(in_order)) {}

  [[nodiscard]] devs::Time time_advance(const State& state) const {
    if (state.sent == entries.size()) return devs::kNever;
    return entries[state.sent].first - (state.sent == 0 ? 0s : entries[state.sent - 1].first);
  }
  void internal(State& state, devs::Context& context) const {
    context.send(out, entries[state.sent++].second);
  }

  Entries entries;
  devs::Output<T> out{this, "out"};
};

}  // namespace heatfront::examples
