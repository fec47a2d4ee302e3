heatfront_test(api SOURCES api_test.cpp LIBRARIES heatfront::heatfront heatfront::devs heatfront::input)

if(HEATFRONT_INSTALL AND NOT HEATFRONT_SANITIZE)
  find_package(Python3 REQUIRED COMPONENTS Interpreter)
  foreach(suite Package Fetched)
    add_test(NAME Installed.${suite} COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/installed_test.py
                                             ${PROJECT_BINARY_DIR} ${suite})
    set_tests_properties(Installed.${suite} PROPERTIES LABELS installed TIMEOUT 900)
  endforeach()
endif()
