heatfront_library(figure SOURCES figure.cpp figure_svg.cpp PRIVATE heatfront::output fmt::fmt)
