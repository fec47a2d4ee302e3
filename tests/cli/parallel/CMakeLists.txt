heatfront_test(parallel SOURCES parallel_test.cpp)
target_compile_definitions(parallel_test PRIVATE HEATFRONT_PROGRAM="$<TARGET_FILE:heatfront>"
                                                 HEATFRONT_MPIRUN="${MPIEXEC_EXECUTABLE}")
add_dependencies(parallel_test heatfront)
