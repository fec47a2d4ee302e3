find_package(rapidcheck REQUIRED)

add_library(heatfront_random_model STATIC random_model.cpp)
heatfront_configure(heatfront_random_model)
target_link_libraries(heatfront_random_model PUBLIC heatfront::sync)

heatfront_test(kernel
  SOURCES neighbours_test.cpp one_answer_test.cpp semantics_test.cpp shares_test.cpp tiles_test.cpp
  LIBRARIES heatfront_random_model rapidcheck)
heatfront_test(allocation SOURCES allocation_test.cpp LIBRARIES heatfront::sync)
heatfront_test(checkpoint
  SOURCES plain_writer_test.cpp simulation_state_test.cpp snapshot_files_test.cpp
  LIBRARIES heatfront::sync)
