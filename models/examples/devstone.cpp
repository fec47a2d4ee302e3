#include "models/examples/devstone.hpp"

#include "kernel/devs/coupled.hpp"

namespace heatfront::examples {
namespace {

using namespace std::chrono_literals;
using devs::Context;
using devs::Time;
using Kind = DevstoneCase::Kind;

/// Answers input with one value after no time.
struct Stone : devs::Atomic {
  struct State {
    std::uint64_t transitions = 0;
    bool active = false;
  };

  [[nodiscard]] Time time_advance(const State& state) const { return state.active ? 0s : devs::kNever; }
  void output(const State& /*state*/, const Context& context) const { context.send(out, 0); }
  void internal(State& state, Context& /*context*/) const { state = {state.transitions + 1, false}; }
  void external(State& state, Context& /*context*/) const { state = {state.transitions + 1, true}; }

  devs::Output<int> out{this, "out"};
  devs::Input<int> in{this, "in"};
};

struct Generator : devs::Atomic {
  struct State {
    int sent = 0;
  };

  explicit Generator(int count) : injections(count) {}
  [[nodiscard]] Time time_advance(const State& state) const {
    return state.sent < injections ? 1s : devs::kNever;
  }
  void output(const State& state, const Context& context) const { context.send(out, state.sent); }
  void internal(State& state, Context& /*context*/) const { ++state.sent; }

  int injections;
  devs::Output<int> out{this, "out"};
};

struct Level : devs::Coupled {
  Level(const DevstoneCase& parameters, int depth) {
    if (depth == 1) {
      const Stone& stone = add<Stone>("stone");
      connect(in, stone.in);
      connect(stone.out, out);
      return;
    }
    const bool ho = parameters.kind == Kind::kHo;
    const Level& inner = add<Level>("level", parameters, depth - 1);
    connect(in, inner.in);
    connect(inner.out, out);
    if (ho) connect(second_in, inner.second_in);
    const Stone* previous = nullptr;
    for (int i = 1; i < parameters.width; ++i) {
      const Stone& stone = add<Stone>("stone" + std::to_string(i));
      connect(ho ? second_in : in, stone.in);
      if (ho) connect(stone.out, second_out);
      if (previous != nullptr && parameters.kind != Kind::kLi) connect(previous->out, stone.in);
      previous = &stone;
    }
  }

  devs::Input<int> in{this, "in"};
  devs::Input<int> second_in{this, "second_in"};
  devs::Output<int> out{this, "out"};
  devs::Output<int> second_out{this, "second_out"};
};

}  // namespace

std::optional<DevstoneCase> devstone_case(std::string_view name) {
  if (name == "LI") return DevstoneCase{Kind::kLi, 100};
  if (name == "HI") return DevstoneCase{Kind::kHi, 2};
  if (name == "HO") return DevstoneCase{Kind::kHo, 2};
  return std::nullopt;
}

std::unique_ptr<devs::Structure> make_devstone(const DevstoneCase& parameters) {
  auto top = std::make_unique<devs::Coupled>("devstone");
  const Generator& generator = top->add<Generator>("generator", parameters.injections);
  const Level& level = top->add<Level>("level", parameters, parameters.depth);
  top->connect(generator.out, level.in);
  top->connect(generator.out, level.second_in);
  return top;
}

std::uint64_t devstone_transitions(const sync::Simulation& simulation) {
  std::uint64_t transitions = 0;
  for (const devs::Network::Model& model : simulation.network().models()) {
    const auto* stone = dynamic_cast<const Stone*>(model.component);
    if (stone != nullptr && simulation.is_local(*stone)) transitions += simulation.state(*stone).transitions;
  }
  return simulation.options().transport->sum({transitions}).front();
}

}  // namespace heatfront::examples
