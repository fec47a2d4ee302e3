find_package(GTest REQUIRED)
include(GoogleTest)

add_library(heatfront_test_support STATIC support/files.cpp)
heatfront_configure(heatfront_test_support)
target_compile_definitions(heatfront_test_support PRIVATE HEATFRONT_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

add_subdirectory(kernel)
add_subdirectory(partitioner)
add_subdirectory(models/input)
add_subdirectory(models/physics)
add_subdirectory(models/building)
add_subdirectory(models/output)
add_subdirectory(cli)
