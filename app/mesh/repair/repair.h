// Faults of connection that would give a wrong load in silence. Every mesh from a file is checked, in linear time.
#pragma once

#include "app/mesh/mesh.h"
#include "app/support/diagnostics.h"

// Keeps the first of several cells on the same nodes. A block that loses cells lives on as a cell set of its id and
// name, which selects the cells that were kept in their place.
void mesh_remove_stacked_cells(Mesh *mesh, Location file, Diagnostics *diagnostics);
// Says that `count` cells were left out, for a reader that had to do so itself. The ids are of one pair.
void mesh_note_stacked_cells(int count, int64_t removed, int64_t kept, Location file, Diagnostics *diagnostics);

// Splits the cells on whose sides nodes hang into simplices that have those nodes as corners. In 3D every other
// hexahedron and wedge must then be split too. Needs cells of positive Jacobian. Returns false after adding an error.
bool mesh_tie_hanging_nodes(Mesh *mesh, Location file, Diagnostics *diagnostics);
// Splits every cell of another type into triangles or tetrahedra, and says so. Returns false after adding an error.
bool mesh_split_into_simplices(Mesh *mesh, Location where, Diagnostics *diagnostics);
