#include <stdio.h>
#include <string.h>

#include "app/mesh/formats/readers.h"
#include "tests/unit/mesh/fuzz/promises.h"

// What follows a form feed becomes the file more.inp, for the deck to include.
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  if (memchr(data, '/', size) || memchr(data, '\\', size)) return 0; // so that includes stay in the working folder
  const uint8_t *feed = memchr(data, '\f', size);
  const size_t first = feed ? (size_t)(feed - data) : size;
  remove("more.inp");
  FILE *file = feed ? fopen("more.inp", "wb") : NULL;
  promise(!feed || (file && fwrite(feed, 1, size - first, file) == size - first && fclose(file) == 0));
  Diagnostics diagnostics = {0};
  Mesh *mesh = mesh_read_abaqus("fuzz.inp", (Bytes){(const char *)data, first}, &diagnostics);
  check_outcome(mesh, &diagnostics);
  mesh_destroy(mesh);
  diagnostics_clear(&diagnostics);
  return 0;
}
