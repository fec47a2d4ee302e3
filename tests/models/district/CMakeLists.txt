find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)

heatfront_test(
  district
  SOURCES batch_test.cpp
          farm_test.cpp
          geometry_test.cpp
          input_counts_test.cpp
          overlaps_test.cpp
          readers_test.cpp
          schemas_test.cpp
          slurm_test.cpp
  LIBRARIES heatfront::district fmt::fmt nlohmann_json::nlohmann_json)
target_compile_definitions(district_test PRIVATE HEATFRONT_PROGRAM="$<TARGET_FILE:heatfront>"
                                                 HEATFRONT_MPIRUN="${MPIEXEC_EXECUTABLE}")
add_dependencies(district_test heatfront)

heatfront_test(district_model SOURCES district_model_test.cpp LIBRARIES heatfront::district fmt::fmt
                                                                        nlohmann_json::nlohmann_json)
target_compile_definitions(district_model_test PRIVATE HEATFRONT_PROGRAM="$<TARGET_FILE:heatfront>"
                                                       HEATFRONT_MPIRUN="${MPIEXEC_EXECUTABLE}")
add_dependencies(district_model_test heatfront)
