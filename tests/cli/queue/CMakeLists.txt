heatfront_test(queue SOURCES resume_test.cpp run_job_test.cpp stored_shards_test.cpp wall_time_test.cpp
                             ${PROJECT_SOURCE_DIR}/cli/wall_time.cpp)
target_compile_definitions(queue_test PRIVATE HEATFRONT_PROGRAM="$<TARGET_FILE:heatfront>"
                                              HEATFRONT_MPIRUN="${MPIEXEC_EXECUTABLE}")
add_dependencies(queue_test heatfront)
