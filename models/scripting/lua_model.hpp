// An atomic model whose transitions are Lua functions.
#pragma once

#include <lua.h>

#include "kernel/devs/serialization.hpp"
#include "models/scripting/memory_budget.hpp"
#include "models/scripting/script.hpp"
#include "models/scripting/values.hpp"

namespace heatfront::scripting {

/// What all models of a script share.
struct Program {
  Script script;
  std::uint64_t digest;  ///< Of all that a restart must not change.
  /// A model that acts at a million different times within this span will never see the run's end.
  devs::Time crowded_span;
  std::shared_ptr<MemoryBudget> memory = nullptr;  ///< Each model has its own when null.
};

/// Ports by name, in the order of their declaration.
struct Ports {
  std::vector<std::pair<std::string, devs::Input<Message>>> inputs;
  std::vector<std::pair<std::string, devs::Output<Message>>> outputs;
};

/// Gives `owner` the ports that the table at `index` lists.
Ports declare_ports(lua_State* lua, int index, devs::Component& owner);

/// Each has an interpreter of its own, so that nothing a script does can leak from one model to another. An
/// interpreter is not copied cheaply, so these models run on committed time.
class LuaModel : public devs::Atomic {
 public:
  static constexpr bool kReversible = false;

  class Instance;

  struct State {
    std::shared_ptr<Instance> instance;

    template <class Archive>
    void serialize(Archive& archive, unsigned /*version*/) {
      std::string bytes = Archive::is_saving::value ? save() : "";
      archive& bytes;
      if (Archive::is_loading::value) restore(bytes);
    }

    [[nodiscard]] std::string save() const;
    void restore(std::string_view bytes) const;
  };

  /// `type` is a place in kTypes, and `stream` names the model's random numbers.
  LuaModel(std::shared_ptr<const Program> program, lua_Integer type, std::string parameters,
           std::string stream)
      : program_(std::move(program)),
        type_(type),
        parameters_(std::move(parameters)),
        stream_(std::move(stream)) {}

  [[nodiscard]] State initial_state() const;
  [[nodiscard]] devs::Time time_advance(const State& state) const;
  void internal(State& state, devs::Context& context) const;
  void external(State& state, devs::Context& context) const;

  Ports named_ports;

 private:
  std::shared_ptr<const Program> program_;
  lua_Integer type_;
  std::string parameters_;
  std::string stream_;
};

/// The seconds at `index`, where math.huge is never.
devs::Time check_span(lua_State* lua, int index);

}  // namespace heatfront::scripting
