find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)

add_executable(
  heatfront
  arguments.cpp
  batch_arguments.cpp
  batch_command.cpp
  controller_arguments.cpp
  district_command.cpp
  example_arguments.cpp
  example_command.cpp
  heap.cpp
  main.cpp
  method_arguments.cpp
  model_commands.cpp
  options.cpp
  progress_bar.cpp
  run_arguments.cpp
  run_command.cpp
  run_job.cpp
  same_arguments.cpp
  scale_command.cpp
  slurm_arguments.cpp
  stop_signals.cpp
  wall_time.cpp)
heatfront_configure(heatfront)
target_compile_definitions(heatfront PRIVATE HEATFRONT_VERSION="${PROJECT_VERSION}")
# The program holds no logic, and optimizing its parser would only slow the build.
target_compile_options(heatfront PRIVATE -O1)
target_link_libraries(
  heatfront
  PRIVATE heatfront::building
          heatfront::cluster
          heatfront::district
          heatfront::examples
          heatfront::methods
          heatfront::output
          heatfront::report
          heatfront::run_folder
          heatfront::runtime
          heatfront::scripting
          CLI11::CLI11
          fmt::fmt)
set_target_properties(heatfront PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
