#include "models/scripting/values.hpp"

#include <cmath>
#include <cstring>
#include <unordered_map>
#include <unordered_set>

#include "models/building/controls.hpp"
#include "models/scripting/interpreter.hpp"
#include "models/scripting/library.hpp"

namespace heatfront::scripting {
namespace {

/// Checkpoints hold these, so none may change its number.
enum Tag : char { kNil, kFalse, kTrue, kInteger, kFloat, kString, kTable, kSeenTable, kFunction, kDate };

/// In the registry: from each function to its name and back, and a list of those written in Lua.
constexpr const char* kFunctions = "functions";
constexpr int kDeepest = 200;

class Writer {
 public:
  Writer(lua_State* lua, bool takes_functions) : lua_(lua), takes_functions_(takes_functions) {}

  void value(int index, int depth = 0) {
    if (depth > kDeepest) throw std::invalid_argument("tables are nested more than 200 deep");
    luaL_checkstack(lua_, 4, nullptr);
    switch (lua_type(lua_, index)) {
      case LUA_TBOOLEAN:
        bytes.push_back(lua_toboolean(lua_, index) != 0 ? kTrue : kFalse);
        return;
      case LUA_TNUMBER:
        if (lua_isinteger(lua_, index) != 0) return raw(kInteger, lua_tointeger(lua_, index));
        return raw(kFloat, lua_tonumber(lua_, index));
      case LUA_TSTRING:
        return text(kString, index);
      case LUA_TTABLE:
        return table(lua_absindex(lua_, index), depth + 1);
      case LUA_TFUNCTION:
        return function(lua_absindex(lua_, index));
      default:
        bytes.push_back(kNil);
    }
  }

  std::string bytes;

 private:
  template <class T>
  void raw(Tag tag, T value) {
    bytes.push_back(tag);
    bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
  }

  void count(Tag tag, std::size_t value) {
    bytes.push_back(tag);
    for (; value >= 128; value >>= 7) bytes += static_cast<char>(value | 128);
    bytes += static_cast<char>(value);
  }

  void text(Tag tag, int index) {
    std::size_t size = 0;
    const char* start = lua_tolstring(lua_, index, &size);
    count(tag, size);
    bytes.append(start, size);
  }

  /// The list, the other pairs up to a nil, and the metatable.
  void table(int index, int depth) {
    const auto [entry, is_new] = seen_.emplace(lua_topointer(lua_, index), seen_.size() + 1);
    if (!is_new) return count(kSeenTable, entry->second);
    lua_Integer listed = 0;
    for (; lua_rawgeti(lua_, index, listed + 1) != LUA_TNIL; lua_pop(lua_, 1)) ++listed;
    lua_pop(lua_, 1);
    count(kTable, listed);
    for (lua_Integer at = 1; at <= listed; ++at, lua_pop(lua_, 1)) {
      lua_rawgeti(lua_, index, at);
      value(-1, depth);
    }
    for (lua_pushnil(lua_); lua_next(lua_, index) != 0; lua_pop(lua_, 1)) {
      const lua_Integer key = lua_isinteger(lua_, -2) != 0 ? lua_tointeger(lua_, -2) : 0;
      if (key >= 1 && key <= listed) continue;
      value(-2, depth);
      value(-1, depth);
    }
    bytes.push_back(kNil);
    if (lua_getmetatable(lua_, index) == 0) lua_pushnil(lua_);
    value(-1, depth);
    lua_pop(lua_, 1);
  }

  void function(int index) {
    if (!takes_functions_) throw std::invalid_argument("a message cannot hold a function");
    lua_getfield(lua_, LUA_REGISTRYINDEX, kFunctions);
    lua_pushvalue(lua_, index);
    if (lua_rawget(lua_, -2) == LUA_TNIL) {
      lua_Debug about;
      lua_pushvalue(lua_, index);
      lua_getinfo(lua_, ">S", &about);
      throw std::invalid_argument((about.linedefined > 0
                                       ? "the function of line " + std::to_string(about.linedefined)
                                       : std::string("an iterator")) +
                                  " cannot be copied or saved; define it at the script's top level");
    }
    text(kFunction, -1);
    lua_pop(lua_, 2);
  }

  lua_State* lua_;
  bool takes_functions_;
  std::unordered_map<const void*, std::size_t> seen_;
};

void push_date(lua_State* lua, const building::Today& today) {
  static constexpr std::array kDayNames{"Sunday", "Monday",   "Tuesday", "Wednesday",  "Thursday",
                                        "Friday", "Saturday", "Holiday", "CustomDay1", "CustomDay2"};
  lua_createtable(lua, 0, 6);
  for (const auto& [name, number] :
       {std::pair<const char*, int>{"year", today.year}, {"month", today.month}, {"day", today.day}}) {
    lua_pushinteger(lua, number);
    lua_setfield(lua, -2, name);
  }
  lua_pushstring(lua, kDayNames.at(static_cast<std::size_t>(today.type)));
  lua_setfield(lua, -2, "type");
  lua_pushboolean(lua, static_cast<int>(today.daylight_saving));
  lua_setfield(lua, -2, "daylight_saving");
  lua_pushboolean(lua, static_cast<int>(today.is_warm_up));
  lua_setfield(lua, -2, "is_warm_up");
}

/// While it lives, it holds a slot of the stack for the tables that it has made.
class Reader {
 public:
  Reader(lua_State* lua, std::string_view bytes) : lua_(lua), rest_(bytes), seen_(lua_gettop(lua) + 1) {
    lua_pushnil(lua);
  }

  void push() {
    luaL_checkstack(lua_, 4, nullptr);
    const auto tag = raw<Tag>();
    switch (tag) {
      case kFalse:
      case kTrue:
        return lua_pushboolean(lua_, static_cast<int>(tag == kTrue));
      case kInteger:
        return lua_pushinteger(lua_, raw<lua_Integer>());
      case kFloat:
        return lua_pushnumber(lua_, raw<lua_Number>());
      case kString:
        return text();
      case kTable:
        return table();
      case kSeenTable:
        lua_geti(lua_, seen_, static_cast<lua_Integer>(count()));
        return;
      case kFunction:
        lua_getfield(lua_, LUA_REGISTRYINDEX, kFunctions);
        text();
        lua_rawget(lua_, -2);
        return lua_remove(lua_, -2);
      case kDate:
        return push_date(lua_, raw<building::Today>());
      default:
        return lua_pushnil(lua_);
    }
  }

 private:
  std::string_view take(std::size_t size) {
    if (size > rest_.size()) throw std::invalid_argument("saved variables are cut short");
    const std::string_view head = rest_.substr(0, size);
    rest_.remove_prefix(size);
    return head;
  }

  template <class T>
  T raw() {
    T value;
    std::memcpy(&value, take(sizeof value).data(), sizeof value);
    return value;
  }

  std::size_t count() {
    const auto low = raw<std::uint8_t>();
    return low < 128 ? low : (low & 127U) | count() << 7;
  }

  void text() {
    const std::string_view bytes = take(count());
    lua_pushlstring(lua_, bytes.data(), bytes.size());
  }

  void table() {
    if (tables_ == 0) {
      lua_newtable(lua_);
      lua_replace(lua_, seen_);
    }
    lua_newtable(lua_);
    lua_pushvalue(lua_, -1);
    lua_rawseti(lua_, seen_, ++tables_);
    const auto listed = static_cast<lua_Integer>(count());
    for (lua_Integer at = 1; at <= listed; ++at) {
      push();
      lua_rawseti(lua_, -2, at);
    }
    for (push(); !lua_isnil(lua_, -1); push()) {
      push();
      lua_rawset(lua_, -3);
    }
    lua_pop(lua_, 1);
    push();
    lua_setmetatable(lua_, -2);
  }

  lua_State* lua_;
  std::string_view rest_;
  int seen_;
  lua_Integer tables_ = 0;
};

class FunctionNamer {
 public:
  explicit FunctionNamer(lua_State* lua) : lua_(lua), names_(lua_gettop(lua) + 1) {
    luaL_getsubtable(lua, LUA_REGISTRYINDEX, kFunctions);
  }

  /// Takes the value on top of the stack.
  void visit(const std::string& way, int depth = 0) {
    luaL_checkstack(lua_, 6, nullptr);
    const bool can_lead_on = lua_istable(lua_, -1) || lua_isfunction(lua_, -1);
    if (can_lead_on && depth <= kDeepest && seen_.insert(lua_topointer(lua_, -1)).second) {
      lua_istable(lua_, -1) ? visit_table(way, depth + 1) : visit_function(way, depth + 1);
    }
    lua_pop(lua_, 1);
  }

 private:
  void visit_table(const std::string& way, int depth) {
    push_sorted_keys(lua_, -1);
    for (lua_Integer at = 1; lua_rawgeti(lua_, -1, at) != LUA_TNIL; ++at) {
      const std::string key = luaL_tolstring(lua_, -1, nullptr);
      lua_pop(lua_, 1);
      lua_rawget(lua_, -3);
      visit(way + '.' + key, depth);  // NOLINT(performance-inefficient-string-concatenation)
    }
    lua_pop(lua_, 2);
    if (lua_getmetatable(lua_, -1) != 0) visit(way + '^', depth);
  }

  void visit_function(std::string way, int depth) {
    lua_pushvalue(lua_, -1);
    if (lua_rawget(lua_, names_) == LUA_TNIL) {
      for (; lua_getfield(lua_, names_, way.c_str()) != LUA_TNIL; lua_pop(lua_, 1)) way += '\'';
      lua_pop(lua_, 1);
      lua_pushvalue(lua_, -2);
      lua_setfield(lua_, names_, way.c_str());
      lua_pushvalue(lua_, -2);
      lua_pushstring(lua_, way.c_str());
      lua_rawset(lua_, names_);
      if (lua_iscfunction(lua_, -2) == 0) {
        lua_pushvalue(lua_, -2);
        lua_rawseti(lua_, names_, luaL_len(lua_, names_) + 1);
      }
    }
    lua_pop(lua_, 1);
    if (lua_iscfunction(lua_, -1) != 0) return;
    for (int at = 1; lua_getupvalue(lua_, -1, at) != nullptr; ++at)
      visit(way + '#' + std::to_string(at), depth);
  }

  lua_State* lua_;
  int names_;
  std::unordered_set<const void*> seen_;
};

/// Calls `action(upvalue)` with each function that is written in Lua on top of the stack.
template <class Action>
void for_each_upvalue(lua_State* lua, const Action& action) {
  lua_getfield(lua, LUA_REGISTRYINDEX, kFunctions);
  for (lua_Integer at = 1; lua_rawgeti(lua, -1, at) != LUA_TNIL; ++at, lua_pop(lua, 1)) {
    for (int upvalue = 1; lua_upvalueid(lua, -1, upvalue) != nullptr; ++upvalue) action(upvalue);
  }
  lua_pop(lua, 2);
}

template <class T>
Message tagged(Tag tag, const T& value) {
  Message message{{tag}};
  std::memcpy(&message.bytes[1], &value, sizeof value);
  return message;
}

template <class T>
T untagged(const Message& message) {
  T value;
  std::memcpy(&value, &message.bytes[1], sizeof value);
  return value;
}

}  // namespace

Message to_message(double number) { return tagged(kFloat, number); }
Message to_message(const building::Today& today) { return tagged(kDate, today); }

Message to_message(lua_State* lua, int index) {
  Writer writer(lua, false);
  writer.value(index);
  Message message;
  if (writer.bytes.size() > message.bytes.size()) {
    throw std::invalid_argument("a message holds 64 bytes, such as a list of six numbers; this one needs " +
                                std::to_string(writer.bytes.size()));
  }
  writer.bytes.copy(message.bytes.data(), writer.bytes.size());
  return message;
}

void push_message(lua_State* lua, const Message& message) {
  push_bytes(lua, {message.bytes.data(), message.bytes.size()});
}

std::optional<double> number_in(const Message& message) {
  const char tag = message.bytes[0];
  if (tag == kFloat) return untagged<lua_Number>(message);
  if (tag == kInteger) return untagged<lua_Integer>(message);
  if (tag == kFalse || tag == kTrue) return tag == kTrue ? 1 : 0;
  if (tag == kNil) return std::nan("");
  return std::nullopt;
}

void name_functions(lua_State* lua) {
  FunctionNamer namer(lua);
  lua_pushglobaltable(lua);
  namer.visit("");
  for (const char* root : {kTypes, kSelf}) {
    lua_getfield(lua, LUA_REGISTRYINDEX, root);
    namer.visit(root);
  }
  lua_pop(lua, 1);
}

std::string to_bytes(lua_State* lua, int index) {
  Writer writer(lua, true);
  writer.value(index);
  return std::move(writer.bytes);
}

void push_bytes(lua_State* lua, std::string_view bytes) {
  Reader(lua, bytes).push();
  lua_remove(lua, -2);
}

std::string save_variables(lua_State* lua) {
  Writer writer(lua, true);
  lua_getfield(lua, LUA_REGISTRYINDEX, kSelf);
  writer.value(-1);
  for_each_upvalue(lua, [&](int upvalue) {
    lua_getupvalue(lua, -1, upvalue);
    writer.value(-1);
    lua_pop(lua, 1);
  });
  return std::move(writer.bytes);
}

void restore_variables(lua_State* lua, std::string_view bytes) {
  Reader reader(lua, bytes);
  reader.push();
  lua_setfield(lua, LUA_REGISTRYINDEX, kSelf);
  for_each_upvalue(lua, [&](int upvalue) {
    reader.push();
    lua_setupvalue(lua, -2, upvalue);
  });
}

}  // namespace heatfront::scripting
