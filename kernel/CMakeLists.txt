find_package(fmt REQUIRED)
find_package(TBB REQUIRED)
# One shared library fewer to load when the program starts.
set(Boost_USE_STATIC_LIBS ON)
find_package(Boost REQUIRED COMPONENTS serialization)

heatfront_library(devs
  SOURCES devs/component.cpp devs/coupled.cpp devs/diagram.cpp devs/network.cpp devs/random.cpp devs/time.cpp
          devs/wiring.cpp
  PUBLIC Boost::serialization
  PRIVATE fmt::fmt)
find_path(RANDOM123_INCLUDE_DIR Random123/philox.h REQUIRED)
target_include_directories(heatfront_devs SYSTEM PRIVATE ${RANDOM123_INCLUDE_DIR})

heatfront_library(qss
  SOURCES qss/embedding.cpp qss/fuzzy.cpp qss/integrator.cpp qss/lti.cpp qss/roots.cpp qss/taylor.cpp
  PUBLIC heatfront::devs)

heatfront_library(sync
  SOURCES sync/checkpoint_file.cpp sync/checkpoint_folder.cpp sync/checkpoint_format_1.cpp
          sync/checkpoint_manifest.cpp sync/checkpoint_ports.cpp sync/checkpoints.cpp sync/simulation_state.cpp
          sync/snapshot_files.cpp
          sync/border.cpp sync/courier.cpp sync/exchange.cpp sync/promises.cpp
          sync/inbox.cpp sync/layout.cpp sync/options.cpp sync/pieces.cpp sync/simulation.cpp
          sync/snapshot.cpp
          sync/team.cpp sync/threads.cpp sync/tiles.cpp sync/time_warp.cpp sync/transport.cpp sync/worker.cpp
          sync/worker_faults.cpp sync/worker_footprints.cpp sync/worker_groups.cpp sync/worker_setup.cpp
  PUBLIC heatfront::devs
  PRIVATE fmt::fmt TBB::tbb)
find_path(XXHASH_INCLUDE_DIR xxhash.h REQUIRED)
target_include_directories(heatfront_sync SYSTEM PRIVATE ${XXHASH_INCLUDE_DIR})
# See sync/threads.hpp.
set_source_files_properties(sync/threads.cpp PROPERTIES COMPILE_OPTIONS -fno-sanitize=thread)
