find_package(nlohmann_json REQUIRED)

heatfront_test(output SOURCES declarations_test.cpp made_up_run.cpp meters_test.cpp output_test.cpp pieces_test.cpp shared_folder_test.cpp
               LIBRARIES heatfront::output heatfront::building nlohmann_json::nlohmann_json)
