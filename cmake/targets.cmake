# How every library, program and test of the project is compiled and installed.

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# One translation unit for each target builds and lints in a third of the time, and lets the compiler inline
# across files. Turn it off for quick rebuilds after small edits.
if(NOT DEFINED CMAKE_UNITY_BUILD)
  set(CMAKE_UNITY_BUILD ON)
endif()
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)

if(HEATFRONT_SANITIZE)
  add_compile_options(-fsanitize=${HEATFRONT_SANITIZE} -fno-sanitize-recover=all -g1)
  add_link_options(-fsanitize=${HEATFRONT_SANITIZE})
endif()

# Builds all that is installed, and no test.
add_custom_target(heatfront_product)

function(heatfront_install)
  if(HEATFRONT_INSTALL)
    install(${ARGN})
  endif()
endfunction()

function(heatfront_configure target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
  # Without contraction to fused multiply-adds, every instruction set rounds alike.
  target_compile_options(${target} PRIVATE -ffp-contract=off -fno-math-errno -Wall -Wextra -Wpedantic
                                           -Wshadow $<$<BOOL:${HEATFRONT_WERROR}>:-Werror>)
  # A project that fetches this one and names no build type still wants a quick simulator.
  target_compile_options(${target} PRIVATE $<$<CONFIG:>:-O2>)
endfunction()

function(heatfront_export name)
  add_library(heatfront::${name} ALIAS heatfront_${name})
  set_target_properties(heatfront_${name} PROPERTIES EXPORT_NAME ${name})
  set_property(GLOBAL APPEND PROPERTY HEATFRONT_LIBRARIES heatfront_${name})
  heatfront_install(TARGETS heatfront_${name} EXPORT heatfront ARCHIVE DESTINATION lib/heatfront
                    INCLUDES DESTINATION include/heatfront)
endfunction()

# heatfront_library(NAME SOURCES ... [PUBLIC libraries...] [PRIVATE libraries...]) makes heatfront::NAME, and
# installs it as the component NAME.
function(heatfront_library name)
  cmake_parse_arguments(arg "" "" "SOURCES;PUBLIC;PRIVATE" ${ARGN})
  add_library(heatfront_${name} STATIC ${arg_SOURCES})
  heatfront_configure(heatfront_${name})
  # Users of the installed library need no package of which it took only headers.
  list(TRANSFORM arg_PRIVATE REPLACE "^((CLI11|Eigen3|FastFloat|nlohmann_json)::.+|Boost::(headers|boost))$"
                                     "$<BUILD_INTERFACE:\\1>")
  target_link_libraries(heatfront_${name} PUBLIC ${arg_PUBLIC} PRIVATE ${arg_PRIVATE})
  add_dependencies(heatfront_product heatfront_${name})
  heatfront_export(${name})
endfunction()

# Makes heatfront::kernel of all libraries so far.
function(heatfront_kernel)
  get_property(libraries GLOBAL PROPERTY HEATFRONT_LIBRARIES)
  add_library(heatfront_kernel INTERFACE)
  target_link_libraries(heatfront_kernel INTERFACE ${libraries})
  heatfront_export(kernel)
endfunction()

# heatfront_module(NAME FOR library SOURCES ... [PRIVATE libraries...]) makes a part that the library loads on
# first use, through runtime/modules.hpp.
function(heatfront_module name)
  cmake_parse_arguments(arg "" "FOR" "SOURCES;PRIVATE" ${ARGN})
  add_library(heatfront_${name} MODULE ${arg_SOURCES})
  heatfront_configure(heatfront_${name})
  target_link_libraries(heatfront_${name} PRIVATE ${arg_PRIVATE})
  set_target_properties(heatfront_${name} PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  add_dependencies(heatfront_${arg_FOR} heatfront_${name})
  heatfront_install(TARGETS heatfront_${name} LIBRARY DESTINATION lib/heatfront)
endfunction()

# heatfront_test(NAME SOURCES ... LIBRARIES ...) makes the GoogleTest program NAME_test.
function(heatfront_test name)
  cmake_parse_arguments(arg "" "" "SOURCES;LIBRARIES" ${ARGN})
  add_executable(${name}_test ${arg_SOURCES})
  heatfront_configure(${name}_test)
  # Tests spend their time in the libraries; optimizing their own code only slows the build.
  target_compile_options(${name}_test PRIVATE -O1)
  target_link_libraries(${name}_test PRIVATE ${arg_LIBRARIES} heatfront_test_support GTest::gmock_main)
  gtest_discover_tests(${name}_test DISCOVERY_MODE PRE_TEST PROPERTIES LABELS ${name} TIMEOUT 300)
endfunction()
