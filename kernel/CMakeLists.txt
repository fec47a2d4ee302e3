find_package(fmt REQUIRED)
find_package(TBB REQUIRED)
# One shared library fewer to load when the program starts.
set(Boost_USE_STATIC_LIBS ON)
find_package(Boost REQUIRED COMPONENTS serialization)

heatfront_library(devs
  SOURCES devs/component.cpp devs/coupled.cpp devs/network.cpp devs/time.cpp devs/wiring.cpp
  PUBLIC Boost::serialization
  PRIVATE fmt::fmt)

heatfront_library(sync
  SOURCES sync/checkpoint_file.cpp sync/checkpoints.cpp
          sync/exchange.cpp sync/inbox.cpp sync/layout.cpp sync/options.cpp sync/simulation.cpp sync/team.cpp
          sync/threads.cpp sync/time_warp.cpp sync/transport.cpp sync/worker.cpp 
          sync/worker_faults.cpp sync/worker_groups.cpp sync/worker_setup.cpp
  PUBLIC heatfront::devs
  PRIVATE fmt::fmt TBB::tbb)
# See sync/threads.hpp.
set_source_files_properties(sync/threads.cpp PROPERTIES COMPILE_OPTIONS -fno-sanitize=thread)
