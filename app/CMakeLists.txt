add_subdirectory(assembly) # first, so that the rest compiles while its integrator does
foreach(folder support input process mesh domain materials conditions postprocessors model review output stepping)
  add_subdirectory(${folder})
endforeach()
fissura_library(fissura_app fissura_stepping)

add_executable(fissura main.c)
target_link_libraries(fissura PRIVATE fissura_app)
