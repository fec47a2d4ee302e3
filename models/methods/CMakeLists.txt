# The archives keep the program from loading eight more shared libraries at every start.
set(solver_archives)
foreach(name sundials_cvode sundials_sunlinsolklu klu amd colamd btf suitesparseconfig)
  find_library(HEATFRONT_ARCHIVE_${name} NAMES lib${name}.a ${name} REQUIRED)
  list(APPEND solver_archives ${HEATFRONT_ARCHIVE_${name}})
endforeach()
find_path(SUNDIALS_INCLUDE_DIR cvode/cvode.h REQUIRED)
find_path(KLU_INCLUDE_DIR klu.h PATH_SUFFIXES suitesparse REQUIRED)

heatfront_library(
  methods
  SOURCES cvode/cvode.cpp
          cvode/finite_volumes.cpp
          cvode/stiff_integrator.cpp
          network/exposure.cpp
          network/fabric.cpp
          network/radiosity.cpp
          network/spans.cpp
          network/view_factors.cpp
          network/zone_air.cpp
          solver.cpp
          sst/front.cpp
          sst/global_balance.cpp
          sst/quantized_air.cpp
          sst/sst.cpp
          sst/transfer_function.cpp
          sst/walls.cpp
          sst_building.cpp
  PUBLIC heatfront::building heatfront::figure
  PRIVATE fmt::fmt ${solver_archives})
target_include_directories(heatfront_methods SYSTEM PRIVATE ${SUNDIALS_INCLUDE_DIR} ${KLU_INCLUDE_DIR})
