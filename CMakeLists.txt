cmake_minimum_required(VERSION 3.18)
project(Fissura VERSION 0.1.0 LANGUAGES C DESCRIPTION "Phase-field fracture of brittle parts")

option(FISSURA_WERROR "Treat compiler warnings as errors" OFF)
option(FISSURA_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)
option(FISSURA_FUZZ "Build the libFuzzer programs, with clang and the sanitizers" OFF)
option(BUILD_TESTING "Build the tests" ON)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
set(CMAKE_INSTALL_RPATH_USE_LINK_PATH ON) # an installed program keeps to the PETSc it was built with

include_directories(${PROJECT_SOURCE_DIR})
add_compile_definitions(_XOPEN_SOURCE=700 FISSURA_VERSION="${PROJECT_VERSION}")
add_compile_options(-Wall -Wextra -Wno-missing-field-initializers -Wshadow -Wstrict-prototypes -Wmissing-prototypes -fno-math-errno -ffp-contract=fast)
if(APPLE) # where _XOPEN_SOURCE hides all that POSIX lacks, such as ru_maxrss
  add_compile_definitions(_DARWIN_C_SOURCE)
endif()
if(CMAKE_C_COMPILER_ID MATCHES "Clang")
  # A loop that stays scalar is no fault. Older Clangs export the dispatcher of a static function, so those of two
  # files would clash.
  add_compile_options(-Wno-pass-failed $<$<VERSION_GREATER_EQUAL:$<C_COMPILER_VERSION>,14>:-funique-internal-linkage-names>)
endif()
if(FISSURA_WERROR)
  add_compile_options(-Werror)
endif()
if(FISSURA_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()
if(FISSURA_SANITIZE OR FISSURA_FUZZ)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer -g)
  add_compile_definitions(FISSURA_NO_DISPATCH) # the dispatchers would run before the sanitizers start
  add_link_options(-fsanitize=address,undefined)
endif()

# A library is every C file but main.c in and under its folder, so a new file needs no line here. A subfolder with a
# CMakeLists.txt is a library of its own.
function(fissura_library name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.c)
  file(GLOB others RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */CMakeLists.txt)
  list(TRANSFORM others REPLACE "CMakeLists.txt$" "")
  foreach(excluded ${others} "main\\.c$")
    list(FILTER sources EXCLUDE REGEX "^${excluded}")
  endforeach()
  add_library(${name} STATIC ${sources})
  target_link_libraries(${name} PUBLIC ${ARGN} m)
endfunction()

include(GNUInstallDirs)
include(tools/cmake/dependencies.cmake)
add_subdirectory(app) # first, since Ninja compiles in this order and the slowest file is there
add_subdirectory(kernels)
add_subdirectory(solvers)
add_subdirectory(tools)
include(tools/cmake/install.cmake)
if(BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests/unit)
  add_subdirectory(tests/regression)
endif()
if(BUILD_TESTING OR FISSURA_FUZZ)
  include(tools/cmake/fuzz.cmake)
endif()
