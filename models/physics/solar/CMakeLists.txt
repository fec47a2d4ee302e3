heatfront_library(
  solar_physics
  SOURCES convex.cpp
          gas_gap.cpp
          glazing_optics.cpp
          joining.cpp
          outline.cpp
          pane_optics.cpp
          projection.cpp
          ray_scene.cpp
          shading_device.cpp
          shadows.cpp
          skyline.cpp
          solar_spectrum.cpp
          sun.cpp
          sun_patches.cpp
          window_heat.cpp
          window_optics.cpp)
