find_package(fmt REQUIRED)

heatfront_library(figure SOURCES figure.cpp figure_svg.cpp PRIVATE heatfront::output fmt::fmt)

heatfront_library(examples SOURCES catalogue.cpp devstone.cpp phold.cpp PUBLIC heatfront::cluster PRIVATE fmt::fmt)

# The programs of docs/kernel.md.
foreach(name first_model first_model_on_ranks)
  add_executable(${name} ${name}.cpp)
  heatfront_configure(${name})
  target_link_libraries(${name} PRIVATE heatfront::cluster)
endforeach()
