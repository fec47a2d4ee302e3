// Models full of ties and zero delays, in which any change of order changes all that follows.
#pragma once

#include <memory>
#include <vector>

#include "kernel/sync/share.hpp"
#include "kernel/sync/simulation.hpp"

namespace heatfront::testing {

struct Wire {
  unsigned from;
  unsigned to;
  unsigned delay_s;
  bool lazy;  ///< Adds a second to the delay.
};

/// Numbers of nodes wrap around, so every value is a model.
struct Blueprint {
  unsigned nodes;
  std::vector<Wire> wires;
  std::uint64_t seed;
  bool classic;
  unsigned failing_second = 0;  ///< If not zero, every third node throws at its first event from then on.
  bool has_bus = true;
  double work = 0;                 ///< Stated for each node.
  bool has_port_per_wire = false;  ///< At both its ends, as a share needs.
};

/// The same for the same arguments.
Blueprint arbitrary_blueprint(unsigned nodes, std::uint64_t seed);

/// An arbitrary one that can be cut into shares.
Blueprint divisible_blueprint(unsigned nodes, std::uint64_t seed);

/// An arbitrary rank for each node, and the same for those that are joined without delay.
std::vector<int> scatter(const Blueprint& blueprint, int ranks);

class RandomModel {
 public:
  explicit RandomModel(const Blueprint& blueprint, const std::string& name = "random");

  /// Builds only the share of one rank.
  RandomModel(const Blueprint& blueprint, const std::vector<int>& rank_of_node, int rank,
              const std::string& name = "random");

  devs::Structure& top() { return *top_; }
  [[nodiscard]] sync::Share& share() { return share_; }

  /// Starts to note each local node's transitions, as its observers see them.
  void observe(sync::Simulation& simulation);

  void observe_first(sync::Simulation& simulation, std::function<void(devs::Time)> observer) const;

  /// Runs on, and then gives every node an input from outside.
  void advance(sync::Simulation& simulation, devs::Time span) const;

  /// Each node's hash of all that it has seen and done; zero for those of other ranks.
  [[nodiscard]] std::vector<std::uint64_t> states(const sync::Simulation& simulation) const;

  std::vector<std::vector<std::pair<devs::Time::rep, std::uint64_t>>> traces;  ///< By node.

 private:
  class Node;

  void lay_own_wires(const Blueprint& blueprint, const std::vector<int>& rank_of_node);

  std::unique_ptr<devs::Structure> top_;
  devs::Input<std::uint64_t> shake_;
  std::vector<const Node*> nodes_;  ///< Null for those of another share.
  sync::Share share_;
};

}  // namespace heatfront::testing
