#include "app/mesh/formats/readers.h"
#include "tests/unit/mesh/fuzz/promises.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  Diagnostics diagnostics = {0};
  Mesh *mesh = mesh_read_gmsh("fuzz.msh", (Bytes){(const char *)data, size}, &diagnostics);
  check_outcome(mesh, &diagnostics);
  mesh_destroy(mesh);
  diagnostics_clear(&diagnostics);
  return 0;
}
