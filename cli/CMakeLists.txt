find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)

add_executable(heatfront arguments.cpp example_command.cpp main.cpp model_commands.cpp progress_bar.cpp
                         run_command.cpp scale_command.cpp stop_signals.cpp)
heatfront_configure(heatfront)
target_compile_definitions(heatfront PRIVATE HEATFRONT_VERSION="${PROJECT_VERSION}")
target_link_libraries(heatfront PRIVATE heatfront::building heatfront::cluster heatfront::examples
                                        heatfront::output CLI11::CLI11 fmt::fmt)
set_target_properties(heatfront PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
# Parsing arguments is not worth the time that optimizing it takes.
set_source_files_properties(arguments.cpp PROPERTIES COMPILE_OPTIONS -O1)
