find_package(fmt REQUIRED)

heatfront_test(building_solar SOURCES solar_model_test.cpp LIBRARIES heatfront::building_solar fmt::fmt)
