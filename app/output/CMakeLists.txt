fissura_library(fissura_output fissura_review exodus ${NETCDF_LIBRARY})
