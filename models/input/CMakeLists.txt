find_package(FastFloat REQUIRED)
find_package(nlohmann_json REQUIRED)

heatfront_library(
  input
  SOURCES
    building.cpp
    calendar.cpp
    check_report.cpp
    digest.cpp
    error.cpp
    grid.cpp
    made_up_weather.cpp
    objects/air_flows.cpp
    objects/boundaries.cpp
    objects/construction_book.cpp
    objects/convection.cpp
    objects/enclosures.cpp
    objects/gains.cpp
    objects/ideal_systems.cpp
    objects/inventory.cpp
    objects/materials.cpp
    objects/outputs.cpp
    objects/polygon.cpp
    objects/reading.cpp
    objects/schedule_algebra.cpp
    objects/schedule_book.cpp
    objects/schedule_file.cpp
    objects/settings.cpp
    objects/shading.cpp
    objects/surfaces.cpp
    objects/thermostats.cpp
    objects/windows.cpp
    objects/zone_geometry.cpp
    objects/zones.cpp
    schedule.cpp
    syntax/csv.cpp
    syntax/dates.cpp
    syntax/diagnostics.cpp
    syntax/document.cpp
    syntax/epjson.cpp
    syntax/idf.cpp
    syntax/layout.cpp
    syntax/text.cpp
    weather.cpp
  PRIVATE FastFloat::fast_float fmt::fmt nlohmann_json::nlohmann_json)
