find_package(fmt REQUIRED)
set(MPI_CXX_SKIP_MPICXX ON)
find_package(MPI REQUIRED COMPONENTS CXX)

add_library(heatfront_mpi MODULE mpi_transport.cpp)
heatfront_configure(heatfront_mpi)
target_link_libraries(heatfront_mpi PRIVATE MPI::MPI_CXX)
set_target_properties(heatfront_mpi PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
install(TARGETS heatfront_mpi LIBRARY DESTINATION lib/heatfront)

heatfront_library(cluster
  SOURCES job.cpp plan.cpp prediction.cpp scaling.cpp scaling_report.cpp
  PUBLIC heatfront::partitioner heatfront::sync
  PRIVATE fmt::fmt ${CMAKE_DL_LIBS})
target_compile_definitions(heatfront_cluster PRIVATE HEATFRONT_MPI_MODULE="$<TARGET_FILE:heatfront_mpi>")
add_dependencies(heatfront_cluster heatfront_mpi)
