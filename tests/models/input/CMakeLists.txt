find_package(fmt REQUIRED)

heatfront_test(
  input
  SOURCES building_test.cpp classes_test.cpp calendar_test.cpp doubtful_geometry_test.cpp schedule_test.cpp schema_test.cpp
    syntax_test.cpp time_test.cpp weather_test.cpp
  LIBRARIES heatfront::input fmt::fmt)

# Any compiler checks the fuzz target; only a build with libFuzzer's instrumentation can link it.
add_library(fuzz_readers_object OBJECT fuzz_readers.cpp)
heatfront_configure(fuzz_readers_object)
if(HEATFRONT_SANITIZE MATCHES "fuzzer-no-link")
  add_executable(fuzz_readers)
  target_link_libraries(fuzz_readers PRIVATE fuzz_readers_object heatfront::input -fsanitize=fuzzer)
endif()
