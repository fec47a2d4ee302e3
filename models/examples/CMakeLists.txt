find_package(fmt REQUIRED)

foreach(name single-zone strategies decomposition occupants)
  file(READ goldstein/${name}.lua ${name})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS goldstein/${name}.lua)
endforeach()
configure_file(scripts.hpp.in generated/models/examples/scripts.hpp @ONLY)

heatfront_library(
  examples
  SOURCES catalogue.cpp devstone.cpp experiment.cpp phold.cpp
          zeigler/barrel.cpp zeigler/fuzzy.cpp zeigler/lti.cpp zeigler/neuron.cpp zeigler/pendulum.cpp
          zeigler/robots.cpp zeigler/staircase.cpp zeigler/zeno.cpp
  PUBLIC heatfront::cluster heatfront::figure heatfront::qss heatfront::scripting
  PRIVATE heatfront::methods heatfront::output fmt::fmt)
target_include_directories(heatfront_examples PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)

# The programs of docs/kernel.md and docs/controllers.md.
foreach(name first_model first_model_on_ranks night_cooling)
  add_executable(${name} ${name}.cpp)
  heatfront_configure(${name})
  target_link_libraries(${name} PRIVATE heatfront::cluster)
endforeach()
target_link_libraries(night_cooling PRIVATE heatfront::building heatfront::output)
