heatfront_test(examples
  SOURCES goldstein_test.cpp program_test.cpp zeigler_test.cpp ../scripting/script_test.cpp
  LIBRARIES heatfront::examples)
target_compile_definitions(examples_test PRIVATE HEATFRONT_PROGRAM="$<TARGET_FILE:heatfront>"
                                                 HEATFRONT_NIGHT_COOLING="$<TARGET_FILE:night_cooling>"
                                                 HEATFRONT_MPIRUN="${MPIEXEC_EXECUTABLE}")
add_dependencies(examples_test heatfront night_cooling)
