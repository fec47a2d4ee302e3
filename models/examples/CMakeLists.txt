heatfront_library(examples SOURCES devstone.cpp phold.cpp PUBLIC heatfront::sync)
