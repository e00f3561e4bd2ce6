// Meshes from files. Each reader returns NULL after adding an error.
#pragma once

#include "app/mesh/formats/mapped_file.h"
#include "app/mesh/mesh.h"

// Tells the format from the contents. A file that cannot be opened is reported at `named_at`.
Mesh *mesh_read(const char *path, Location named_at, Diagnostics *diagnostics);

// `bytes` are the contents of the file at `path`.
Mesh *mesh_read_gmsh(const char *path, Bytes bytes, Diagnostics *diagnostics);
Mesh *mesh_read_exodus(const char *path, Bytes bytes, Diagnostics *diagnostics);
Mesh *mesh_read_abaqus(const char *path, Bytes bytes, Diagnostics *diagnostics);
