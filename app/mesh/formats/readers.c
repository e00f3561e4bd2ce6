#include "app/mesh/formats/readers.h"

#include "app/mesh/formats/exodus/netcdf_file.h"

Mesh *mesh_read(const char *path, Location named_at, Diagnostics *diagnostics) {
  Bytes bytes;
  if (!mapped_file_open(path, named_at, &bytes, diagnostics)) return NULL;
  Mesh *mesh = (netcdf_recognises(bytes) ? mesh_read_exodus : mesh_read_gmsh)(path, bytes, diagnostics);
  mapped_file_close(bytes);
  return mesh;
}
