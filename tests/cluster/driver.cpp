// The program that the tests of ranks launch. It runs a random model and prints a digest of the outcome.
// Usage: driver ENGINE THREADS NODES LEGS [save=FOLDER] [resume=FOLDER] [fault=model|exception|death]
//        [build=whole|shares]
#include <csignal>
#include <iostream>
#include <map>

#include "cluster/job.hpp"
#include "cluster/plan.hpp"
#include "kernel/sync/checkpoints.hpp"
#include "tests/kernel/random_model.hpp"

namespace {

using namespace heatfront;
using namespace std::chrono_literals;

constexpr devs::Time kLeg = 30s;

void run(const std::vector<std::string>& arguments, sync::Transport& transport) {
  std::map<std::string, std::string> settings;
  for (const std::string& word : arguments)
    settings[word.substr(0, word.find('='))] = word.substr(word.find('=') + 1);
  const auto draw = settings.contains("build") ? testing::divisible_blueprint : testing::arbitrary_blueprint;
  testing::Blueprint blueprint = draw(std::stoi(arguments.at(2)), 7);
  if (settings["fault"] == "model") blueprint.failing_second = 45;
  const bool in_shares = settings["build"] == "shares";
  testing::RandomModel model(blueprint, testing::scatter(blueprint, in_shares ? transport.size() : 1),
                             in_shares ? transport.rank() : 0);
  const cluster::Request request{sync::engine_named(arguments.at(0)), std::stoi(arguments.at(1))};
  const sync::Options for_share{.engine = request.engine.value_or(sync::Engine::kConservative),
                                .threads = request.threads,
                                .transport = &transport,
                                .share = &model.share()};
  sync::Simulation simulation(model.top(),
                              in_shares ? for_share : cluster::plan(model.top(), request, transport));
  if (settings.contains("resume")) sync::Checkpoints(settings["resume"]).restore(simulation);

  while (simulation.now() < std::stoi(arguments.at(3)) * kLeg) {
    model.advance(simulation, kLeg);
    if (settings.contains("save")) sync::Checkpoints(settings["save"]).save(simulation);
    if (transport.rank() == 1 && settings["fault"] == "death") std::raise(SIGKILL);
    if (transport.rank() == 1 && settings["fault"] == "exception")
      throw std::runtime_error("one rank's fault");
  }

  const std::vector<std::uint64_t> states = transport.sum(model.states(simulation));
  const sync::Statistics statistics = simulation.statistics();
  if (transport.rank() != 0) return;
  std::cout << statistics.events << " events, " << statistics.messages << " messages:" << std::hex;
  for (const std::uint64_t state : states) std::cout << ' ' << state;
  std::cout << '\n';
  std::cerr << "ranks=" << transport.size() << " rolled_back=" << (statistics.rollbacks > 0) << '\n';
}

}  // namespace

int main(int argc, char** argv) {
  return cluster::run_job([&](sync::Transport& transport) {
    run({argv + 1, argv + argc}, transport);
    return 0;
  });
}
