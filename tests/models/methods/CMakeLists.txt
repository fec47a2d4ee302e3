find_package(fmt REQUIRED)

heatfront_test(
  methods
  SOURCES ../building/simulation.cpp methods_test.cpp paper_test.cpp
  LIBRARIES heatfront::methods heatfront::output fmt::fmt)
