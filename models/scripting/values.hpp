// Lua values as bytes: for messages, parameters and checkpoints.
#pragma once

#include <lua.h>

#include <array>
#include <optional>
#include <string>
#include <string_view>

namespace heatfront::building {
struct Today;
}

namespace heatfront::scripting {

/// What passes between Lua models.
struct Message {
  std::array<char, 64> bytes{};
};

/// Throws std::invalid_argument for a value that does not fit.
Message to_message(lua_State* lua, int index);
Message to_message(double number);
Message to_message(const building::Today& today);
void push_message(lua_State* lua, const Message& message);

/// Booleans count as 0 and 1, and nil as not a number.
std::optional<double> number_in(const Message& message);

/// Names each function that can be reached now by the way to it, which is the same in every interpreter of
/// the script. Only such functions can be copied.
void name_functions(lua_State* lua);

/// A deep copy that keeps cycles, shared tables and metatables.
std::string to_bytes(lua_State* lua, int index);
void push_bytes(lua_State* lua, std::string_view bytes);

/// All that a script can have changed: `self`, and the upvalues of its functions, globals among them.
std::string save_variables(lua_State* lua);
void restore_variables(lua_State* lua, std::string_view bytes);

}  // namespace heatfront::scripting
