find_package(fmt REQUIRED)
set(MPI_CXX_SKIP_MPICXX ON)
find_package(MPI REQUIRED COMPONENTS CXX)

heatfront_library(cluster
  SOURCES agreement.cpp job.cpp plan.cpp prediction.cpp scaling.cpp scaling_report.cpp
  PUBLIC heatfront::partitioner heatfront::sync
  PRIVATE fmt::fmt heatfront::runtime)
# A program exports no symbols, so the module has its own copy of the interface that it implements.
heatfront_module(mpi FOR cluster SOURCES host_bells.cpp mpi_transport.cpp ../kernel/sync/transport.cpp
                 PRIVATE fmt::fmt MPI::MPI_CXX)

find_package(Threads REQUIRED)
heatfront_library(farm
  SOURCES farm.cpp slurm.cpp worker_process.cpp
  PUBLIC heatfront::sync
  PRIVATE fmt::fmt Threads::Threads)
