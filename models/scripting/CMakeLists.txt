add_library(heatfront_scripting INTERFACE)
add_library(heatfront::scripting ALIAS heatfront_scripting)
