// Coupled models: parts, and couplings with delays between their ports.
#pragma once

#include <concepts>
#include <unordered_map>

#include "kernel/devs/adapter.hpp"
#include "kernel/devs/structure.hpp"

namespace heatfront::devs {

/// Use it as it is or derive from it. Its own ports are Input and Output, declared as an atomic model's are.
class Coupled : public Structure {
 public:
  /// A nested model takes the name that `add` gives it. Classic DEVS holds for all that is nested inside.
  explicit Coupled(std::string name = "top", Formalism formalism = Formalism::kParallel)
      : Structure(std::move(name), formalism) {}

  /// Constructs an atomic or coupled part, which this model owns.
  template <class Model, class... Arguments>
  Model& add(const std::string& name, Arguments&&... arguments) {
    auto part = std::make_unique<Model>(std::forward<Arguments>(arguments)...);
    Model& added = *part;
    if constexpr (std::derived_from<Model, Coupled>) {
      adopt(name, std::move(part), nullptr);
    } else {
      static_assert(std::derived_from<Model, Atomic>, "a model derives from Atomic or Coupled");
      adopt(name, std::move(part), &kOperations<Model>);
    }
    return added;
  }

  /// Couples a part's output or this model's input to a part's input or this model's output.
  /// The delay is the coupling's lookahead: models joined with none form one logical process, and a lazy
  /// input needs some. `rate_hz`, the messages expected per simulated second, only guides placement.
  template <class T, PortKind From, PortKind To>
  void connect(const Port<T, From>& from, const Port<T, To>& to, Time delay = Time::zero(),
               double rate_hz = 0) {
    static_assert(From == PortKind::kOutput || From == PortKind::kInput, "this port cannot start a coupling");
    static_assert(To != PortKind::kAddressedOutput, "an addressed output belongs on a bus");
    add_connection({from.id(), to.id(), delay, rate_hz});
  }

  /// Lets every sender reach any one receiver, whose address is its place in `receivers`, without a
  /// coupling for each pair. The ports belong to atomic parts, and the delay is more than zero.
  template <class T>
  void connect_bus(const std::vector<AddressedOutput<T>>& senders, const std::vector<Input<T>>& receivers,
                   Time delay) {
    Bus bus{{}, {}, delay};
    for (const auto& sender : senders) bus.senders.push_back(sender.id());
    for (const auto& receiver : receivers) bus.receivers.push_back(receiver.id());
    add_bus(std::move(bus));
  }

  /// In classic DEVS the part of highest priority acts first; among equals, the one added first.
  void set_priority(const Component& part, int priority) { find(part).priority = priority; }

  /// The seconds of computing that an atomic part is expected to take per simulated second. It guides
  /// placement and the choice of an engine, and never changes a result.
  void set_work(const Atomic& part, double work);

 private:
  void adopt(std::string name, std::unique_ptr<Component> part, const Operations* operations);
  void add_connection(const Connection& connection);
  void add_bus(Bus bus);
  Part& find(const Component& part);

  std::unordered_map<std::string_view, std::size_t> part_by_name_;
};

}  // namespace heatfront::devs
