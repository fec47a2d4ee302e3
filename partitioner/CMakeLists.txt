find_path(METIS_INCLUDE_DIR metis.h REQUIRED)
find_library(METIS_LIBRARY metis REQUIRED)

heatfront_library(partitioner
  SOURCES balance.cpp blocks.cpp diffusion.cpp groups.cpp metis.cpp partition.cpp quality.cpp
  PRIVATE ${METIS_LIBRARY})
target_include_directories(heatfront_partitioner SYSTEM PRIVATE ${METIS_INCLUDE_DIR})
