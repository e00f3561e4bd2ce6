#include <stdio.h>

#include "app/mesh/formats/exodus/exodus_fields.h"
#include "app/mesh/formats/readers.h"
#include "tests/unit/mesh/fuzz/promises.h"

// In the working folder, since NetCDF reads from a file.
static const char *const path = "fuzz_input.e";

static void read_last_field(const Mesh *mesh, Diagnostics *diagnostics) {
  const Location where = {"fuzz.xml", 1};
  ExodusFields *fields = exodus_fields_open(path, mesh, where, diagnostics);
  if (!fields) return;
  int count = 0;
  exodus_fields_times(fields, &count);
  double *values = NEW(double, mesh->node_count);
  exodus_fields_read(fields, "heat", count - 1, values, where, diagnostics);
  free(values);
  exodus_fields_close(fields);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  remove(path); // overwriting in place makes some file systems wait for the disk
  FILE *file = fopen(path, "wb");
  promise(file && fwrite(data, 1, size, file) == size && fclose(file) == 0);
  Diagnostics diagnostics = {0};
  Mesh *mesh = mesh_read_exodus(path, (Bytes){(const char *)data, size}, &diagnostics);
  check_outcome(mesh, &diagnostics);
  if (mesh) read_last_field(mesh, &diagnostics);
  mesh_destroy(mesh);
  diagnostics_clear(&diagnostics);
  return 0;
}
