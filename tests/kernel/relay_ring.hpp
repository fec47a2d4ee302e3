// A ring of models in two releases, of which the later has more ports and reports more.
#pragma once

#include "kernel/devs/coupled.hpp"
#include "kernel/sync/share.hpp"
#include "kernel/sync/simulation.hpp"

namespace heatfront::testing {

struct EarlyPorts : devs::Atomic {
  using Report = std::array<std::uint64_t, 1>;
  devs::Output<Report> report{this, "report"};
};

/// The new ports come first, and so move all the others.
struct LatePorts : devs::Atomic {
  using Report = std::array<std::uint64_t, 4>;
  devs::Input<int> new_in{this, "new_in", devs::kFormerlyAbsent};
  devs::LazyInputs<int> new_lazy_in{this, "new_lazy_in", 2, devs::kFormerlyAbsent};
  devs::Output<int> new_out{this, "new_out", devs::kFormerlyAbsent};
  devs::Output<Report> report{this, "report", devs::Formerly{8}};
};

/// Its state is a hash of all that it has received.
template <class Ports>
struct Relay : Ports {
  using State = std::uint64_t;

  explicit Relay(std::uint32_t number) : seed(number) {}
  [[nodiscard]] State initial_state() const { return seed; }
  [[nodiscard]] static devs::Time time_advance(const State& hash) {
    return std::chrono::seconds(1 + hash % 3);
  }

  void internal(State& hash, devs::Context& context) const {
    context.receive(lazy_in, [&](devs::Time, std::uint64_t value) { hash = hash * 31 + value / 7; });
    context.send(out, ++hash);
    context.send(lazy_out, hash / 3);
  }

  void external(State& hash, devs::Context& context) const {
    context.receive(in, [&](std::uint64_t value) { hash = hash * 37 + value / 5; });
    context.send(this->report, {hash});
  }

  std::uint32_t seed;
  devs::Input<std::uint64_t> in{this, "in"};
  devs::LazyInput<std::uint64_t> lazy_in{this, "lazy_in"};
  devs::Output<std::uint64_t> out{this, "out"};
  devs::Output<std::uint64_t> lazy_out{this, "lazy_out"};
};

struct RingShape {
  std::uint32_t size = 7;
  std::uint32_t stride = 1;  ///< From a relay to the one that it wakes.
  std::chrono::seconds delay{5};
  std::string prefix = "relay ";
};

/// With `ranks` above one, it is the share of every so-manyth relay.
template <class Ports>
struct RelayRing : devs::Coupled {
  explicit RelayRing(const RingShape& shape = {}, int rank = 0, int ranks = 1)
      : Coupled("ring"), relays(shape.size) {
    share.model_count = shape.size;
    for (std::uint32_t number = rank; number < shape.size; number += ranks) {
      relays[number] = &add<Relay<Ports>>(shape.prefix + std::to_string(number), number);
      share.numbers.push_back(number);
    }
    std::uint64_t key = 0;
    const auto join = [&](std::uint32_t from, auto output, std::uint32_t to, auto input) {
      ++key;
      if (relays[from] != nullptr && relays[to] != nullptr) {
        connect(relays[from]->*output, relays[to]->*input, shape.delay);
      } else if (relays[from] != nullptr) {
        share.outgoing.push_back(
            {(relays[from]->*output).id(), static_cast<int>(to) % ranks, key, shape.delay});
      } else if (relays[to] != nullptr) {
        share.incoming.push_back(
            {(relays[to]->*input).id(), static_cast<int>(from) % ranks, key, shape.delay});
      }
    };
    for (std::uint32_t from = 0; from < shape.size; ++from) {
      join(from, &Relay<Ports>::out, (from + shape.stride) % shape.size, &Relay<Ports>::in);
      join(from, &Relay<Ports>::lazy_out, (from + 2) % shape.size, &Relay<Ports>::lazy_in);
      if constexpr (requires { &Ports::new_out; }) {
        connect(relays[from]->new_out, relays[from]->new_lazy_in[1], shape.delay);
        connect(relays[from]->new_out, relays[from]->new_in, shape.delay);
      }
    }
  }

  /// Collective.
  [[nodiscard]] std::vector<std::uint64_t> states(const sync::Simulation& simulation) const {
    std::vector<std::uint64_t> hashes;
    hashes.reserve(relays.size());
    for (const Relay<Ports>* relay : relays)
      hashes.push_back(relay != nullptr && simulation.is_local(*relay) ? simulation.state(*relay) : 0);
    return simulation.options().transport->sum(hashes);
  }

  std::vector<const Relay<Ports>*> relays;  ///< Null for those of other shares.
  sync::Share share;
};

}  // namespace heatfront::testing
