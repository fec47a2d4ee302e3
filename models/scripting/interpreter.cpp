#include "models/scripting/interpreter.hpp"

#include <fmt/core.h>

#include <cstdlib>

#include "models/scripting/library.hpp"
#include "models/scripting/values.hpp"

namespace heatfront::scripting {
namespace {

constexpr std::size_t kMostInstructions = 100'000'000;
constexpr std::size_t kMostBytes = std::size_t{256} << 20;
constexpr int kInstructionsPerLook = 1000;
constexpr std::size_t kBytesPerInstruction = 32;

/// Puts the position before a message that lacks one.
int locate_error(lua_State* lua) {
  const std::string where = position(lua);
  const char* text = lua_tostring(lua, 1);
  const std::string message =
      text != nullptr ? text : fmt::format("error was called with a {}", luaL_typename(lua, 1));
  const bool is_located = message.starts_with(where.substr(0, where.rfind(':') + 1));
  lua_pushstring(lua, (is_located ? message : where + ": " + message).c_str());
  return 1;
}

int call_action(lua_State* lua) {
  const auto& action = *static_cast<const std::function<void(lua_State*)>*>(lua_touserdata(lua, 1));
  lua_pop(lua, 1);
  action(lua);
  return 0;
}

}  // namespace

std::string position(lua_State* lua) {
  lua_Debug frame;
  for (int level = 0; lua_getstack(lua, level, &frame) != 0; ++level) {
    lua_getinfo(lua, "Sl", &frame);
    if (frame.currentline > 0) return fmt::format("{}:{}", frame.short_src, frame.currentline);
  }
  return "";
}

Interpreter::Interpreter(const Script& script, bool is_quiet)
    : script_name_(script.name),
      script_seed_(script.seed),
      is_quiet_(is_quiet),
      lua_(lua_newstate(allocate, this), lua_close) {
  if (!lua_) throw std::bad_alloc();
  *static_cast<Interpreter**>(lua_getextraspace(lua_.get())) = this;
  reseed(0);
  run(nullptr, [&](lua_State* lua) {
    open_library(lua);
    const std::string chunk = '@' + script.name;
    if (luaL_loadbufferx(lua, script.text.data(), script.text.size(), chunk.c_str(), "t") != LUA_OK) {
      lua_error(lua);
    }
    lua_call(lua, 0, 1);
    lua_setfield(lua, LUA_REGISTRYINDEX, kTop);
    name_functions(lua);
  });
  is_loading_ = false;
}

void Interpreter::run(Host* host, const std::function<void(lua_State*)>& action) {
  lua_State* lua = lua_.get();
  host_ = host;
  spent_ = 0;
  lua_sethook(lua, watch, LUA_MASKCOUNT, kInstructionsPerLook);
  lua_settop(lua, 0);
  lua_pushcfunction(lua, locate_error);
  lua_pushcfunction(lua, guarded<call_action>);
  lua_pushlightuserdata(lua, const_cast<std::function<void(lua_State*)>*>(&action));
  const int status = lua_pcall(lua, 1, 0, 1);
  if (status == LUA_OK) return;
  const char* text = lua_tostring(lua, -1);
  std::string message = text != nullptr ? text : "unknown error";
  if (status == LUA_ERRMEM) message = fmt::format("it needs more than {} MB of memory", kMostBytes >> 20);
  // Lua shortens a long path from its start.
  const bool names_script = message.starts_with(script_name_ + ':') || message.starts_with("...");
  throw std::runtime_error(names_script ? message : script_name_ + ": " + message);
}

void Interpreter::name_stream(std::string name) {
  stream_ = std::move(name);
  reseed(own_seed_);
}

void Interpreter::reseed(std::uint64_t seed) {
  own_seed_ = seed;
  random = devs::Random(script_seed_, fmt::format("{}/{}", seed, stream_));
}

/// No line is known here, so this limit is only a backstop for the one in `watch`.
void* Interpreter::allocate(void* self, void* block, std::size_t old_size, std::size_t size) {
  Interpreter& interpreter = *static_cast<Interpreter*>(self);
  const std::size_t others = interpreter.bytes_ - (block != nullptr ? old_size : 0);
  void* result = nullptr;
  if (size == 0) {
    std::free(block);
  } else {
    if (size > 3 * kMostBytes - others) return nullptr;
    result = std::realloc(block, size);
    if (result == nullptr) return nullptr;
  }
  interpreter.bytes_ = others + size;
  interpreter.charge(size / kBytesPerInstruction);
  return result;
}

void Interpreter::watch(lua_State* lua, lua_Debug* /*where*/) {
  Interpreter& interpreter = of(lua);
  interpreter.charge(kInstructionsPerLook);
  const bool is_late = interpreter.spent_ > kMostInstructions;
  if (!is_late && interpreter.bytes_ > kMostBytes) lua_gc(lua, LUA_GCCOLLECT);
  if (!is_late && interpreter.bytes_ <= kMostBytes) return;
  // From now on every instruction fails, so that pcall cannot keep the script going.
  lua_sethook(lua, watch, LUA_MASKCOUNT, 1);
  const std::string message =
      is_late ? fmt::format("stopped after {} million instructions in one call: is this an endless loop?",
                            kMostInstructions / 1'000'000)
              : fmt::format("it needs more than {} MB of memory", kMostBytes >> 20);
  lua_pushstring(lua, message.c_str());
  lua_error(lua);
}

}  // namespace heatfront::scripting
