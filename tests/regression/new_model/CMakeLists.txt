# The program and the registry's test, with the damage model, the postprocessor and the load that the manual lists.
set(page_file ${PROJECT_SOURCE_DIR}/docs/extending.md)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${page_file})
file(READ ${page_file} page)

# Takes the listing that defines a `type`, and the registry's line that starts with `macro`.
function(add_listing folder type macro)
  set(registry_file ${PROJECT_SOURCE_DIR}/${folder}/registry.def)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${registry_file})
  file(READ ${registry_file} registry)
  string(REGEX MATCH "```c\n([^`]*const ${type}[^`]*)```" listing "${page}")
  file(CONFIGURE OUTPUT ${type}.c CONTENT "@CMAKE_MATCH_1@" @ONLY)
  string(REGEX MATCH "${macro}\\([^\n]*" line "${page}")
  string(REPLACE "${line}" "" registry "${registry}") # a reader may have added it already
  file(CONFIGURE OUTPUT ${folder}/registry.def CONTENT "@registry@@line@\n" @ONLY)
  add_library(new_${type} OBJECT ${CMAKE_CURRENT_BINARY_DIR}/${type}.c ${PROJECT_SOURCE_DIR}/${folder}/registry.c)
  get_filename_component(library ${folder} NAME)
  target_link_libraries(new_${type} PUBLIC fissura_${library})
endfunction()

set(CMAKE_EXPORT_COMPILE_COMMANDS OFF) # or these sources would be linted twice
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
include_directories(BEFORE ${CMAKE_CURRENT_BINARY_DIR})

# The linker takes these objects before those of the library.
add_listing(kernels DamageModel DAMAGE_MODEL)
add_listing(app/postprocessors PostprocessorType POSTPROCESSOR)
add_listing(app/conditions ConditionType VOLUME_LOAD)
add_executable(new_model_fissura ${PROJECT_SOURCE_DIR}/app/main.c)
target_link_libraries(new_model_fissura PRIVATE new_DamageModel new_PostprocessorType new_ConditionType fissura_app)
add_executable(new_model_derivatives ${PROJECT_SOURCE_DIR}/tests/unit/kernels/test_registry.c)
target_link_libraries(new_model_derivatives PRIVATE new_DamageModel unit_harness)
