#include "models/scripting/assembly.hpp"

#include <fmt/core.h>

#include <cmath>
#include <utility>

#include "models/input/syntax/text.hpp"
#include "models/scripting/adaptors.hpp"

namespace heatfront::scripting {
namespace {

constexpr int kDeepestModel = 40;
/// About what the kernel keeps of a model, beside its interpreter.
constexpr std::size_t kBytesOfPart = 1024;
constexpr double kDefaultZoneQuantumK = 0.5;
/// A guess at one call in ten minutes. It only guides placement.
constexpr double kWorkOfLuaModel = 2e-6 / 600;

/// Gives a variable another value for as long as this lives.
template <class T>
class Override {
 public:
  Override(T& variable, T value) : variable_(variable), earlier_(std::exchange(variable, value)) {}
  ~Override() { variable_ = earlier_; }
  Override(const Override&) = delete;
  Override& operator=(const Override&) = delete;

 private:
  T& variable_;
  T earlier_;
};

/// A handle's __index. Its upvalue is the part's name.
int name_port(lua_State* lua) {
  lua_pushfstring(lua, "%s.%s", lua_tostring(lua, lua_upvalueindex(1)), luaL_checkstring(lua, 2));
  return 1;
}

/// `handle.port` is the string "part.port".
void push_handle(lua_State* lua, const std::string& part) {
  lua_newtable(lua);
  lua_newtable(lua);
  lua_pushstring(lua, part.c_str());
  lua_pushcclosure(lua, name_port, 1);
  lua_setfield(lua, -2, "__index");
  lua_setmetatable(lua, -2);
}

template <class Port>
Port find_port(const std::vector<std::pair<std::string, Port>>& ports, const std::string& name,
               const std::string& complaint) {
  input::NearestName nearest(name);
  for (const auto& [known, port] : ports) {
    if (known == name) return port;
    nearest.offer(known);
  }
  throw std::invalid_argument(complaint + input::in_quotes(name) + nearest.hint());
}

std::string text_field(lua_State* lua, int table, const char* name, const std::string& otherwise) {
  if (!lua_istable(lua, table)) return otherwise;
  const int type = lua_getfield(lua, table, name);
  if (type != LUA_TNIL && lua_isstring(lua, -1) == 0)
    throw std::invalid_argument(fmt::format("{} must be text", name));
  std::string text = type == LUA_TNIL ? otherwise : lua_tostring(lua, -1);
  lua_pop(lua, 1);
  return text;
}

}  // namespace

lua_Integer place_of_type(lua_State* lua, int index, const char* kind) {
  luaL_getsubtable(lua, LUA_REGISTRYINDEX, kind);
  lua_pushvalue(lua, index);
  lua_rawget(lua, -2);
  const lua_Integer place = lua_tointeger(lua, -1);
  lua_pop(lua, 2);
  return place;
}

devs::Formalism formalism_of(lua_State* lua, int self) {
  lua_getfield(lua, self, "classic");
  const bool is_classic = lua_toboolean(lua, -1) != 0;
  lua_pop(lua, 1);
  return is_classic ? devs::Formalism::kClassic : devs::Formalism::kParallel;
}

Ports Assembly::build(lua_State* lua, int self, devs::Coupled& coupled) {
  if (depth_ == kDeepestModel) throw std::invalid_argument("coupled models are nested more than 40 deep");
  const std::string outer_path = std::exchange(level_path_, coupled.path());
  if (depth_ == 0) top_path_size_ = level_path_.size();
  Level level{coupled, declare_ports(lua, self, coupled)};
  const Override in_level(level_, &level);
  const Override one_deeper(depth_, depth_ + 1);
  if (lua_getfield(lua, self, "build") == LUA_TNIL) {
    throw std::invalid_argument("the coupled model has no function build");
  }
  lua_pushvalue(lua, self);
  const bool takes_building = depth_ == 1 && controls_ != nullptr;
  if (takes_building) push_building(lua, controls_->building());
  lua_call(lua, takes_building ? 2 : 1, 0);
  level_path_ = outer_path;
  return std::move(level.own);
}

int Assembly::perform(Verb verb, lua_State* lua) {
  if (level_ == nullptr || verb > Verb::kCouple) refuse(verb);
  if (verb == Verb::kAdd) add(lua);
  if (verb == Verb::kCouple) couple(lua);
  if (verb == Verb::kPlot) plot(lua);
  if (verb == Verb::kConnect) {
    const std::string target = luaL_checkstring(lua, 2);
    const devs::Time delay = lua_isnoneornil(lua, 3) ? devs::Time::zero() : check_span(lua, 3);
    with_source(lua, luaL_checkstring(lua, 1), [&](const auto& from) {
      with_target(lua, target, [&](const auto& to) { level_->coupled.connect(from, to, delay); });
    });
  }
  return verb == Verb::kAdd || verb == Verb::kCouple ? 1 : 0;
}

/// add(name, type, parameters)
void Assembly::add(lua_State* lua) {
  const std::string name = luaL_checkstring(lua, 1);
  lua_settop(lua, 3);
  const lua_Integer atomic_type = place_of_type(lua, 2, kAtomicTypes);
  luaL_argexpected(lua, atomic_type != 0 || place_of_type(lua, 2, kCoupledTypes) != 0, 2,
                   "atomic or coupled");
  luaL_argexpected(lua, lua_isnil(lua, 3) || lua_istable(lua, 3), 3, "table");
  if (level_->parts.contains(name))
    throw std::invalid_argument("two parts are named " + input::in_quotes(name));

  constexpr int kOwnTable = 4;
  lua_newtable(lua);
  lua_pushvalue(lua, 1);
  lua_setfield(lua, kOwnTable, "name");
  if (lua_istable(lua, 3)) {
    for (lua_pushnil(lua); lua_next(lua, 3) != 0; lua_rawset(lua, kOwnTable)) {
      lua_pushvalue(lua, -2);
      lua_insert(lua, -2);
    }
  }
  std::string parameters = atomic_type != 0 ? to_bytes(lua, kOwnTable) : "";
  if (program_->memory) program_->memory->take(parameters.size() + name.size() + kBytesOfPart);
  lua_pushvalue(lua, 2);
  lua_setmetatable(lua, kOwnTable);

  devs::Coupled& outer = level_->coupled;
  Ports ports;
  if (atomic_type != 0) {
    const std::string stream = outer.path().substr(top_path_size_) + '/' + name;
    auto& model = outer.add<LuaModel>(name, program_, atomic_type, std::move(parameters), stream);
    outer.set_work(model, kWorkOfLuaModel);
    ports = model.named_ports = declare_ports(lua, kOwnTable, model);
  } else {
    ports = build(lua, kOwnTable, outer.add<devs::Coupled>(name, name, formalism_of(lua, kOwnTable)));
  }
  level_->parts.emplace(name, Part{std::move(ports)});
  push_handle(lua, name);
}

/// couple(zone, quantum)
void Assembly::couple(lua_State* lua) {
  if (controls_ == nullptr || depth_ != 1) {
    throw std::invalid_argument("couple belongs in the top model's build, in a run with --controller");
  }
  luaL_checktype(lua, 1, LUA_TTABLE);
  const double quantum_k = luaL_optnumber(lua, 2, kDefaultZoneQuantumK);
  luaL_argcheck(lua, quantum_k > 0 && std::isfinite(quantum_k), 2, "a quantum must be above zero");
  lua_getfield(lua, 1, "number");
  const auto index = static_cast<std::size_t>(lua_tointeger(lua, -1)) - 1;
  luaL_argcheck(lua, index < controls_->building().zones.size(), 1, "not one of building.zones");
  const std::string name = "zone " + controls_->building().zones[index].name;
  const ZonePart zone(*controls_, level_->coupled, static_cast<input::Index>(index), quantum_k);
  level_->parts.try_emplace(name, Part{{}, zone});
  push_handle(lua, name);
}

/// plot(port, options)
void Assembly::plot(lua_State* lua) {
  if (controls_ != nullptr) {
    throw std::invalid_argument("a controller cannot plot; use print, or the building's Output:Variable");
  }
  const std::string source = luaL_checkstring(lua, 1);
  lua_settop(lua, 2);
  luaL_argexpected(lua, lua_isnil(lua, 2) || lua_istable(lua, 2), 2, "table");
  const std::string style = text_field(lua, 2, "style", "line");
  if (style != "line" && style != "dashed" && style != "steps" && style != "dots" &&
      style != "line and dots") {
    throw std::invalid_argument(R"(a style is "line", "dashed", "steps", "dots" or "line and dots")");
  }
  if (plots_ == nullptr) return;
  const auto& listener = level_->coupled.add<ToNumber>(fmt::format("plot {}", plots_->size() + 1),
                                                       position(lua) + ": only numbers can be plotted",
                                                       [](double) { return true; });
  with_source(lua, source, [&](const auto& from) { level_->coupled.connect(from, listener.in); });
  plots_->push_back({listener.out, text_field(lua, 2, "name", source), text_field(lua, 2, "panel", ""),
                     text_field(lua, 2, "label", ""), style});
}

const Ports& Assembly::ports_of(lua_State* lua, const std::string& part, const std::string& port) {
  const auto found = level_->parts.find(part);
  if (found == level_->parts.end()) {
    throw std::invalid_argument("this coupled model has no part " + input::in_quotes(part));
  }
  auto& [ports, zone] = found->second;
  const auto has_port = [&](const auto& list) {
    return std::any_of(list.begin(), list.end(), [&](const auto& known) { return known.first == port; });
  };
  if (zone && !has_port(ports.inputs) && !has_port(ports.outputs))
    zone->join(part, port, position(lua), ports);
  return ports;
}

template <class Use>
void Assembly::with_source(lua_State* lua, const std::string& name, const Use& use) {
  const std::size_t dot = name.rfind('.');
  if (dot == std::string::npos) return use(find_port(level_->own.inputs, name, "this model has no input "));
  const std::string part = name.substr(0, dot);
  const std::string port = name.substr(dot + 1);
  use(find_port(ports_of(lua, part, port).outputs, port, part + " has no output "));
}

template <class Use>
void Assembly::with_target(lua_State* lua, const std::string& name, const Use& use) {
  const std::size_t dot = name.rfind('.');
  if (dot == std::string::npos) return use(find_port(level_->own.outputs, name, "this model has no output "));
  const std::string part = name.substr(0, dot);
  const std::string port = name.substr(dot + 1);
  use(find_port(ports_of(lua, part, port).inputs, port, part + " has no input "));
}

}  // namespace heatfront::scripting
