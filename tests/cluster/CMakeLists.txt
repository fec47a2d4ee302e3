add_executable(cluster_driver driver.cpp)
heatfront_configure(cluster_driver)
target_link_libraries(cluster_driver PRIVATE heatfront::cluster heatfront_random_model)

add_executable(cluster_messages messages.cpp)
heatfront_configure(cluster_messages)
target_link_libraries(cluster_messages PRIVATE heatfront::cluster)

heatfront_test(cluster SOURCES plan_test.cpp ranks_test.cpp LIBRARIES heatfront::examples)
target_compile_definitions(cluster_test PRIVATE HEATFRONT_DRIVER="$<TARGET_FILE:cluster_driver>"
                                                HEATFRONT_MESSAGES="$<TARGET_FILE:cluster_messages>"
                                                HEATFRONT_EXAMPLES="$<TARGET_FILE_DIR:first_model>"
                                                HEATFRONT_MPIRUN="${MPIEXEC_EXECUTABLE}")
add_dependencies(cluster_test cluster_driver cluster_messages first_model first_model_on_ranks)
