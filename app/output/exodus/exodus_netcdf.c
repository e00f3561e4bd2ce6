#include "app/output/exodus/exodus_netcdf.h"

#include <netcdf.h>

bool exodus_reserve_header(int exodus, size_t size) {
  enum { ALIGNMENT = 4 };
  return nc_redef(exodus) == NC_NOERR && nc__enddef(exodus, size, ALIGNMENT, 0, ALIGNMENT) == NC_NOERR;
}

// NetCDF hands out the lowest free id, so the file keeps the one by which Exodus knows it.
bool exodus_stop_sharing(int exodus, const char *path) {
  int reopened = -1, earlier_fill = 0;
  if (nc_close(exodus) != NC_NOERR || nc_open(path, NC_WRITE, &reopened) != NC_NOERR) return false;
  if (reopened == exodus && nc_set_fill(exodus, NC_NOFILL, &earlier_fill) == NC_NOERR) return true;
  nc_close(reopened);
  return false;
}
