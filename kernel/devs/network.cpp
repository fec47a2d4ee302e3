#include "kernel/devs/network.hpp"

#include <algorithm>
#include <functional>
#include <numeric>
#include <set>

namespace heatfront::devs {

/// Walks the hierarchy, then follows each chain of couplings from its start to the atomic inputs it reaches.
class Flattener {
 public:
  Flattener(Structure& top, Network& network) : network_(network) {
    collect(top, Formalism::kParallel);
    std::stable_sort(connections_.begin(), connections_.end(), starts_before);
    for (std::uint32_t model = 0; model < network_.models_.size(); ++model) {
      const Component* component = network_.models_[model].component;
      check_input_is_handled(network_.models_[model]);
      for (std::uint32_t port = 0; port < component->output_count(); ++port) {
        follow({component, port, PortKind::kOutput}, {model, port, 0, 0, Time::zero(), 0, false});
      }
    }
    for (std::uint32_t port = 0; port < top.input_count(); ++port) {
      follow({&top, port, PortKind::kInput}, {Network::kOutside, port, 0, 0, Time::zero(), 0, false});
    }
  }

 private:
  using Connection = Structure::Connection;

  static bool starts_before(const Connection& a, const Connection& b) {
    if (a.from.owner != b.from.owner) return std::less<>()(a.from.owner, b.from.owner);
    return std::pair(a.from.kind, a.from.index) < std::pair(b.from.kind, b.from.index);
  }

  static void check_input_is_handled(const Network::Model& model) {
    if (model.operations->handles_input) return;
    for (const PortDeclaration& port : model.component->ports()) {
      if (port.kind != PortKind::kInput) continue;
      throw std::invalid_argument(model.component->path() + " has the input " + port.name +
                                  " but no external transition");
    }
  }

  void collect(Structure& coupled, Formalism formalism) {
    if (coupled.formalism_ == Formalism::kClassic) formalism = Formalism::kClassic;
    std::vector<const Structure::Part*> parts;
    parts.reserve(coupled.parts_.size());
    for (const Structure::Part& part : coupled.parts_) parts.push_back(&part);
    std::stable_sort(parts.begin(), parts.end(), [](auto* a, auto* b) { return a->priority > b->priority; });
    for (const Structure::Part* part : parts) {
      if (part->operations == nullptr) {
        collect(static_cast<Structure&>(*part->component), formalism);
      } else {
        network_.numbers_.emplace(part->component.get(), network_.models_.size());
        network_.models_.push_back({part->component.get(), part->operations, part->work, formalism});
      }
    }
    connections_.insert(connections_.end(), coupled.connections_.begin(), coupled.connections_.end());
    for (const Structure::Bus& bus : coupled.buses_) add_bus(bus);
  }

  void add_bus(const Structure::Bus& bus) {
    Network::Bus& added = network_.buses_.emplace_back(Network::Bus{{}, {}, bus.delay});
    for (const PortId& port : bus.senders) {
      added.senders.push_back({network_.number_of(*port.owner), port.index});
      if (!bus_senders_.emplace(added.senders.back().model, port.index).second) {
        throw std::invalid_argument(port.path() + " is put on a bus twice");
      }
    }
    for (const PortId& port : bus.receivers) {
      added.receivers.push_back({network_.number_of(*port.owner), port.index});
    }
  }

  void follow(const PortId& port, const Network::Coupling& chain) {
    const auto range = std::equal_range(connections_.begin(), connections_.end(), Connection{port, {}, {}, 0},
                                        starts_before);
    for (auto connection = range.first; connection != range.second; ++connection) {
      Network::Coupling longer = chain;
      longer.delay = after(chain.delay, connection->delay);
      longer.rate_hz = std::max(chain.rate_hz, connection->rate_hz);
      const auto atomic = network_.numbers_.find(connection->to.owner);
      if (atomic == network_.numbers_.end()) {
        follow(connection->to, longer);
        continue;
      }
      longer.target = atomic->second;
      longer.target_port = connection->to.index;
      longer.lazy = connection->to.kind == PortKind::kLazyInput;
      if (longer.lazy && longer.delay == Time::zero() && longer.source != Network::kOutside) {
        throw std::invalid_argument(network_.describe(longer) + " ends at a lazy input, so it needs a delay");
      }
      network_.couplings_.push_back(longer);
    }
  }

  Network& network_;
  std::vector<Connection> connections_;
  std::set<std::pair<std::uint32_t, std::uint32_t>> bus_senders_;
};

Network::Network(Structure& top) : top_(&top) {
  { const Flattener flattener(top, *this); }
  couplings_.shrink_to_fit();
  form_processes();
}

void Network::form_processes() {
  // Union-find in which the lowest model of a set leads it.
  std::vector<std::uint32_t> leaders(models_.size());
  std::iota(leaders.begin(), leaders.end(), 0U);
  const auto leader_of = [&](std::uint32_t model) {
    while (leaders[model] != model) model = leaders[model] = leaders[leaders[model]];
    return model;
  };
  for (const Coupling& coupling : couplings_) {
    if (coupling.source == kOutside || coupling.delay > Time::zero()) continue;
    const std::uint32_t source = leader_of(coupling.source);
    const std::uint32_t target = leader_of(coupling.target);
    leaders[std::max(source, target)] = std::min(source, target);
  }
  for (std::uint32_t number = 0; number < models_.size(); ++number) {
    Model& model = models_[number];
    const Model& leader = models_[leader_of(number)];
    if (leader.formalism != model.formalism) {
      throw std::invalid_argument(leader.component->path() + " and " + model.component->path() +
                                  " are joined without delay, but only one of them is classic DEVS");
    }
    if (&leader == &model) {
      model.process = static_cast<std::uint32_t>(processes_.size());
      processes_.emplace_back();
    }
    model.process = leader.process;
    processes_[model.process].models.push_back(number);
    processes_[model.process].work += model.work;
  }
}

std::uint32_t Network::number_of(const Component& model) const {
  const auto found = numbers_.find(&model);
  if (found == numbers_.end()) {
    throw std::invalid_argument(model.path() + " is not an atomic model of " + top_->path());
  }
  return found->second;
}

std::string Network::describe(const Coupling& coupling) const {
  const PortId from = coupling.source == kOutside ? PortId{top_, coupling.source_port, PortKind::kInput}
                                                  : PortId{models_[coupling.source].component,
                                                           coupling.source_port, PortKind::kOutput};
  const PortId to{models_[coupling.target].component, coupling.target_port, PortKind::kInput};
  return from.path() + " -> " + to.path();
}

}  // namespace heatfront::devs
