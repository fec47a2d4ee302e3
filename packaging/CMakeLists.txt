# What `cmake --install` and the Debian package hold beside the libraries, which install themselves.
include(CMakePackageConfigHelpers)

set(folders kernel)
if(NOT HEATFRONT_KERNEL_ONLY)
  list(APPEND folders cluster models partitioner runtime)
endif()
foreach(folder IN LISTS folders)
  file(GLOB_RECURSE headers CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/${folder}/*.hpp)
  foreach(header IN LISTS headers)
    cmake_path(GET header PARENT_PATH parent)
    install(FILES ${PROJECT_SOURCE_DIR}/${header} DESTINATION include/heatfront/${parent})
  endforeach()
endforeach()

install(EXPORT heatfront NAMESPACE heatfront:: FILE heatfront-targets.cmake DESTINATION lib/cmake/heatfront)
write_basic_package_version_file(heatfront-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES heatfront-config.cmake ${CMAKE_CURRENT_BINARY_DIR}/heatfront-config-version.cmake
        DESTINATION lib/cmake/heatfront)

if(HEATFRONT_KERNEL_ONLY)
  install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION share/doc/heatfront RENAME copyright)
  return()
endif()

install(TARGETS heatfront RUNTIME DESTINATION bin)

# Which files the pages link to is known only to the script, so it runs in every build.
find_package(Python3 REQUIRED COMPONENTS Interpreter)
set(pages ${CMAKE_CURRENT_BINARY_DIR}/pages)
add_custom_target(
  heatfront_pages ALL
  COMMAND ${CMAKE_COMMAND} -E rm -rf ${pages}
  COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/pages.py ${pages}
  COMMENT "Writing the manual as it is installed")
add_dependencies(heatfront_product heatfront_pages)
install(DIRECTORY ${pages}/ DESTINATION share/doc/heatfront)

# The program holds code of these Debian packages, so their notices go with it.
file(READ ${PROJECT_SOURCE_DIR}/LICENSE notices)
file(STRINGS built-in-packages.txt built_in REGEX "^[^#]")
foreach(package IN LISTS built_in)
  if(EXISTS /usr/share/doc/${package}/copyright)
    file(READ /usr/share/doc/${package}/copyright notice)
    string(APPEND notices "\n\n======== Built with ${package}\n\n${notice}")
  endif()
endforeach()
file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/copyright "${notices}")
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/copyright DESTINATION share/doc/heatfront)

set(manual ${CMAKE_CURRENT_BINARY_DIR}/manual)
add_custom_command(
  OUTPUT ${manual}/heatfront.1.gz ${manual}/heatfront ${manual}/_heatfront
  COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/manual.py $<TARGET_FILE:heatfront> ${manual}
  DEPENDS heatfront manual.py heatfront.1.in completion.bash.in
  COMMENT "Writing the man page and the shells' completion from --help")
add_custom_target(heatfront_manual ALL DEPENDS ${manual}/heatfront.1.gz)
add_dependencies(heatfront_product heatfront_manual)
install(FILES ${manual}/heatfront.1.gz DESTINATION share/man/man1)
install(FILES ${manual}/heatfront DESTINATION share/bash-completion/completions)
install(FILES ${manual}/_heatfront DESTINATION share/zsh/vendor-completions)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR})
set(CPACK_OUTPUT_CONFIG_FILE ${PROJECT_BINARY_DIR}/CPackConfig.cmake)
set(CPACK_PACKAGE_NAME heatfront)
set(CPACK_PACKAGE_VERSION ${PROJECT_VERSION})
set(CPACK_PACKAGE_CONTACT "The heatfront contributors" CACHE STRING "The package's maintainer, as Name <address>")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "${PROJECT_DESCRIPTION}")
set(CPACK_PACKAGE_DESCRIPTION
    "heatfront reads an EnergyPlus model and a weather file, and gives hourly zone\n\
temperatures and loads, on one core, on threads or on MPI ranks. The package\n\
holds the program, and static C++ libraries for CMake's find_package.")
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE
                                                WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# For runs on ranks, and for linking heatfront::heatfront or heatfront::kernel.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS
    "openmpi-bin, libboost-serialization-dev, libfmt-dev, libmetis-dev, libre2-dev, libsqlite3-dev, libtbb-dev")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "bash-completion, cmake, slurm-client")
include(CPack)
