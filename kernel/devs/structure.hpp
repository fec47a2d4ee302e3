// The parts and couplings of a coupled model, with their types erased.
#pragma once

#include <memory>
#include <vector>

#include "kernel/devs/operations.hpp"

namespace heatfront::devs {

/// How events that fall at the same instant are handled.
enum class Formalism : std::uint8_t {
  kParallel,  ///< All imminent models act together, input comes in bags, and ties are confluent.
  kClassic,   ///< Imminent models act one at a time, by priority; input on its way is delivered first.
};

/// What Coupled builds and Network flattens. Unlike Coupled, it needs no header of Boost.
class Structure : public Component {
 public:
  /// Frees this model's own list of couplings, for a large one whose Network is made. That keeps working, but
  /// no other network or diagram can be made of the model.
  void forget_couplings() { connections_ = std::vector<Connection>(); }

 protected:
  Structure(std::string name, Formalism formalism) : Component(std::move(name)), formalism_(formalism) {}

 private:
  friend class Coupled;
  friend class Diagram;
  friend class Flattener;

  struct Part {
    std::unique_ptr<Component> component;
    const Operations* operations = nullptr;  ///< Null for a coupled model.
    int priority = 0;
    double work = 0;
  };

  struct Connection {
    PortId from;
    PortId to;
    Time delay;
    double rate_hz;
  };

  struct Bus {
    std::vector<PortId> senders;
    std::vector<PortId> receivers;
    Time delay;
  };

  Formalism formalism_;
  std::vector<Part> parts_;
  std::vector<Connection> connections_;
  std::vector<Bus> buses_;
};

}  // namespace heatfront::devs
