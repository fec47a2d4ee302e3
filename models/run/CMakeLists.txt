# It takes only the interface of sinks from models/output, so a program without files needs no writer.
heatfront_library(
  run
  SOURCES by_method.cpp
          checkpointer.cpp
          crossings.cpp
          division.cpp
          driver.cpp
          earlier_checkpoints.cpp
          earlier_identities.cpp
          first_rank_sink.cpp
          holding.cpp
          period_run.cpp
          placement.cpp
          rebalancer.cpp
          run_input.cpp
          scaling.cpp
  PUBLIC heatfront::zones
  PRIVATE heatfront::cluster heatfront::input_parts heatfront::runtime fmt::fmt)

# The zones with their driver, and `building::simulate`.
heatfront_library(building SOURCES simulate.cpp PUBLIC heatfront::run)

heatfront_library(
  run_folder
  SOURCES folder_run.cpp forecast/forecast.cpp forecast/forecast_text.cpp forecast/profile.cpp
  PUBLIC heatfront::output heatfront::run
  PRIVATE heatfront::partitioner heatfront::runtime fmt::fmt)
