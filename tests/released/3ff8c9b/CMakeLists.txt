# A user's project, written against this release. See ../README.md.
cmake_minimum_required(VERSION 3.25)
project(released CXX)

set(program_folder ${PROJECT_SOURCE_DIR}/programs)
find_path(LUA_INCLUDE_DIR lua.h PATH_SUFFIXES lua5.4 REQUIRED)

# Each program has a folder of its own, so that it sees only the packages that its components find.
function(program name)
  cmake_parse_arguments(arg "" "SOURCE" "COMPONENTS" ${ARGN})
  list(TRANSFORM arg_COMPONENTS PREPEND heatfront:: OUTPUT_VARIABLE targets)
  list(JOIN arg_COMPONENTS " " components)
  list(JOIN targets " " targets)
  file(CONFIGURE OUTPUT ${name}/CMakeLists.txt @ONLY CONTENT [[
    find_package(heatfront 0.1 REQUIRED COMPONENTS @components@)
    add_executable(@name@ "@arg_SOURCE@")
    target_link_libraries(@name@ PRIVATE @targets@)
  ]])
  add_subdirectory(${PROJECT_BINARY_DIR}/${name} ${PROJECT_BINARY_DIR}/${name}/build)
endfunction()

set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
program(study SOURCE ${program_folder}/study.cc COMPONENTS heatfront)
program(first_model SOURCE ${program_folder}/first_model.cc COMPONENTS kernel)
program(kernel_snippets SOURCE ${program_folder}/kernel_snippets.cc COMPONENTS kernel)
program(first_model_on_ranks SOURCE ${program_folder}/first_model_on_ranks.cc COMPONENTS cluster)
program(night_cooling SOURCE ${program_folder}/night_cooling.cc COMPONENTS building output)

# The names are compiled once. For each component, the linker keeps only the uses of that one's headers.
foreach(component IN ITEMS
        building building_solar cluster devs district district_input examples farm figure heatfront
        input methods output partitioner physics qss report runtime scripting solar_physics sync)
  program(only_${component} SOURCE $<TARGET_OBJECTS:names> COMPONENTS ${component})
  set_target_properties(only_${component} PROPERTIES LINKER_LANGUAGE CXX)
  target_link_options(only_${component} PRIVATE -Wl,--gc-sections -Wl,--require-defined=use_${component})
endforeach()

find_package(heatfront 0.1 REQUIRED)
add_library(names OBJECT names.cc)
target_link_libraries(names PRIVATE heatfront::heatfront)
target_include_directories(names PRIVATE ${LUA_INCLUDE_DIR})
target_compile_options(names PRIVATE -w -ffunction-sections -fdata-sections)
