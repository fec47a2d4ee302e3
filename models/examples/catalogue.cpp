#include "models/examples/catalogue.hpp"

#include <fmt/core.h>

#include "models/examples/devstone.hpp"
#include "models/examples/phold.hpp"

namespace heatfront::examples {
namespace {

/// Times the event loop alone, from when all ranks are ready.
std::string run_timed(devs::Structure& top, const std::string& variant, cluster::Request request,
                      sync::Transport& transport, devs::Time end,
                      std::uint64_t (*count_events)(const sync::Simulation&)) {
  const devs::Network network(top);
  request.duration = end;
  sync::Simulation simulation(network, cluster::plan(network, request, transport));
  const auto start = std::chrono::steady_clock::now();
  simulation.run_until(end);
  const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - start;
  const std::uint64_t events = count_events(simulation);
  const sync::Statistics statistics = simulation.statistics();
  return fmt::format(
      R"({{"format": 1, "example": "{}", "case": "{}", "sync": "{}", "ranks": {}, "threads": {}, )"
      R"("events": {}, "seconds": {:.6f}, "rollbacks": {}, "rounds": {}}})"
      "\n",
      top.name(), variant, to_string(simulation.options().engine), transport.size(),
      simulation.options().threads, events, spent.count(), statistics.rollbacks, statistics.rounds);
}

std::string phold(const std::string& variant, const cluster::Request& request, sync::Transport& transport) {
  const PholdCase parameters = phold_case(variant).value();
  return run_timed(*make_phold(parameters), variant, request, transport, parameters.last_time(),
                   phold_events);
}

std::string devstone(const std::string& variant, const cluster::Request& request,
                     sync::Transport& transport) {
  return run_timed(*make_devstone(devstone_case(variant).value()), variant, request, transport, devs::kNever,
                   devstone_transitions);
}

}  // namespace

std::vector<Example> catalogue() {
  return {
      {"phold", "Events that hop at random among logical processes", {"A", "B", "C", "D", "E", "F"}, phold},
      {"devstone", "Deeply nested models whose messages take no time", {"LI", "HI", "HO"}, devstone}};
}

}  // namespace heatfront::examples
