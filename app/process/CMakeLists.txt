fissura_library(fissura_process fissura_input PkgConfig::PETSC MPI::MPI_C ${CMAKE_DL_LIBS})
