heatfront_test(kernel SOURCES semantics_test.cpp LIBRARIES heatfront::sync)
