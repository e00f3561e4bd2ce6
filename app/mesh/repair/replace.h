#pragma once

#include "app/mesh/repair/split.h"

// Puts the simplices in the place of their cells, in the blocks and in the sets. `counts` are those of split_cell().
// A cell's first simplex keeps its id. A block that keeps some quadrilaterals gets a block of triangles beside it, and
// a cell set by which its id and name select both.
void mesh_replace_split_cells(Mesh *mesh, Split *split, const int *counts);
