find_package(Eigen3 REQUIRED NO_MODULE)

heatfront_library(
  physics
  SOURCES air.cpp convection.cpp face_groups.cpp longwave.cpp modal_wall.cpp slab.cpp
  PRIVATE Eigen3::Eigen)

add_subdirectory(solar)
