cmake_minimum_required(VERSION 3.25)
project(
  heatfront
  VERSION 0.1.0
  DESCRIPTION "Parallel discrete-event simulator of buildings and districts"
  LANGUAGES C CXX)

option(HEATFRONT_KERNEL_ONLY "Build only the kernel, which needs neither MPI nor the buildings' libraries" OFF)
option(HEATFRONT_INSTALL "Make the rules to install and to package" ${PROJECT_IS_TOP_LEVEL})
option(HEATFRONT_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(HEATFRONT_BENCHMARKS "Build the benchmarks" ${PROJECT_IS_TOP_LEVEL})
option(HEATFRONT_WERROR "Treat compiler warnings as errors" OFF)
set(HEATFRONT_SANITIZE "" CACHE STRING "Value of -fsanitize, such as thread or address,undefined")

include(cmake/targets.cmake)

add_subdirectory(kernel)
heatfront_kernel()

if(NOT HEATFRONT_KERNEL_ONLY)
  add_subdirectory(runtime)
  add_subdirectory(partitioner)
  add_subdirectory(cluster)
  add_subdirectory(models)
  add_subdirectory(api)
  add_subdirectory(cli)
endif()
if(HEATFRONT_INSTALL)
  add_subdirectory(packaging)
endif()

if(HEATFRONT_TESTS AND NOT HEATFRONT_KERNEL_ONLY)
  enable_testing()
  add_subdirectory(tests)
endif()
if(HEATFRONT_BENCHMARKS AND NOT HEATFRONT_KERNEL_ONLY)
  add_subdirectory(bench)
endif()
