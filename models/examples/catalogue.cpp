#include "models/examples/catalogue.hpp"

#include <fmt/core.h>

#include "models/examples/devstone.hpp"
#include "models/examples/phold.hpp"
#include "models/examples/scripts.hpp"
#include "models/examples/zeigler/examples.hpp"
#include "models/methods/sst_building.hpp"
#include "models/output/output_file.hpp"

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

Figure sst_building(const Setup& setup) {
  if (setup.diagram != nullptr) throw std::invalid_argument("--diagram: sst-building has no diagram");
  Figure figure;
  sync::on_first_rank(*setup.transport, [&] { figure = methods::sst_building(); });
  return figure;
}

}  // namespace

std::vector<Example> catalogue() {
  const auto in_lua = [](const char* name, const char* purpose, std::string_view script) {
    return Example{.name = name, .purpose = purpose, .script = script};
  };
  const auto in_cpp = [](const char* name, const char* purpose, Figure (*draw)(const Setup&)) {
    return Example{.name = name, .purpose = purpose, .draw = draw};
  };
  return {
      in_lua("single-zone", "Goldstein: weather, a zone and its system, in fixed steps", kSingleZoneLua),
      in_lua("strategies", "Goldstein: definitive, speculative, adaptive and quantized", kStrategiesLua),
      in_lua("decomposition", "Goldstein: one building by function and by topology", kDecompositionLua),
      in_lua("occupants", "Goldstein: random occupants open a window", kOccupantsLua),
      in_cpp("sst-building", "Soto-Frances: 27 rooms by successive state transition", sst_building),
      in_cpp("barrel", "Zeigler: input changes a derivative, a threshold and a state", barrel),
      in_cpp("staircase", "Zeigler: a ball bounces down stairs", staircase),
      in_cpp("neuron", "Zeigler: spikes, and a threshold that moves", neuron),
      in_cpp("pendulum", "Zeigler: an angle that is reset at each turn", pendulum),
      in_cpp("zeno", "Zeigler: endless events in a finite time, and the stop", zeno),
      in_cpp("lti", "Zeigler: linear blocks in a loop", lti),
      in_cpp("fuzzy", "Zeigler: fuzzy rules stop a cart", fuzzy),
      in_cpp("robots", "Zeigler: two coordinated robots push a box", robots),
      {"phold", "Events that hop at random among logical processes", {"A", "B", "C", "D", "E", "F"}, phold},
      {"devstone", "Deeply nested models whose messages take no time", {"LI", "HI", "HO"}, devstone}};
}

void write_figure(const Figure& figure, const std::filesystem::path& folder, const std::string& name) {
  std::filesystem::create_directories(folder);
  output::write_file(folder / (name + ".csv"), to_csv(figure));
  output::write_file(folder / (name + ".svg"), to_svg(figure));
  for (const Table& table : figure.tables) {
    output::write_file(folder / fmt::format("{}-{}.csv", name, table.name), to_csv(table));
  }
}

}  // namespace heatfront::examples
