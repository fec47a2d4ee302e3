# Only Highway's headers are used: see faces/face_kernel.cpp.
find_path(HIGHWAY_INCLUDE_DIR hwy/highway.h REQUIRED)

add_subdirectory(solar)

heatfront_library(
  zones
  SOURCES building_model.cpp
          climate.cpp
          controlled_group.cpp
          faces/face_kernel.cpp
          faces/faces.cpp
          faces/radiant_groups.cpp
          faces/shared_tables.cpp
          faces/wall_library.cpp
          preparation.cpp
          probing/components/air_flows.cpp
          probing/components/gains.cpp
          probing/components/ideal_system.cpp
          probing/components/schedules.cpp
          probing/components/site.cpp
          probing/components/surfaces.cpp
          probing/components/windows.cpp
          probing/components/zone_air.cpp
          probing/declarations.cpp
          probing/probe_table.cpp
          probing/reader.cpp
          probing/site_probes.cpp
          probing/zone_probes.cpp
          scene.cpp
          simulate.cpp
          site_tables.cpp
          topology.cpp
          warm_up.cpp
          zone/air_balance.cpp
          zone/air_exchange.cpp
          zone/arrangement.cpp
          zone/envelope.cpp
          zone/face_layout.cpp
          zone/gains.cpp
          zone/ideal_system.cpp
          zone/limited_flow.cpp
          zone/orders.cpp
          zone/radiant_network.cpp
          zone/schedule_slots.cpp
          zone/step_choice.cpp
          zone/stored_zone.cpp
          zone/zone.cpp
          zone/zone_events.cpp
          zone_group.cpp
  PUBLIC heatfront::building_solar heatfront::input heatfront::physics heatfront::sync
  PRIVATE fmt::fmt)
target_include_directories(heatfront_zones SYSTEM PRIVATE ${HIGHWAY_INCLUDE_DIR})
# It includes itself, once for each instruction set.
set_source_files_properties(faces/face_kernel.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
