#include "models/scripting/lua_model.hpp"

#include <fmt/core.h>

#include <cmath>

#include "models/input/syntax/text.hpp"
#include "models/scripting/interpreter.hpp"

namespace heatfront::scripting {
namespace {

using devs::kNever;
using devs::Time;

/// To be raised whenever what a checkpoint holds of a Lua model changes. Earlier ones must still be read.
constexpr int kSavedFormat = 1;
constexpr std::uint32_t kMostTimesInSpan = 1'000'000;

template <class Port>
std::vector<std::pair<std::string, Port>> declare(lua_State* lua, int index, const char* list,
                                                  devs::Component& owner) {
  std::vector<std::pair<std::string, Port>> ports;
  const int type = lua_getfield(lua, index, list);
  const auto require = [&](bool holds) {
    if (holds) return;
    throw std::invalid_argument(fmt::format("{} must be a list of different names without dots", list));
  };
  require(type == LUA_TNIL || type == LUA_TTABLE);
  const lua_Integer count = type == LUA_TNIL ? 0 : luaL_len(lua, -1);
  for (lua_Integer at = 1; at <= count; ++at, lua_pop(lua, 1)) {
    require(lua_geti(lua, -1, at) == LUA_TSTRING);
    const std::string name = lua_tostring(lua, -1);
    require(name.find('.') == std::string::npos);
    for (const auto& earlier : ports) require(earlier.first != name);
    ports.emplace_back(name, Port(&owner, name));
  }
  lua_pop(lua, 1);
  return ports;
}

}  // namespace

Ports declare_ports(lua_State* lua, int index, devs::Component& owner) {
  return {declare<devs::Input<Message>>(lua, index, "inputs", owner),
          declare<devs::Output<Message>>(lua, index, "outputs", owner)};
}

Time check_span(lua_State* lua, int index) { return devs::from_seconds(luaL_checknumber(lua, index)); }

class LuaModel::Instance final : Host {
 public:
  explicit Instance(const LuaModel& model)
      : model_(model), interpreter_(model.program_->script, true, model.program_->memory) {
    interpreter_.name_stream(model.stream_);
    interpreter_.run(this, [&](lua_State* lua) {
      push_bytes(lua, model.parameters_);
      lua_getfield(lua, LUA_REGISTRYINDEX, kTypes);
      lua_geti(lua, -1, model.type_);
      lua_setmetatable(lua, 1);
      lua_settop(lua, 1);
      lua_setfield(lua, LUA_REGISTRYINDEX, kSelf);
      if (!push_method(lua, "init")) return;
      lua_call(lua, 1, 0);
      name_functions(lua);
    });
  }

  [[nodiscard]] Time time_advance() const { return clock_.due == kNever ? kNever : clock_.due - clock_.now; }

  void internal(devs::Context& context) {
    begin(context);
    clock_.due = kNever;
    interpreter_.run(this, [](lua_State* lua) {
      if (!push_method(lua, "internal")) throw std::invalid_argument("the model has no function internal");
      lua_call(lua, 1, 0);
    });
  }

  void external(devs::Context& context, const std::string& port, const Message& message) {
    begin(context);
    const auto arguments = std::tie(port, message);
    interpreter_.run(this, [&arguments](lua_State* lua) {
      if (!push_method(lua, "external")) throw std::invalid_argument("the model has no function external");
      lua_pushstring(lua, std::get<0>(arguments).c_str());
      push_message(lua, std::get<1>(arguments));
      lua_call(lua, 3, 0);
    });
  }

  std::string save() {
    Saved saved{kSavedFormat, model_.program_->digest, clock_, interpreter_.random, ""};
    in_name_of_model([&](lua_State* lua) { saved.variables = save_variables(lua); });
    return devs::to_bytes(saved);
  }

  void restore(std::string_view bytes) {
    Saved saved;
    devs::from_bytes(bytes, saved);
    if (saved.format != kSavedFormat) throw std::runtime_error("the checkpoint is of a later release");
    if (saved.digest != model_.program_->digest) {
      throw std::runtime_error(model_.program_->script.name +
                               ", its seed or its settings have changed since the checkpoint was written");
    }
    clock_ = saved.clock;
    interpreter_.random = saved.random;
    in_name_of_model([&](lua_State* lua) { restore_variables(lua, saved.variables); });
  }

 private:
  struct Clock {
    Time now{};
    Time due = kNever;
    Time span_start{};
    std::uint32_t times_in_span = 0;
  };

  struct Saved {
    int format = 0;
    std::uint64_t digest = 0;
    Clock clock;
    devs::Random random;
    std::string variables;

    template <class Archive>
    void serialize(Archive& archive, unsigned /*version*/) {
      archive& format& digest& clock.now& clock.due& clock.span_start& clock.times_in_span& random& variables;
    }
  };

  /// With `self` above it.
  static bool push_method(lua_State* lua, const char* name) {
    lua_getfield(lua, LUA_REGISTRYINDEX, kSelf);
    if (lua_getfield(lua, -1, name) == LUA_TNIL) return false;
    lua_insert(lua, -2);
    return true;
  }

  void in_name_of_model(const std::function<void(lua_State*)>& action) {
    try {
      interpreter_.run(nullptr, action);
    } catch (const std::runtime_error& error) {
      throw std::runtime_error(model_.path() + ": " + error.what());
    }
  }

  void begin(devs::Context& context) {
    context_ = &context;
    elapsed_ = context.now() - clock_.now;
    clock_.now = context.now();
    if (clock_.now - clock_.span_start > model_.program_->crowded_span) {
      clock_.span_start = clock_.now;
      clock_.times_in_span = 0;
    }
    if (elapsed_ == Time::zero() || ++clock_.times_in_span < kMostTimesInSpan) return;
    throw std::runtime_error(
        fmt::format("{}: the model has acted a million times in {}, so the run would not end",
                    model_.program_->script.name, devs::to_string(clock_.now - clock_.span_start)));
  }

  int perform(Verb verb, lua_State* lua) override {
    const auto give = [lua](Time time) {
      lua_pushnumber(lua, time == kNever ? HUGE_VAL : devs::to_seconds(time));
      return 1;
    };
    if (verb == Verb::kNow) return give(clock_.now);
    if (verb == Verb::kElapsed) return give(elapsed_);
    if (verb == Verb::kRemaining) return give(time_advance());
    if (verb == Verb::kSchedule) {
      clock_.due = devs::after(clock_.now, check_span(lua, 1));
    } else if (verb == Verb::kSend && context_ != nullptr) {
      send(luaL_checkstring(lua, 1), to_message(lua, 2));
    } else {
      refuse(verb);
    }
    return 0;
  }

  void send(std::string_view name, const Message& message) const {
    for (const auto& [known, port] : model_.named_ports.outputs) {
      if (known == name) return context_->send(port, message);
    }
    input::NearestName nearest(name);
    for (const auto& known : model_.named_ports.outputs) nearest.offer(known.first);
    throw std::invalid_argument("the model has no output " + input::in_quotes(name) + nearest.hint());
  }

  const LuaModel& model_;
  Interpreter interpreter_;
  devs::Context* context_ = nullptr;
  Clock clock_;
  Time elapsed_{};
};

std::string LuaModel::State::save() const { return instance->save(); }
void LuaModel::State::restore(std::string_view bytes) const { instance->restore(bytes); }

LuaModel::State LuaModel::initial_state() const {
  try {
    return {std::make_shared<Instance>(*this)};
  } catch (const std::runtime_error& error) {
    throw std::runtime_error(path() + ": " + error.what());
  }
}

Time LuaModel::time_advance(const State& state) const { return state.instance->time_advance(); }

void LuaModel::internal(State& state, devs::Context& context) const { state.instance->internal(context); }

void LuaModel::external(State& state, devs::Context& context) const {
  for (const auto& input : named_ports.inputs) {
    context.receive(input.second,
                    [&](const Message& message) { state.instance->external(context, input.first, message); });
  }
}

}  // namespace heatfront::scripting
