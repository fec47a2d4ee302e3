find_package(fmt REQUIRED)

heatfront_test(building_solar SOURCES solar_model_test.cpp LIBRARIES heatfront::building_solar fmt::fmt)
heatfront_test(
  building_windows
  SOURCES ../simulation.cpp quirks_test.cpp shading_controls_test.cpp sunspace_test.cpp
  LIBRARIES heatfront::building heatfront::output heatfront::solar_physics fmt::fmt)
heatfront_test(whole_solar SOURCES whole_solar_test.cpp LIBRARIES heatfront::building_solar heatfront::input_parts fmt::fmt)
