// The event loop allocates nothing once its pools have grown. This program counts every `new`.
#include <gtest/gtest.h>

#include <atomic>
#include <cstdlib>

#include "kernel/devs/coupled.hpp"
#include "kernel/sync/simulation.hpp"
#include "tests/kernel/engines.hpp"

namespace {
std::atomic<std::uint64_t> allocations = 0;
}

[[gnu::noinline]] void* operator new(std::size_t bytes) {
  ++allocations;
  if (void* memory = std::malloc(bytes)) return memory;
  throw std::bad_alloc();
}
[[gnu::noinline]] void operator delete(void* memory) noexcept { std::free(memory); }
[[gnu::noinline]] void operator delete(void* memory, std::size_t /*bytes*/) noexcept { std::free(memory); }

namespace heatfront {
namespace {

using namespace std::chrono_literals;

/// Has a state on the heap and uses every kind of message.
struct Cell : devs::Atomic {
  struct State {
    std::vector<double> values = std::vector<double>(100);
  };
  [[nodiscard]] devs::Time time_advance(const State& /*state*/) const { return 3s; }
  void internal(State& state, devs::Context& context) const {
    context.receive(lazy, [&](devs::Time, double value) { state.values[0] += value; });
    context.send(to_lazy, 1);
    context.send(out, 1);
  }
  void external(State& state, devs::Context& context) const {
    context.receive(in, [&](double value) { state.values[1] += value; });
  }

  devs::LazyInput<double> lazy{this, "lazy"};
  devs::Input<double> in{this, "in"};
  devs::Output<double> to_lazy{this, "to_lazy"};
  devs::Output<double> out{this, "out"};
};

using SteadyState = testing::EveryEngine;
RUN_ON_EVERY_ENGINE(SteadyState);

TEST_P(SteadyState, AllocatesNothing) {
  constexpr std::size_t kCells = 60;
  devs::Coupled top;
  std::vector<const Cell*> cells(kCells);
  for (std::size_t i = 0; i < kCells; ++i) cells[i] = &top.add<Cell>(std::to_string(i));
  for (std::size_t i = 0; i < kCells; ++i) {
    top.connect(cells[i]->to_lazy, cells[(i + 7) % kCells]->lazy, 7s);
    top.connect(cells[i]->out, cells[(i + 1) % kCells]->in, i % 3 == 0 ? 0s : 6s);
  }
  sync::Simulation simulation(top, options());
  std::atomic<std::uint64_t> observed = 0;
  for (const Cell* cell : cells) simulation.observe(cell->out, [&](devs::Time, double) { ++observed; });
  simulation.run_until(1h);

  // How far Time Warp's pools grow depends on the threads' timing, so they may take a few runs to settle.
  const int attempts = options().engine == sync::Engine::kSequential ? 1 : 50;
  std::uint64_t made = 1;
  for (int attempt = 0; attempt < attempts && made > 0; ++attempt) {
    observed = 0;
    const std::uint64_t before = allocations;
    simulation.run_until(simulation.now() + 10min);
    made = allocations - before;
  }
  EXPECT_EQ(made, 0);
  EXPECT_EQ(observed, kCells * 200);
}

}  // namespace
}  // namespace heatfront
