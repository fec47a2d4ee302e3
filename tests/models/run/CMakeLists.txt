find_package(fmt REQUIRED)

heatfront_test(
  driver
  SOURCES driver_test.cpp forecast_test.cpp parts_test.cpp runs.cpp ../building/random_building.cpp
  LIBRARIES heatfront::run_folder fmt::fmt)
