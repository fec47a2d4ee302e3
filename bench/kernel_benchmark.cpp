// The kernel's speed on PHOLD and DEVStone, beside a bare priority queue. Only the event loop is timed.
#include <benchmark/benchmark.h>

#include <queue>

#include "models/examples/devstone.hpp"
#include "models/examples/phold.hpp"

namespace heatfront {
namespace {

using examples::PholdCase;
using sync::Engine;

template <class Action>
void measure(benchmark::State& state, Action&& action) {
  const auto start = std::chrono::steady_clock::now();
  action();
  state.SetIterationTime(std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
}

void set_count(benchmark::State& state, std::uint64_t events) {
  state.counters["events"] = static_cast<double>(events);
  state.SetItemsProcessed(static_cast<std::int64_t>(events) * state.iterations());
}

/// PHOLD with no engine at all: one thread pops an event and pushes the next.
void baseline(benchmark::State& state, const PholdCase& phold) {
  struct Event {
    double time;
    std::uint32_t process;
    bool operator<(const Event& other) const { return time > other.time; }
  };
  std::uint64_t events = 0;
  for ([[maybe_unused]] auto iteration : state) {
    std::vector<examples::PholdRandom> randoms(phold.processes);
    std::priority_queue<Event> queue;
    const auto delay = [&](std::uint32_t process) {
      return phold.lookahead_s + randoms[process].exponential(1 - phold.lookahead_s);
    };
    for (std::uint32_t process = 0; process < phold.processes; ++process) {
      randoms[process].state = process;
      for (std::uint32_t i = 0; i < phold.population; ++i) queue.push({delay(process), process});
    }
    measure(state, [&] {
      for (events = 0; queue.top().time < phold.end_s; ++events) {
        const Event event = queue.top();
        queue.pop();
        examples::PholdRandom& random = randoms[event.process];
        const bool remote = random.uniform() < phold.remote_share;
        const auto to =
            remote ? static_cast<std::uint32_t>(random.uniform() * phold.processes) : event.process;
        queue.push({event.time + delay(event.process), to});
      }
    });
  }
  set_count(state, events);
}

void phold(benchmark::State& state, const PholdCase& parameters, Engine engine) {
  std::uint64_t events = 0;
  for ([[maybe_unused]] auto iteration : state) {
    const auto model = examples::make_phold(parameters);
    sync::Simulation simulation(*model, {.engine = engine, .threads = 2});
    measure(state, [&] { simulation.run_until(parameters.last_time()); });
    events = examples::phold_events(simulation);
    state.counters["undone"] = static_cast<double>(simulation.statistics().events_undone);
  }
  set_count(state, events);
}

void devstone(benchmark::State& state, const examples::DevstoneCase& parameters) {
  std::uint64_t events = 0;
  for ([[maybe_unused]] auto iteration : state) {
    const auto model = examples::make_devstone(parameters);
    sync::Simulation simulation(*model);
    measure(state, [&] { simulation.run_until(devs::kNever); });
    events = examples::devstone_transitions(simulation);
  }
  set_count(state, events);
}

template <class... Arguments>
void add(const std::string& name, Arguments... arguments) {
  benchmark::RegisterBenchmark(name.c_str(), arguments...)
      ->UseManualTime()
      ->Iterations(1)
      ->Unit(benchmark::kMillisecond)
      ->ComputeStatistics("max", [](const std::vector<double>& values) {
        return *std::max_element(values.begin(), values.end());
      });
}

void add_all() {
  for (const std::string name : {"A", "B", "C", "D", "E", "F"}) {
    const PholdCase parameters = examples::phold_case(name).value();
    if (parameters.busy_work == 0) add("phold/" + name + "/baseline", baseline, parameters);
    for (const Engine engine : {Engine::kSequential, Engine::kConservative, Engine::kOptimistic}) {
      add("phold/" + name + "/" + std::string(to_string(engine)), phold, parameters, engine);
    }
  }
  for (const std::string name : {"LI", "HI", "HO"}) {
    add("devstone/" + name, devstone, examples::devstone_case(name).value());
  }
}

}  // namespace
}  // namespace heatfront

int main(int argc, char** argv) {  // NOLINT(bugprone-exception-escape): a fault may end a benchmark
  heatfront::add_all();
  benchmark::Initialize(&argc, argv);
  if (benchmark::ReportUnrecognizedArguments(argc, argv)) return 2;
  benchmark::RunSpecifiedBenchmarks();
}
