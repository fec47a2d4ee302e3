heatfront_library(
  building_solar
  SOURCES exposure.cpp
          group_table.cpp
          in_whole.cpp
          interior.cpp
          light_groups.cpp
          room_beams.cpp
          shade_positions.cpp
          solar_model.cpp
          solar_warnings.cpp
          sunlight.cpp
          sunlit_family.cpp
          surface_sunlight.cpp
          table_budget.cpp
          whole_solar.cpp
          window_designs.cpp
          windows.cpp
          zone_solar.cpp
  PUBLIC heatfront::input heatfront::sync
  PRIVATE heatfront::physics heatfront::solar_physics fmt::fmt)
