heatfront_library(input SOURCES error.cpp schedule.cpp PRIVATE fmt::fmt)
