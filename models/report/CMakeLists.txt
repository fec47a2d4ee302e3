find_package(nlohmann_json REQUIRED)

# The pages carry D3 and three.js, with their licences, as the system has them.
set(shared /usr/share /usr/local/share)
find_file(HEATFRONT_D3 d3.min.js PATHS ${shared} PATH_SUFFIXES nodejs/d3/dist REQUIRED)
find_file(HEATFRONT_D3_LICENCE copyright PATHS ${shared} PATH_SUFFIXES doc/node-d3 REQUIRED)
find_file(HEATFRONT_THREE three.min.js PATHS ${shared} PATH_SUFFIXES javascript/three REQUIRED)
find_file(HEATFRONT_THREE_LICENCE copyright PATHS ${shared} PATH_SUFFIXES doc/libjs-three REQUIRED)

# Sets `variable` to the text of the files, and configures again when one of them changes.
function(read_assets variable)
  set(all "")
  foreach(path IN LISTS ARGN)
    file(READ ${path} text)
    string(APPEND all "${text}\n")
  endforeach()
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${ARGN})
  set(${variable} "${all}" PARENT_SCOPE)
endfunction()

read_assets(STYLE web/style.css)
read_assets(D3_LICENCE ${HEATFRONT_D3_LICENCE})
read_assets(THREE_LICENCE ${HEATFRONT_THREE_LICENCE})
read_assets(SHARED_SCRIPT ${HEATFRONT_D3} web/widgets.js web/charts.js)
read_assets(BUILDING_BODY web/building.html)
read_assets(BUILDING_SCRIPT ${HEATFRONT_THREE} web/hours.js web/model_view.js web/building.js)
read_assets(DISTRICT_BODY web/district.html)
read_assets(DISTRICT_SCRIPT web/district.js)
configure_file(assets.cpp.in assets.cpp @ONLY)

heatfront_library(
  report
  SOURCES building_data.cpp building_report.cpp district_report.cpp hours_code.cpp page.cpp report_sink.cpp
          tallies.cpp ${CMAKE_CURRENT_BINARY_DIR}/assets.cpp
  PUBLIC heatfront::building heatfront::output
  PRIVATE fmt::fmt nlohmann_json::nlohmann_json)
target_compile_definitions(heatfront_report PRIVATE HEATFRONT_VERSION="${PROJECT_VERSION}")
target_compile_options(heatfront_report PRIVATE -Wno-overlength-strings)
