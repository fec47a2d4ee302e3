// Lua's own table order, sort pivots, addresses and random numbers differ from run to run, so the functions
// that show them are replaced.
#include "models/scripting/library.hpp"

#include <lualib.h>

#include <algorithm>
#include <cstdio>
#include <list>
#include <optional>
#include <tuple>

#include "models/scripting/interpreter.hpp"

namespace heatfront::scripting {
namespace {

constexpr std::array kVerbNames{"add",      "connect", "plot",    "couple",   "send",
                                "schedule", "now",     "elapsed", "remaining"};
constexpr const char* kNoOrder = "a table whose keys are tables or functions has no order; use a list";

using KeyOrder = std::tuple<int, long double, std::string_view>;

std::optional<KeyOrder> order_of_key(lua_State* lua, int index) {
  std::size_t size = 0;
  switch (lua_type(lua, index)) {
    case LUA_TNUMBER:
      if (lua_isinteger(lua, index) != 0) return KeyOrder{0, lua_tointeger(lua, index), ""};
      return KeyOrder{0, lua_tonumber(lua, index), ""};
    case LUA_TSTRING: {
      const char* text = lua_tolstring(lua, index, &size);
      return KeyOrder{1, 0, {text, size}};
    }
    case LUA_TBOOLEAN:
      return KeyOrder{2, lua_toboolean(lua, index), ""};
    default:
      return std::nullopt;
  }
}

int ordered_next(lua_State* lua) {
  luaL_checktype(lua, 1, LUA_TTABLE);
  lua_settop(lua, 2);
  const std::optional<KeyOrder> previous = order_of_key(lua, 2);
  std::optional<KeyOrder> least;
  lua_pushnil(lua);  // The result, at 3.
  for (lua_pushnil(lua); lua_next(lua, 1) != 0; lua_pop(lua, 1)) {
    Interpreter::of(lua).charge(2);
    const std::optional<KeyOrder> key = order_of_key(lua, -2);
    if (!key) return luaL_error(lua, kNoOrder);
    if (key <= previous || (least && key > least)) continue;
    least = key;
    lua_copy(lua, -2, 3);
  }
  lua_pushvalue(lua, 3);
  lua_rawget(lua, 1);
  return 2;
}

/// Its upvalues are the sorted keys and how many of them are done.
int next_pair(lua_State* lua) {
  luaL_checktype(lua, 1, LUA_TTABLE);
  for (lua_Integer at = lua_tointeger(lua, lua_upvalueindex(2)) + 1;; ++at) {
    if (lua_rawgeti(lua, lua_upvalueindex(1), at) == LUA_TNIL) return 1;
    lua_pushinteger(lua, at);
    lua_replace(lua, lua_upvalueindex(2));
    lua_pushvalue(lua, -1);
    if (lua_rawget(lua, 1) != LUA_TNIL) return 2;
    lua_pop(lua, 2);
  }
}

int ordered_pairs(lua_State* lua) {
  luaL_checktype(lua, 1, LUA_TTABLE);
  if (luaL_getmetafield(lua, 1, "__pairs") != LUA_TNIL) {
    lua_pushvalue(lua, 1);
    lua_call(lua, 1, 3);
    return 3;
  }
  if (!push_sorted_keys(lua, 1)) return luaL_error(lua, kNoOrder);
  lua_pushinteger(lua, 0);
  lua_pushcclosure(lua, next_pair, 2);
  lua_pushvalue(lua, 1);
  return 2;
}

int stable_sort(lua_State* lua) {
  luaL_checktype(lua, 1, LUA_TTABLE);
  lua_settop(lua, 2);
  const lua_Integer size = luaL_len(lua, 1);
  std::list<lua_Integer> order;  // Its merge sort is safe even with a comparison that contradicts itself.
  lua_newtable(lua);             // A copy, at 3.
  for (lua_Integer at = 1; at <= size; ++at) {
    if (lua_geti(lua, 1, at) == LUA_TNIL) return luaL_error(lua, "the list to sort has a hole");
    lua_rawseti(lua, 3, at);
    order.push_back(at);
  }
  order.sort([lua](lua_Integer a, lua_Integer b) {
    Interpreter::of(lua).charge(2);
    lua_settop(lua, 3);
    lua_pushvalue(lua, 2);
    lua_rawgeti(lua, 3, a);
    lua_rawgeti(lua, 3, b);
    if (lua_isnil(lua, 2)) return lua_compare(lua, -2, -1, LUA_OPLT) != 0;
    lua_call(lua, 2, 1);
    return lua_toboolean(lua, -1) != 0;
  });
  lua_Integer to = 0;
  for (const lua_Integer from : order) {
    lua_rawgeti(lua, 3, from);
    lua_seti(lua, 1, ++to);
  }
  return 0;
}

void hide_addresses(lua_State* lua) {
  for (int index = lua_gettop(lua); index > 0; --index) {
    if (!lua_istable(lua, index) && !lua_isfunction(lua, index)) continue;
    if (luaL_callmeta(lua, index, "__tostring") == 0) lua_pushstring(lua, luaL_typename(lua, index));
    lua_replace(lua, index);
  }
}

/// Lua's own function is the upvalue.
int call_original(lua_State* lua) {
  lua_pushvalue(lua, lua_upvalueindex(1));
  lua_insert(lua, 1);
  lua_call(lua, lua_gettop(lua) - 1, 1);
  return 1;
}

int plain_tostring(lua_State* lua) {
  hide_addresses(lua);
  return call_original(lua);
}

int plain_format(lua_State* lua) {
  const std::string_view format = luaL_checkstring(lua, 1);
  for (std::size_t at = format.find('%'); at < format.size(); at = format.find('%', at + 1)) {
    at = std::min(format.find_first_not_of("-0123456789", at + 1), format.size());
    if (format.substr(at, 1) == "p") return luaL_error(lua, "an address differs from run to run");
  }
  return plain_tostring(lua);
}

int plain_setmetatable(lua_State* lua) {
  for (const char* field : {"__gc", "__mode"}) {
    if (!lua_istable(lua, 2)) break;
    lua_pushstring(lua, field);
    if (lua_rawget(lua, 2) != LUA_TNIL) return luaL_error(lua, "%s would make runs differ", field);
    lua_pop(lua, 1);
  }
  return call_original(lua);
}

int print_line(lua_State* lua) {
  Interpreter::of(lua).charge(1000);
  hide_addresses(lua);
  std::string line;
  for (int index = 1; index <= lua_gettop(lua); ++index) {
    line.append(index == 1 ? "" : "\t").append(luaL_tolstring(lua, index, nullptr));
    lua_pop(lua, 1);
  }
  if (!Interpreter::of(lua).is_quiet()) std::puts(line.c_str());
  return 0;
}

int draw_random(lua_State* lua) {
  devs::Random& random = Interpreter::of(lua).random;
  const int count = lua_gettop(lua);
  if (count == 0) {
    lua_pushnumber(lua, random.uniform());
    return 1;
  }
  const lua_Integer high = luaL_checkinteger(lua, std::min(count, 2));
  const lua_Integer low = count == 1 ? 1 : luaL_checkinteger(lua, 1);
  luaL_argcheck(lua, low <= high, 1, "interval is empty");
  const auto first = static_cast<std::uint64_t>(low);
  const std::uint64_t drawn = first + random.below(high - first + 1);
  lua_pushinteger(lua, static_cast<lua_Integer>(drawn));
  return 1;
}

int seed_random(lua_State* lua) {
  Interpreter::of(lua).reseed(luaL_checkinteger(lua, 1));
  return 0;
}

/// `atomic` or `coupled`, as its upvalue says.
int declare_type(lua_State* lua) {
  const char* kind = lua_tostring(lua, lua_upvalueindex(1));
  if (!Interpreter::of(lua).is_loading()) return luaL_error(lua, "%s belongs at a script's top level", kind);
  luaL_checktype(lua, 1, LUA_TTABLE);
  lua_pushvalue(lua, 1);
  lua_setfield(lua, 1, "__index");
  luaL_getsubtable(lua, LUA_REGISTRYINDEX, kTypes);
  const lua_Integer place = luaL_len(lua, -1) + 1;
  lua_pushvalue(lua, 1);
  lua_rawseti(lua, -2, place);
  luaL_getsubtable(lua, LUA_REGISTRYINDEX, kind);
  lua_pushvalue(lua, 1);
  lua_pushinteger(lua, place);
  lua_rawset(lua, -3);
  lua_settop(lua, 1);
  return 1;
}

int perform_verb(lua_State* lua) {
  const auto verb = static_cast<Verb>(lua_tointeger(lua, lua_upvalueindex(1)));
  Interpreter& interpreter = Interpreter::of(lua);
  if (interpreter.host() == nullptr) refuse(verb);
  interpreter.charge(verb <= Verb::kSend ? 100 : 0);  // These take memory outside Lua.
  return interpreter.host()->perform(verb, lua);
}

/// In the table on top of the stack.
void replace(lua_State* lua, const char* name, lua_CFunction function) {
  lua_getfield(lua, -1, name);
  lua_pushcclosure(lua, function, 1);
  lua_setfield(lua, -2, name);
}

}  // namespace

void refuse(Verb verb) {
  throw std::invalid_argument(std::string(kVerbNames.at(static_cast<std::size_t>(verb))) +
                              (verb < Verb::kSend    ? " belongs in a coupled model's build"
                               : verb == Verb::kSend ? " belongs in an atomic model's internal or external"
                                                     : " belongs in an atomic model's functions"));
}

bool push_sorted_keys(lua_State* lua, int table) {
  table = lua_absindex(lua, table);
  std::vector<std::pair<KeyOrder, lua_Integer>> keys;
  bool are_all = true;
  lua_newtable(lua);
  for (lua_pushnil(lua); lua_next(lua, table) != 0; lua_pop(lua, 1)) {
    const std::optional<KeyOrder> key = order_of_key(lua, -2);
    are_all &= key.has_value();
    if (!key) continue;
    keys.emplace_back(*key, keys.size() + 1);
    lua_pushvalue(lua, -2);
    lua_rawseti(lua, -4, keys.back().second);
  }
  Interpreter::of(lua).charge(10 * keys.size());
  std::sort(keys.begin(), keys.end());
  lua_createtable(lua, static_cast<int>(keys.size()), 0);
  lua_Integer to = 0;
  for (const auto& key : keys) {
    lua_rawgeti(lua, -2, key.second);
    lua_rawseti(lua, -2, ++to);
  }
  lua_remove(lua, -2);
  return are_all;
}

void open_library(lua_State* lua) {
  luaL_requiref(lua, LUA_GNAME, luaopen_base, 1);
  // xpcall's handler would run beyond the reach of the limit on instructions.
  for (const char* name : {"collectgarbage", "dofile", "load", "loadfile", "warn", "xpcall"}) {
    lua_pushnil(lua);
    lua_setglobal(lua, name);
  }
  replace(lua, "next", ordered_next);
  replace(lua, "pairs", guarded<ordered_pairs>);
  replace(lua, "print", guarded<print_line>);
  replace(lua, "setmetatable", plain_setmetatable);
  replace(lua, "tostring", plain_tostring);
  luaL_requiref(lua, LUA_MATHLIBNAME, luaopen_math, 1);
  replace(lua, "random", draw_random);
  replace(lua, "randomseed", guarded<seed_random>);
  luaL_requiref(lua, LUA_STRLIBNAME, luaopen_string, 1);
  replace(lua, "format", plain_format);
  luaL_requiref(lua, LUA_TABLIBNAME, luaopen_table, 1);
  replace(lua, "sort", guarded<stable_sort>);
  lua_pop(lua, 4);

  for (const char* kind : {kAtomicTypes, kCoupledTypes}) {
    lua_pushstring(lua, kind);
    lua_pushcclosure(lua, declare_type, 1);
    lua_setglobal(lua, kind);
  }
  for (std::size_t verb = 0; verb < kVerbNames.size(); ++verb) {
    lua_pushinteger(lua, static_cast<lua_Integer>(verb));
    lua_pushcclosure(lua, guarded<perform_verb>, 1);
    lua_setglobal(lua, kVerbNames[verb]);
  }
}

}  // namespace heatfront::scripting
