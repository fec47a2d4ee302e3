#include "tests/kernel/random_model.hpp"

#include <optional>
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
                                                                 : devs::kNever) {
    if (!blueprint.has_port_per_wire) return;
    const auto count = [&](const auto& counts) { return std::ranges::count_if(blueprint.wires, counts); };
    const auto is_here = [&](unsigned node) { return node % blueprint.nodes == number; };
    own_ports.emplace(OwnPorts{
        {this, "wire_out", std::size_t(count([&](const Wire& wire) { return is_here(wire.from); }))},
        {this, "wire_in", std::size_t(count([&](const Wire& wire) { return is_here(wire.to); }))},
        {this, "wire_lazy", std::size_t(count([&](const Wire& wire) { return is_here(wire.to); }))}});
  }

  [[nodiscard]] State initial_state() const { return {{seed_}, seconds(seed_ % 3), 0}; }
  [[nodiscard]] Time time_advance(const State& state) const { return state.advance; }

  void output(const State& state, const Context& context) const {
    send(context, state.hash[0] % kPorts, {state.hash[0], 1, 2});
  }

  void internal(State& state, Context& context) const { react(state, context); }

  void external(State& state, Context& context) const {
    context.receive(in, [&](const Parcel& parcel) { mix(state, parcel[0] + parcel[2]); });
    if (own_ports) {
      context.receive(own_ports->in,
                      [&](std::size_t port, const Parcel& parcel) { mix(state, port + parcel[0]); });
    }
    context.receive(signal, [&](std::uint64_t value) { mix(state, value); });
    react(state, context);
  }

  devs::Input<Parcel> in{this, "in"};
  devs::Input<std::uint64_t> signal{this, "signal"};
  devs::LazyInputs<Parcel> lazy{this, "lazy", kPorts};
  devs::Outputs<Parcel> out{this, "out", kPorts};
  devs::AddressedOutput<std::uint64_t> call{this, "call"};
  devs::Output<std::uint64_t> log{this, "log"};

  struct OwnPorts {
    devs::Outputs<Parcel> out;
    devs::Inputs<Parcel> in;
    devs::LazyInputs<Parcel> lazy;
  };
  std::optional<OwnPorts> own_ports;  ///< If each wire has its own.

 private:
  void send(const Context& context, std::size_t port, const Parcel& parcel) const {
    context.send(out[port], parcel);
    for (; own_ports && port < own_ports->out.size(); port += kPorts)
      context.send(own_ports->out[port], parcel);
  }

  static std::uint64_t mix(State& state, std::uint64_t value) {
    std::uint64_t& hash = state.hash[0];
    hash = (hash ^ value ^ (hash >> 29)) * 0xBF58476D1CE4E5B9 + 1;
    return hash >> 33;
  }

  void react(State& state, Context& context) const {
    if (context.now() >= failure_) throw std::runtime_error("worn out");
    context.receive(own_ports ? own_ports->lazy : lazy,
                    [&](std::size_t port, Time arrival, const Parcel& parcel) {
                      mix(state, port + arrival.count() + parcel[0] + parcel[2]);
                    });
    state.steps = context.elapsed() == Time::zero() ? state.steps + 1 : 0;
    const auto draw = [&](std::uint64_t bound) { return mix(state, context.elapsed().count()) % bound; };
    const bool lively = state.steps < 3;
    state.advance = draw(10) == 0 ? devs::kNever : seconds(draw(6) + (lively ? 0 : 1));
    if (lively && draw(3) == 0) {
      const std::size_t port = draw(kPorts);
      send(context, port, {state.hash[0], 3, draw(100)});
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

Blueprint divisible_blueprint(unsigned nodes, std::uint64_t seed) {
  Blueprint blueprint = arbitrary_blueprint(nodes, seed);
  blueprint.has_bus = false;
  blueprint.has_port_per_wire = true;
  return blueprint;
}

std::vector<int> scatter(const Blueprint& blueprint, int ranks) {
  RandomModel whole(blueprint);
  const devs::Network network(whole.top());
  std::mt19937 random(blueprint.seed);
  std::vector<int> rank_of_node(blueprint.nodes);
  for (const devs::Network::Process& process : network.processes()) {
    const auto rank = static_cast<int>(random() % ranks);
    for (const std::uint32_t node : process.models) rank_of_node[node] = rank;
  }
  return rank_of_node;
}

RandomModel::RandomModel(const Blueprint& blueprint, const std::string& name)
    : RandomModel(blueprint, std::vector<int>(blueprint.nodes), 0, name) {}

RandomModel::RandomModel(const Blueprint& blueprint, const std::vector<int>& rank_of_node, int rank,
                         const std::string& name)
    : traces(blueprint.nodes),
      top_(std::make_unique<devs::Coupled>(
          name, blueprint.classic ? devs::Formalism::kClassic : devs::Formalism::kParallel)),
      shake_(top_.get(), "shake") {
  auto& top = static_cast<devs::Coupled&>(*top_);
  std::vector<devs::AddressedOutput<std::uint64_t>> callers;
  std::vector<devs::Input<std::uint64_t>> signals;
  nodes_.resize(blueprint.nodes);
  share_.model_count = blueprint.nodes;
  for (unsigned number = 0; number < blueprint.nodes; ++number) {
    if (rank_of_node[number] != rank) continue;
    share_.numbers.push_back(number);
    const Node& node = top.add<Node>("node" + std::to_string(number), blueprint, number);
    top.connect(shake_, node.signal, seconds(number % 2));
    top.set_work(node, blueprint.work);
    nodes_[number] = &node;
    callers.push_back(node.call);
    signals.push_back(node.signal);
  }
  if (blueprint.has_bus) top.connect_bus(callers, signals, seconds(1));
  if (blueprint.has_port_per_wire) {
    lay_own_wires(blueprint, rank_of_node);
    return;
  }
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

void RandomModel::lay_own_wires(const Blueprint& blueprint, const std::vector<int>& rank_of_node) {
  auto& top = static_cast<devs::Coupled&>(*top_);
  std::vector<std::size_t> outputs(blueprint.nodes);
  std::vector<std::size_t> inputs(blueprint.nodes);
  for (std::uint64_t key = 0; key < blueprint.wires.size(); ++key) {
    const Wire& wire = blueprint.wires[key];
    const unsigned from = wire.from % blueprint.nodes;
    const unsigned to = wire.to % blueprint.nodes;
    const std::size_t output = outputs[from]++;
    const std::size_t input = inputs[to]++;
    const Time delay = seconds(wire.delay_s + (wire.lazy ? 1 : 0));
    const auto ports_of = [&](unsigned node) -> const Node::OwnPorts* {
      const Node* built = nodes_[node];
      return built != nullptr && built->own_ports ? &*built->own_ports : nullptr;
    };
    const Node::OwnPorts* source = ports_of(from);
    const Node::OwnPorts* target = ports_of(to);
    if (source != nullptr && target != nullptr) {
      wire.lazy ? top.connect(source->out[output], target->lazy[input], delay)
                : top.connect(source->out[output], target->in[input], delay);
    } else if (source != nullptr) {
      share_.outgoing.push_back({source->out[output].id(), rank_of_node[to], key, delay});
    } else if (target != nullptr) {
      const devs::PortId port = wire.lazy ? target->lazy[input].id() : target->in[input].id();
      share_.incoming.push_back({port, rank_of_node[from], key, delay});
    }
  }
}

void RandomModel::observe(sync::Simulation& simulation) {
  for (const std::uint32_t node : share_.numbers) {
    simulation.observe(nodes_[node]->log, [trace = &traces[node]](Time time, std::uint64_t hash) {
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
    hashes.push_back(node != nullptr && simulation.is_local(*node) ? simulation.state(*node).hash[0] : 0);
  }
  return hashes;
}

}  // namespace heatfront::testing
