# CTest asks the runner for the cases each time it starts, so a new case needs no new configuration.
configure_file(${PROJECT_SOURCE_DIR}/tools/cmake/find_cases.cmake.in find_cases.cmake @ONLY)
set_property(DIRECTORY PROPERTY TEST_INCLUDE_FILES ${CMAKE_CURRENT_BINARY_DIR}/find_cases.cmake)

add_subdirectory(new_model ${PROJECT_BINARY_DIR}/tests/new_model)
add_subdirectory(rebuild ${PROJECT_BINARY_DIR}/tests/rebuild)
