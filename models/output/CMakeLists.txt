find_package(nlohmann_json REQUIRED)

heatfront_library(
  output
  SOURCES csv_writer.cpp output_file.cpp output_folder.cpp summary.cpp summary_json.cpp summary_table.cpp variables.cpp
  PUBLIC heatfront::input
  PRIVATE heatfront::devs fmt::fmt nlohmann_json::nlohmann_json)
