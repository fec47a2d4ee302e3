// One Lua state that has run a script's top level, with limits on its time and memory.
#pragma once

#include <lauxlib.h>
#include <lua.h>

#include "kernel/devs/random.hpp"
#include "models/scripting/memory_budget.hpp"
#include "models/scripting/script.hpp"

namespace heatfront::scripting {

/// The functions through which a script acts on the simulation.
enum class Verb : std::uint8_t {
  kAdd,
  kConnect,
  kPlot,
  kCouple,
  kSend,
  kSchedule,
  kNow,
  kElapsed,
  kRemaining
};

/// Who answers them. It returns the count of Lua results, and may throw any std::exception.
class Host {
 public:
  virtual int perform(Verb verb, lua_State* lua) = 0;

 protected:
  ~Host() = default;
};

/// For a verb that is not the host's.
[[noreturn]] void refuse(Verb verb);

// Keys in Lua's registry.
inline constexpr const char* kTypes = "types";  ///< What `atomic` and `coupled` have declared, in order.
inline constexpr const char* kAtomicTypes = "atomic";    ///< From an atomic type to its place in kTypes.
inline constexpr const char* kCoupledTypes = "coupled";  ///< Likewise.
inline constexpr const char* kTop = "top";               ///< What the script has returned.
inline constexpr const char* kSelf = "self";             ///< An atomic model's own table.

/// The memory that a script may hold, as a controller of so many zones.
std::shared_ptr<MemoryBudget> memory_budget_of(const Script& script, std::size_t zones = 0);

class Interpreter {
 public:
  /// Every model has an interpreter of its own, so all but one are quiet while they run the top level.
  Interpreter(const Script& script, bool is_quiet);
  Interpreter(const Script& script, bool is_quiet, std::shared_ptr<MemoryBudget> memory);

  static Interpreter& of(lua_State* lua) { return **static_cast<Interpreter**>(lua_getextraspace(lua)); }

  /// Runs an action with a fresh allowance of instructions. Throws std::runtime_error("script:line: cause").
  void run(Host* host, const std::function<void(lua_State*)>& action);

  /// Counts work that Lua's instructions do not show.
  void charge(std::size_t instructions) { spent_ += instructions; }

  /// The system has refused memory. That ends the run, since pcall must not turn it into another answer.
  void note_exhaustion() { is_exhausted_ = true; }

  /// The stream of math.random follows from the script's seed, math.randomseed's and this name.
  void name_stream(std::string name);
  void reseed(std::uint64_t seed);

  [[nodiscard]] Host* host() const { return host_; }
  [[nodiscard]] bool is_loading() const { return is_loading_; }
  [[nodiscard]] bool is_quiet() const { return is_quiet_ && is_loading_; }

  devs::Random random;

 private:
  static void* allocate(void* self, void* block, std::size_t old_size, std::size_t size);
  static void watch(lua_State* lua, lua_Debug* where);
  static void close(lua_State* lua);
  [[nodiscard]] std::string memory_complaint() const;

  std::string script_name_;
  std::string stream_;
  std::uint64_t script_seed_;
  std::uint64_t own_seed_ = 0;
  Host* host_ = nullptr;
  bool is_quiet_;
  bool is_loading_ = true;
  bool is_exhausted_ = false;
  MemoryBudget::Share memory_;
  std::size_t spent_ = 0;
  std::unique_ptr<lua_State, void (*)(lua_State*)> lua_;  // Last, since closing it counts bytes.
};

/// "script:line" of the innermost Lua function that is running, or nothing.
std::string position(lua_State* lua);

/// Turns C++ exceptions into Lua errors.
template <int (*Function)(lua_State*)>
int guarded(lua_State* lua) {
  try {
    return Function(lua);
  } catch (const std::bad_alloc& error) {
    Interpreter::of(lua).note_exhaustion();
    lua_pushstring(lua, error.what());
  } catch (const std::exception& error) {
    lua_pushstring(lua, error.what());
  }
  return lua_error(lua);
}

}  // namespace heatfront::scripting
