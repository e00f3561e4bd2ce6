#include "app/mesh/formats/readers.h"

#include <stdlib.h>

#include "app/mesh/formats/exodus/netcdf_file.h"
#include "app/mesh/formats/foreign.h"

// Enough of a text to tell its format.
enum { HEAD_SIZE = 1 << 16 };

// A deck has a line that starts with a star before any that starts with Gmsh's dollar. A title may come first.
static bool is_abaqus(Bytes bytes) {
  if (bytes.size > HEAD_SIZE) bytes.size = HEAD_SIZE;
  char *converted = bytes_as_utf8(&bytes), first = 0;
  bool line_starts = true;
  for (size_t i = 0; i < bytes.size && !first && bytes.data[i]; i++) {
    const char c = bytes.data[i];
    if (line_starts && (c == '*' || c == '$')) first = c;
    line_starts = c == '\n' || c == '\r' || (line_starts && (c == ' ' || c == '\t'));
  }
  free(converted);
  return first == '*';
}

Mesh *mesh_read(const char *path, Location named_at, Diagnostics *diagnostics) {
  Bytes bytes;
  if (!mapped_file_open(path, named_at, &bytes, diagnostics)) return NULL;
  Mesh *(*read)(const char *, Bytes, Diagnostics *) = netcdf_recognises(bytes) ? mesh_read_exodus
                                                      : is_abaqus(bytes)       ? mesh_read_abaqus
                                                                               : mesh_read_gmsh;
  Mesh *mesh = refuse_foreign_format(path, bytes, diagnostics) ? NULL : read(path, bytes, diagnostics);
  mapped_file_close(bytes);
  return mesh;
}
