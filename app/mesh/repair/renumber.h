// Keeping the names of blocks and the members of sets right while cells are replaced.
#pragma once

#include "app/mesh/mesh.h"

// The new cells that stand for one old cell.
typedef struct {
  int first, count;
} CellRange;

// Adds a cell set by which the block's id and name will go on selecting its cells. `last_id` is the largest id in use.
void mesh_keep_block_as_set(Mesh *mesh, const MeshBlock *block, int64_t *last_id);
// Needs the new count of cells. `ranges` has an entry for each old cell.
void mesh_renumber_cell_sets(Mesh *mesh, const CellRange *ranges);
// Empties a set, so that it can be appended to, and returns what it held. The caller frees those members and sides.
MeshSet mesh_set_take(MeshSet *set);
