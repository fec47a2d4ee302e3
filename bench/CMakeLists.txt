find_package(benchmark REQUIRED)

add_executable(kernel_benchmark kernel_benchmark.cpp)
heatfront_configure(kernel_benchmark)
target_link_libraries(kernel_benchmark PRIVATE heatfront::examples benchmark::benchmark)

add_executable(step_benchmark step_benchmark.cpp)
heatfront_configure(step_benchmark)
target_link_libraries(step_benchmark PRIVATE heatfront::building benchmark::benchmark)

add_executable(core_benchmark core_benchmark.cpp)
heatfront_configure(core_benchmark)
target_link_libraries(core_benchmark PRIVATE benchmark::benchmark)
