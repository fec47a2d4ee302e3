find_package(fmt REQUIRED)
find_package(Python3 REQUIRED COMPONENTS Interpreter)

set(generator ${PROJECT_SOURCE_DIR}/validation/feature_models.py)
set(models ${CMAKE_CURRENT_BINARY_DIR}/feature-models)
file(GLOB features CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/validation/features/*)
add_custom_command(
  OUTPUT ${models}/weather.epw
  COMMAND Python3::Interpreter -B ${generator} ${models}
  DEPENDS ${generator} ${features}
  COMMENT "Writing the feature models")

heatfront_test(
  input_parts
  SOURCES description.cpp parts_test.cpp untidy_model.cpp ../../building/random_building.cpp ${models}/weather.epw
  LIBRARIES heatfront::input_parts fmt::fmt)
target_compile_definitions(input_parts_test PRIVATE HEATFRONT_FEATURE_MODELS="${models}")
