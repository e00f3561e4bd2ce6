// The header of a classic NetCDF file (CDF-1, 2 or 5), checked before the library sees it: the library allocates what
// the header's counts ask for, and reads a truncated file as zeros.
#pragma once

#include "app/mesh/formats/mapped_file.h"

typedef enum { HEADER_SOUND, HEADER_DAMAGED, HEADER_TRUNCATED } HeaderVerdict;

HeaderVerdict netcdf_check_header(Bytes bytes);
