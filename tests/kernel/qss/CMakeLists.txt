heatfront_test(qss SOURCES hybrid_test.cpp integrator_test.cpp LIBRARIES heatfront::qss heatfront::sync)
