# Meshes are read through NetCDF itself, which tells an array's size before it fills a buffer; Exodus trusts the file.
fissura_library(fissura_mesh fissura_input fissura_support exodus)
add_subdirectory(parallel)
