add_library(heatfront_report INTERFACE)
add_library(heatfront::report ALIAS heatfront_report)
