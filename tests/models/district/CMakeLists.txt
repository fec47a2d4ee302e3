find_package(fmt REQUIRED)

heatfront_test(district SOURCES batch_test.cpp farm_test.cpp geometry_test.cpp readers_test.cpp slurm_test.cpp
               LIBRARIES heatfront::district fmt::fmt)
target_compile_definitions(district_test PRIVATE HEATFRONT_PROGRAM="$<TARGET_FILE:heatfront>"
                                                 HEATFRONT_MPIRUN="${MPIEXEC_EXECUTABLE}")
add_dependencies(district_test heatfront)
