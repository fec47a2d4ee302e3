find_package(nlohmann_json REQUIRED)
find_package(PROJ REQUIRED CONFIG)

set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS archetypes.csv)
file(READ archetypes.csv archetypes)
file(CONFIGURE OUTPUT archetypes_csv.inc CONTENT "R\"csv(@archetypes@)csv\"\n" @ONLY)

heatfront_library(
  district_input
  SOURCES archetypes.cpp
          attributes.cpp
          district.cpp
          feature_file.cpp
          field_census.cpp
          fields.cpp
          geojson.cpp
          model_list.cpp
          properties.cpp
          quantities.cpp
          structures.cpp
          table.cpp
  PUBLIC heatfront::input
  PRIVATE fmt::fmt heatfront::runtime nlohmann_json::nlohmann_json)
target_include_directories(heatfront_district_input PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
heatfront_module(proj FOR district_input SOURCES projection.cpp PRIVATE PROJ::proj)
