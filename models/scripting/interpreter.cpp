#include "models/scripting/interpreter.hpp"

#include <fmt/core.h>

#include <cstdlib>

#include "models/scripting/library.hpp"
#include "models/scripting/values.hpp"

namespace heatfront::scripting {
namespace {

constexpr std::size_t kMostInstructions = 100'000'000;
constexpr std::size_t kUsualMemoryMb = 256;
constexpr std::size_t kZonesPerMb = 8;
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

std::shared_ptr<MemoryBudget> memory_budget_of(const Script& script, std::size_t zones) {
  const std::size_t mb =
      script.most_memory_mb > 0 ? script.most_memory_mb : kUsualMemoryMb + zones / kZonesPerMb;
  return std::make_shared<MemoryBudget>(mb << 20);
}

Interpreter::Interpreter(const Script& script, bool is_quiet) : Interpreter(script, is_quiet, nullptr) {}

Interpreter::Interpreter(const Script& script, bool is_quiet, std::shared_ptr<MemoryBudget> memory)
    : script_name_(script.name),
      script_seed_(script.seed),
      is_quiet_(is_quiet),
      memory_(memory ? std::move(memory) : memory_budget_of(script)),
      lua_(lua_newstate(allocate, this), close) {
  if (!lua_) throw std::runtime_error(script_name_ + ": " + memory_complaint());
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
  const std::unique_lock in_use = memory_.use(lua);
  host_ = host;
  spent_ = 0;
  lua_sethook(lua, watch, LUA_MASKCOUNT, kInstructionsPerLook);
  lua_settop(lua, 0);
  lua_pushcfunction(lua, locate_error);
  lua_pushcfunction(lua, guarded<call_action>);
  lua_pushlightuserdata(lua, const_cast<std::function<void(lua_State*)>*>(&action));
  const int status = lua_pcall(lua, 1, 0, 1);
  // A short call never comes to `watch`.
  if (status == LUA_OK && !is_exhausted_ && memory_.is_within_budget()) return;
  const char* text = status == LUA_OK ? nullptr : lua_tostring(lua, -1);
  std::string message = text != nullptr ? text : "unknown error";
  if (status == LUA_OK || status == LUA_ERRMEM || is_exhausted_) message = memory_complaint();
  // Lua shortens a long path from its start.
  const bool names_script = message.starts_with(script_name_ + ':') || message.starts_with("...");
  throw std::runtime_error(names_script ? message : script_name_ + ": " + message);
}

std::string Interpreter::memory_complaint() const {
  if (is_exhausted_) return "out of memory";
  return fmt::format(
      "it needs more than {} MB of memory for all its models together; --lua-memory raises the limit",
      memory_.budget().most_bytes() >> 20);
}

void Interpreter::close(lua_State* lua) {
  const std::unique_lock in_use = of(lua).memory_.use(nullptr);
  lua_close(lua);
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
  const std::size_t held = block != nullptr ? old_size : 0;
  void* result = nullptr;
  if (size == 0) {
    std::free(block);
  } else {
    if (size > held && !interpreter.memory_.has_room(size - held)) return nullptr;
    result = std::realloc(block, size);
    if (result == nullptr) {
      interpreter.note_exhaustion();
      return nullptr;
    }
  }
  interpreter.memory_.resize_block(held, size);
  interpreter.charge(size / kBytesPerInstruction);
  return result;
}

void Interpreter::watch(lua_State* lua, lua_Debug* /*where*/) {
  Interpreter& interpreter = of(lua);
  interpreter.charge(kInstructionsPerLook);
  const bool is_late = interpreter.spent_ > kMostInstructions;
  if (!is_late && !interpreter.is_exhausted_ && interpreter.memory_.is_within_budget()) return;
  // From now on every instruction fails, so that pcall cannot keep the script going.
  lua_sethook(lua, watch, LUA_MASKCOUNT, 1);
  const std::string message =
      is_late ? fmt::format("stopped after {} million instructions in one call: is this an endless loop?",
                            kMostInstructions / 1'000'000)
              : interpreter.memory_complaint();
  lua_pushstring(lua, message.c_str());
  lua_error(lua);
}

}  // namespace heatfront::scripting
