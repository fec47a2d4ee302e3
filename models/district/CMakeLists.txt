find_package(Boost REQUIRED)
find_package(nlohmann_json REQUIRED)
find_library(CLIPPER_LIBRARY polyclipping REQUIRED)
find_library(XXHASH_LIBRARY NAMES libxxhash.a xxhash REQUIRED)

add_subdirectory(../input/district input)

heatfront_library(
  district
  SOURCES batch.cpp
          batch_results.cpp
          batch_summary.cpp
          block_index.cpp
          building_job.cpp
          city.cpp
          district_fabric.cpp
          district_model.cpp
          footprint_input.cpp
          geometry/floor_plan.cpp
          geometry/shape.cpp
          geometry/surroundings.cpp
          idf_fabric.cpp
          idf_writer.cpp
          idf_zones.cpp
          journal.cpp
          massing.cpp
          outline.cpp
          overlaps.cpp
          party_walls.cpp
          record.cpp
          same_batch.cpp
          submission.cpp
  PUBLIC heatfront::building heatfront::district_input heatfront::farm
  PRIVATE heatfront::cluster heatfront::output heatfront::report heatfront::runtime Boost::headers fmt::fmt
          nlohmann_json::nlohmann_json ${XXHASH_LIBRARY})
target_compile_definitions(heatfront_district PRIVATE HEATFRONT_VERSION="${PROJECT_VERSION}")
heatfront_module(clipper FOR district SOURCES geometry/clipping.cpp PRIVATE ${CLIPPER_LIBRARY})
