cmake_minimum_required(VERSION 3.25)
project(
  heatfront
  VERSION 0.1.0
  DESCRIPTION "Parallel discrete-event simulator of buildings and districts"
  LANGUAGES C CXX)

option(HEATFRONT_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(HEATFRONT_BENCHMARKS "Build the benchmarks" ${PROJECT_IS_TOP_LEVEL})
option(HEATFRONT_WERROR "Treat compiler warnings as errors" OFF)
set(HEATFRONT_SANITIZE "" CACHE STRING "Value of -fsanitize, such as thread or address,undefined")

include(cmake/targets.cmake)

add_subdirectory(runtime)
add_subdirectory(kernel)
add_subdirectory(partitioner)
add_subdirectory(cluster)
add_subdirectory(models)
add_subdirectory(cli)

if(HEATFRONT_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(HEATFRONT_BENCHMARKS)
  add_subdirectory(bench)
endif()
