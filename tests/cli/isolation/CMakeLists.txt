heatfront_test(
  isolation
  SOURCES exhaustion_test.cpp folder_in_use_test.cpp lua_memory_test.cpp ranks_input_test.cpp restart_input_test.cpp
          second_signal_test.cpp
  LIBRARIES heatfront::building heatfront::output heatfront::runtime)
target_compile_definitions(isolation_test PRIVATE HEATFRONT_PROGRAM="$<TARGET_FILE:heatfront>"
                                                  HEATFRONT_MPIRUN="${MPIEXEC_EXECUTABLE}")
add_dependencies(isolation_test heatfront)
