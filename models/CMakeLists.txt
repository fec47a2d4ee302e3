find_package(fmt REQUIRED)

add_subdirectory(input)
add_subdirectory(physics)
add_subdirectory(building)
add_subdirectory(output)
add_subdirectory(examples)
