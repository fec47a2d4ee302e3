add_library(heatfront_methods INTERFACE)
add_library(heatfront::methods ALIAS heatfront_methods)
