// A coupled model flattened to atomic models, direct couplings and logical processes.
#pragma once

#include <unordered_map>

#include "kernel/devs/structure.hpp"

namespace heatfront::devs {

/// The top model must outlive its network, and must not change once it is flattened.
class Network {
 public:
  /// The source of a coupling that starts at an input of the top model.
  static constexpr std::uint32_t kOutside = ~std::uint32_t{0};

  /// Models are numbered depth first, by priority and then in the order they were added.
  struct Model {
    Component* component;
    const Operations* operations;
    double work;
    Formalism formalism;
    std::uint32_t process = 0;
  };

  /// A chain of couplings from an atomic model's output to an atomic model's input.
  struct Coupling {
    std::uint32_t source;
    std::uint32_t source_port;
    std::uint32_t target;
    std::uint32_t target_port;
    Time delay;
    double rate_hz;
    bool lazy;
  };

  struct Endpoint {
    std::uint32_t model;
    std::uint32_t port;
  };

  struct Bus {
    std::vector<Endpoint> senders;
    std::vector<Endpoint> receivers;
    Time delay;
  };

  /// Models joined without delay. It is the unit of placement and of rollback.
  struct Process {
    std::vector<std::uint32_t> models;
    double work = 0;  ///< The sum over its models.
  };

  /// Throws std::invalid_argument, with the names of the ports, for a structure that cannot run.
  Network(Structure& top);  // Implicit, so that a coupled model can be given wherever a network is wanted.

  [[nodiscard]] const Component& top() const { return *top_; }
  [[nodiscard]] const std::vector<Model>& models() const { return models_; }
  [[nodiscard]] const std::vector<Process>& processes() const { return processes_; }
  [[nodiscard]] const std::vector<Bus>& buses() const { return buses_; }

  /// Ordered by source and source port; those from outside come last.
  [[nodiscard]] const std::vector<Coupling>& couplings() const { return couplings_; }

  /// Throws for a component that is not an atomic model of this network.
  [[nodiscard]] std::uint32_t number_of(const Component& model) const;

  /// Such as "house/kitchen.out[1] -> house/hall.in[0]".
  [[nodiscard]] std::string describe(const Coupling& coupling) const;

 private:
  friend class Flattener;

  void form_processes();

  const Component* top_;
  std::vector<Model> models_;
  std::vector<Coupling> couplings_;
  std::vector<Bus> buses_;
  std::vector<Process> processes_;
  std::unordered_map<const Component*, std::uint32_t> numbers_;
};

}  // namespace heatfront::devs
