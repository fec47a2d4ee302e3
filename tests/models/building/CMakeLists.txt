find_package(fmt REQUIRED)

heatfront_test(
  building
  SOURCES analytic_test.cpp arrangement_test.cpp controls_test.cpp large_zone_test.cpp method_test.cpp probes_test.cpp reference_test.cpp simulation.cpp site_test.cpp step_test.cpp
  LIBRARIES heatfront::building heatfront::output fmt::fmt)

heatfront_test(
  building_properties
  SOURCES air_node_test.cpp ideal_system_test.cpp properties_test.cpp random_building.cpp simulation.cpp
  LIBRARIES heatfront::building heatfront::output fmt::fmt)

# It replaces the global allocator, so it is a program of its own.
heatfront_test(building_memory SOURCES memory_test.cpp LIBRARIES heatfront::building fmt::fmt)

add_subdirectory(solar)
