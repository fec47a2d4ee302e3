#include "tests/kernel/random_model.hpp"

#include <random>

#include "kernel/devs/coupled.hpp"

namespace heatfront::testing {

using devs::Context;
using devs::Time;
using std::chrono::seconds;

class RandomModel::Node : public devs::Atomic {
 public:
  static constexpr std::size_t kPorts = 3;
  using Parcel = std::array<std::uint64_t, 3>;

  struct State {
    std::vector<std::uint64_t> hash;  ///< One element, on the heap as a real model's would be.
    Time advance;
    int steps;  ///< At this instant; a node falls silent after a few, so that time goes on.

    template <class Archive>
    void serialize(Archive& archive, unsigned /*version*/) {
      archive& hash& advance& steps;
    }
  };

  Node(const Blueprint& blueprint, unsigned number)
      : seed_(blueprint.seed + number),
        addresses_(blueprint.has_bus ? blueprint.nodes : 0),
        failure_(blueprint.failing_second > 0 && number % 3 == 2 ? seconds(blueprint.failing_second)
                                                                 : devs::kNever) {}

  [[nodiscard]] State initial_state() const { return {{seed_}, seconds(seed_ % 3), 0}; }
  [[nodiscard]] Time time_advance(const State& state) const { return state.advance; }

  void output(const State& state, const Context& context) const {
    context.send(out[state.hash[0] % kPorts], {state.hash[0], 1, 2});
  }

  void internal(State& state, Context& context) const { react(state, context); }

  void external(State& state, Context& context) const {
    context.receive(in, [&](const Parcel& parcel) { mix(state, parcel[0] + parcel[2]); });
    context.receive(signal, [&](std::uint64_t value) { mix(state, value); });
    react(state, context);
  }

  devs::Input<Parcel> in{this, "in"};
  devs::Input<std::uint64_t> signal{this, "signal"};
  devs::LazyInputs<Parcel> lazy{this, "lazy", kPorts};
  devs::Outputs<Parcel> out{this, "out", kPorts};
  devs::AddressedOutput<std::uint64_t> call{this, "call"};
  devs::Output<std::uint64_t> log{this, "log"};

 private:
  static std::uint64_t mix(State& state, std::uint64_t value) {
    std::uint64_t& hash = state.hash[0];
    hash = (hash ^ value ^ (hash >> 29)) * 0xBF58476D1CE4E5B9 + 1;
    return hash >> 33;
  }

  void react(State& state, Context& context) const {
    if (context.now() >= failure_) throw std::runtime_error("worn out");
    context.receive(lazy, [&](std::size_t port, Time arrival, const Parcel& parcel) {
      mix(state, port + arrival.count() + parcel[0] + parcel[2]);
    });
    state.steps = context.elapsed() == Time::zero() ? state.steps + 1 : 0;
    const auto draw = [&](std::uint64_t bound) { return mix(state, context.elapsed().count()) % bound; };
    const bool lively = state.steps < 3;
    state.advance = draw(10) == 0 ? devs::kNever : seconds(draw(6) + (lively ? 0 : 1));
    if (lively && draw(3) == 0) {
      const std::size_t port = draw(kPorts);
      context.send(out[port], {state.hash[0], 3, draw(100)});
    }
    if (lively && addresses_ > 0 && draw(8) == 0) {
      const std::size_t address = draw(addresses_);
      context.send_to(call, address, address, seconds(draw(9)));
    }
    context.send(log, state.hash[0]);
  }

  std::uint64_t seed_;
  unsigned addresses_;
  Time failure_;
};

Blueprint arbitrary_blueprint(unsigned nodes, std::uint64_t seed) {
  std::mt19937 random(seed);
  const auto draw = [&](unsigned bound) { return static_cast<unsigned>(random() % bound); };
  Blueprint blueprint{nodes, {}, seed, false};
  for (unsigned i = 0; i < 3 * nodes; ++i) {
    blueprint.wires.push_back({draw(nodes), draw(nodes), draw(6), draw(2) == 0});
  }
  return blueprint;
}

RandomModel::RandomModel(const Blueprint& blueprint, const std::string& name)
    : traces(blueprint.nodes),
      top_(std::make_unique<devs::Coupled>(
          name, blueprint.classic ? devs::Formalism::kClassic : devs::Formalism::kParallel)),
      shake_(top_.get(), "shake") {
  auto& top = static_cast<devs::Coupled&>(*top_);
  std::vector<devs::AddressedOutput<std::uint64_t>> callers;
  std::vector<devs::Input<std::uint64_t>> signals;
  for (unsigned number = 0; number < blueprint.nodes; ++number) {
    const Node& node = top.add<Node>("node" + std::to_string(number), blueprint, number);
    top.connect(shake_, node.signal, seconds(number % 2));
    top.set_work(node, blueprint.work);
    nodes_.push_back(&node);
    callers.push_back(node.call);
    signals.push_back(node.signal);
  }
  if (blueprint.has_bus) top.connect_bus(callers, signals, seconds(1));
  std::size_t port = 0;
  for (const Wire& wire : blueprint.wires) {
    port = (port + 1) % Node::kPorts;
    const auto from = nodes_[wire.from % blueprint.nodes]->out[port];
    const Node& to = *nodes_[wire.to % blueprint.nodes];
    if (wire.lazy) {
      top.connect(from, to.lazy[wire.from % Node::kPorts], seconds(wire.delay_s + 1));
    } else {
      top.connect(from, to.in, seconds(wire.delay_s));
    }
  }
}

void RandomModel::observe(sync::Simulation& simulation) {
  auto* next_trace = traces.data();
  for (const Node* node : nodes_) {
    simulation.observe(node->log, [trace = next_trace++](Time time, std::uint64_t hash) {
      trace->emplace_back(time.count(), hash);
    });
  }
}

void RandomModel::observe_first(sync::Simulation& simulation, std::function<void(Time)> observer) const {
  simulation.observe(nodes_.front()->log,
                     [observer = std::move(observer)](Time time, std::uint64_t) { observer(time); });
}

void RandomModel::advance(sync::Simulation& simulation, Time span) const {
  simulation.run_until(simulation.now() + span);
  simulation.inject(shake_, simulation.now().count());
}

std::vector<std::uint64_t> RandomModel::states(const sync::Simulation& simulation) const {
  std::vector<std::uint64_t> hashes;
  hashes.reserve(nodes_.size());
  for (const Node* node : nodes_) {
    hashes.push_back(simulation.is_local(*node) ? simulation.state(*node).hash[0] : 0);
  }
  return hashes;
}

}  // namespace heatfront::testing
