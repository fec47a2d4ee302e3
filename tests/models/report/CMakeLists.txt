find_package(nlohmann_json REQUIRED)

heatfront_test(report SOURCES browser.cpp report_test.cpp LIBRARIES heatfront::report nlohmann_json::nlohmann_json)
