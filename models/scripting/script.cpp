#include "models/scripting/script.hpp"

#include <fmt/core.h>

#include "models/building/controls.hpp"
#include "models/input/syntax/text.hpp"
#include "models/run/run_input.hpp"
#include "models/scripting/assembly.hpp"
#include "models/scripting/library.hpp"

namespace heatfront::scripting {
namespace {

constexpr std::size_t kMostScriptBytes = std::size_t{16} << 20;
/// With a million events in each, a run of this many spans would take days.
constexpr int kSpansPerRun = 10'000;
constexpr int kTopType = 1;
constexpr int kTopSelf = 2;

std::shared_ptr<const Program> program_of(const Script& script, devs::Time duration,
                                          std::shared_ptr<MemoryBudget> memory) {
  std::string identity = fmt::format("{}\n{}", script.seed, script.text);
  for (const auto& [name, value] : script.settings) identity += fmt::format("\n{}={}", name, value);
  return std::make_shared<Program>(
      Program{script, devs::stable_hash(identity), duration / kSpansPerRun, std::move(memory)});
}

[[noreturn]] void refuse_setting(lua_State* lua, const std::string& name) {
  std::string known;
  push_sorted_keys(lua, kTopType);
  for (lua_Integer at = 1; lua_rawgeti(lua, -1, at) != LUA_TNIL; ++at, lua_pop(lua, 1)) {
    const std::string key = lua_isstring(lua, -1) != 0 ? lua_tostring(lua, -1) : "";
    lua_rawget(lua, kTopType);
    if (lua_isstring(lua, -1) != 0 || lua_isboolean(lua, -1)) known += ' ' + key;
  }
  throw std::invalid_argument(
      fmt::format("it has no setting {}; it has{}", input::in_quotes(name), known.empty() ? " none" : known));
}

/// As a value of its default's type.
void push_setting(lua_State* lua, const std::string& name, const std::string& value) {
  const int type = lua_getfield(lua, kTopType, name.c_str());
  lua_pop(lua, 1);
  if (type == LUA_TSTRING) {
    lua_pushstring(lua, value.c_str());
  } else if (type == LUA_TBOOLEAN) {
    if (value != "true" && value != "false") throw std::invalid_argument(name + " must be true or false");
    lua_pushboolean(lua, static_cast<int>(value == "true"));
  } else if (type == LUA_TNUMBER) {
    if (lua_stringtonumber(lua, value.c_str()) == 0) throw std::invalid_argument(name + " must be a number");
  } else {
    refuse_setting(lua, name);
  }
}

/// Leaves the top model's type at kTopType, and its own table at kTopSelf.
void push_top(lua_State* lua, const Script& script) {
  lua_getfield(lua, LUA_REGISTRYINDEX, kTop);
  if (place_of_type(lua, kTopType, kCoupledTypes) == 0) {
    throw std::invalid_argument("a script must end by returning a coupled model");
  }
  lua_newtable(lua);
  for (const auto& [name, value] : script.settings) {
    push_setting(lua, name, value);
    lua_setfield(lua, kTopSelf, name.c_str());
  }
  lua_pushvalue(lua, kTopType);
  lua_setmetatable(lua, kTopSelf);
}

void assemble(Interpreter& interpreter, Assembly& assembly, const Script& script, devs::Coupled& top) {
  try {
    interpreter.run(&assembly, [&](lua_State* lua) {
      push_top(lua, script);
      assembly.build(lua, kTopSelf, top);
    });
  } catch (const std::runtime_error& error) {
    throw std::runtime_error(assembly.path() + ": " + error.what());
  }
}

}  // namespace

Script read_script(const std::filesystem::path& path) {
  std::string bytes = input::read_bytes(path);
  if (bytes.size() > kMostScriptBytes)
    throw std::runtime_error(path.string() + ": a script holds at most 16 MB");
  std::string text = input::decode_text(std::move(bytes), path.string());
  if (text.starts_with('#')) text.insert(0, "--");  // Lua skips such a first line in a file.
  return {path.string(), std::move(text)};
}

std::vector<cluster::InputPart> input_parts(const Script& script) {
  std::vector<cluster::InputPart> parts{{"the script", input::stable_digest(script.text), script.name},
                                        {"the seed", std::to_string(script.seed)}};
  for (const auto& [name, value] : script.settings)
    parts.push_back({"the setting " + name, '"' + value + '"'});
  return parts;
}

Model build_model(const Script& script, Plots plots) {
  const std::shared_ptr<MemoryBudget> memory = memory_budget_of(script);
  Interpreter interpreter(script, plots == Plots::kWithout, memory);
  const std::string name = std::filesystem::path(script.name).stem().string();
  Model model{nullptr, name};
  devs::Formalism formalism{};
  interpreter.run(nullptr, [&](lua_State* lua) {
    push_top(lua, script);
    formalism = formalism_of(lua, kTopSelf);
    if (lua_getfield(lua, kTopSelf, "title") == LUA_TSTRING) model.title = lua_tostring(lua, -1);
    if (lua_getfield(lua, kTopSelf, "duration_s") != LUA_TNUMBER) {
      throw std::invalid_argument("the top model needs duration_s; a controller runs with run --controller");
    }
    model.duration = check_span(lua, -1);
    if (model.duration == devs::kNever) throw std::invalid_argument("duration_s is more than 292 years");
  });
  model.top = std::make_unique<devs::Coupled>(name, formalism);
  Assembly assembly(program_of(script, model.duration, memory),
                    plots == Plots::kWith ? &model.plots : nullptr, nullptr);
  assemble(interpreter, assembly, script, *model.top);
  return model;
}

std::function<void(building::Controls&)> make_controller(const Script& script) {
  devs::Formalism formalism{};
  Interpreter(script, true).run(nullptr, [&](lua_State* lua) {
    push_top(lua, script);
    formalism = formalism_of(lua, kTopSelf);
  });
  const auto add_to = [script, formalism](building::Controls& controls) {
    const std::shared_ptr<MemoryBudget> memory = memory_budget_of(script, controls.building().zones.size());
    Interpreter interpreter(script, false, memory);
    Assembly assembly(program_of(script, std::chrono::days(365), memory), nullptr, &controls);
    assemble(interpreter, assembly, script,
             controls.model().add<devs::Coupled>("controller", "controller", formalism));
  };
  return building::DescribedController{add_to, input_parts(script)};
}

}  // namespace heatfront::scripting
