// What a script can call: the parts of Lua's library that give the same result in every run, and the verbs.
#pragma once

#include <lua.h>

namespace heatfront::scripting {

void open_library(lua_State* lua);

/// Pushes a list of the table's keys: numbers, then strings, then booleans, each rising. Keys of other types
/// have no order that repeats; they are left out, and the result is then false.
bool push_sorted_keys(lua_State* lua, int table);

}  // namespace heatfront::scripting
