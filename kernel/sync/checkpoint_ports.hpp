// Internal. How a checkpoint knows a model by its ports and couplings, and finds the ports of its messages.
#pragma once

#include "kernel/sync/share.hpp"
#include "kernel/sync/simulation_parts.hpp"

namespace heatfront::sync {

/// For checkpoints, which read and write the inside of a simulation.
struct SimulationAccess {
  using Parts = Simulation::Parts;
  static Parts& parts(const Simulation& simulation) { return *simulation.parts_; }
};

/// Ports in the order in which a checkpoint had them.
using StoredPorts = std::vector<const devs::PortDeclaration*>;

/// Digests of a model's path, of each port, and of the couplings that reach each input. They name the ends
/// of couplings by numbers in the whole and by the names of ports, so they are the same in any share, and
/// a new port changes no other's.
class Signatures {
 public:
  /// Collective if there is a share.
  Signatures(const devs::Network& network, const Share* share, Transport& transport);

  /// `model` is a number in the network.
  [[nodiscard]] std::string of(std::uint32_t model) const;

  /// Nothing if the signature is another model's.
  [[nodiscard]] std::optional<StoredPorts> match(std::uint32_t model, std::string_view signature) const;

 private:
  struct Mark {
    std::uint32_t name;
    std::uint32_t shape;
    bool operator==(const Mark&) const = default;
  };

  [[nodiscard]] std::uint64_t sender(std::uint32_t model, std::uint32_t port) const;
  [[nodiscard]] std::uint64_t identity(std::uint32_t model) const;
  [[nodiscard]] Mark mark(std::uint32_t model, const devs::PortDeclaration& port) const;
  void add_coupling(std::uint32_t model, std::uint32_t port, std::uint64_t from, devs::Time delay);
  void add_buses();
  void add_crossings(Transport& transport);

  const devs::Network& network_;
  const Share* share_;
  std::vector<std::size_t> first_input_;  ///< By model, in `couplings_`.
  std::vector<std::uint64_t> couplings_;  ///< By input.
};

/// A port whose name starts with '_' is only observed, so a run may go on with it or without.
inline bool is_only_observed(const devs::PortDeclaration& port) { return port.name.starts_with('_'); }

/// Today's number of each input and each lazy channel of a model, by its number in a checkpoint.
struct Renumbering {
  Renumbering(const Slot& slot, const StoredPorts& ports);

  std::vector<std::uint32_t> inputs;
  std::vector<std::uint32_t> channels;
};

/// Throws std::runtime_error, with the model's path, unless every state can be saved.
void require_serializable(const devs::Network& network);

/// Why `origin`, such as "the checkpoint in out", of the top model `name` does not fit the network.
std::string other_model_message(const std::string& origin, const std::string& name,
                                const devs::Network& network);

}  // namespace heatfront::sync
