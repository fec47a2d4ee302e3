heatfront_test(cli SOURCES run_test.cpp)
target_compile_definitions(cli_test PRIVATE HEATFRONT_PROGRAM="$<TARGET_FILE:heatfront>"
                                            HEATFRONT_MPIRUN="${MPIEXEC_EXECUTABLE}")
add_dependencies(cli_test heatfront)
add_subdirectory(isolation)
add_subdirectory(queue)
