heatfront_test(physics SOURCES surfaces_test.cpp walls_test.cpp LIBRARIES heatfront::physics)

add_subdirectory(solar)
