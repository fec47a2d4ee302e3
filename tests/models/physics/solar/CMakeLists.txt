heatfront_test(solar_physics SOURCES glazing_test.cpp ray_scene_test.cpp shadows_test.cpp LIBRARIES heatfront::solar_physics)
