fissura_library(fissura_output fissura_model exodus ${NETCDF_LIBRARY})
