add_library(heatfront_district INTERFACE)
add_library(heatfront::district ALIAS heatfront_district)
