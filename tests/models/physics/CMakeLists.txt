heatfront_test(physics SOURCES face_groups_test.cpp surfaces_test.cpp walls_test.cpp LIBRARIES heatfront::physics)

add_subdirectory(solar)
