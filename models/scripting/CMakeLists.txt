# Lua as compiled for C++, so that its errors run destructors.
find_library(LUA_CXX_ARCHIVE NAMES liblua5.4-c++.a lua5.4-c++ REQUIRED)
find_path(LUA_CXX_INCLUDE_DIR lua.h PATH_SUFFIXES lua5.4 REQUIRED)

heatfront_library(
  scripting
  SOURCES assembly.cpp interpreter.cpp library.cpp lua_model.cpp memory_budget.cpp script.cpp values.cpp zones.cpp
  PUBLIC heatfront::devs heatfront::input
  PRIVATE fmt::fmt ${LUA_CXX_ARCHIVE})
target_include_directories(heatfront_scripting SYSTEM PRIVATE ${LUA_CXX_INCLUDE_DIR})
