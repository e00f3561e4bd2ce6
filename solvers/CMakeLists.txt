fissura_library(fissura_solvers PkgConfig::SLEPC PkgConfig::PETSC MPI::MPI_C metis)
target_compile_options(fissura_solvers PRIVATE -fopenmp-simd -fno-trapping-math)
