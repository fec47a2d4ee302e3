find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)

heatfront_library(
  heatfront
  SOURCES collector.cpp epjson_editor.cpp idf_editor.cpp model.cpp run.cpp
  PRIVATE heatfront::run_folder fmt::fmt nlohmann_json::nlohmann_json)
set_target_properties(heatfront_heatfront PROPERTIES OUTPUT_NAME heatfront)

# Users include <heatfront/heatfront.hpp>, installed or not.
set(front_door ${CMAKE_CURRENT_BINARY_DIR}/include/heatfront/heatfront.hpp)
file(CONFIGURE OUTPUT ${front_door} CONTENT "#pragma once\n\n#include \"api/heatfront.hpp\"\n")
target_include_directories(heatfront_heatfront INTERFACE $<BUILD_INTERFACE:${CMAKE_CURRENT_BINARY_DIR}/include>
                                                         $<INSTALL_INTERFACE:include>)
heatfront_install(FILES heatfront.hpp DESTINATION include/heatfront/api)
heatfront_install(FILES ${front_door} DESTINATION include/heatfront)
