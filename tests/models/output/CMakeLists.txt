find_package(nlohmann_json REQUIRED)

heatfront_test(output SOURCES meters_test.cpp output_test.cpp LIBRARIES heatfront::output nlohmann_json::nlohmann_json)
