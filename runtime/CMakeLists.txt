heatfront_library(runtime SOURCES exhaustion.cpp folder_lock.cpp modules.cpp PRIVATE ${CMAKE_DL_LIBS})
target_compile_definitions(heatfront_runtime PRIVATE HEATFRONT_BUILT_MODULES="${PROJECT_BINARY_DIR}")
