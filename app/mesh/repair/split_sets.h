// The node sets and side sets of a mesh whose cells are being split.
#pragma once

#include "app/mesh/repair/renumber.h"
#include "app/mesh/repair/split.h"

// A set of nodes stands for the outer sides and the cells that have all their corners in it, so it takes the nodes that
// those gain. Call it before the mesh changes.
void split_extend_node_sets(const Split *split, Mesh *mesh);
// `split` still reads the old cells, and `mesh` has the new ones. `counts` are those of split_cell().
void split_renumber_side_sets(Split *split, const int *counts, const CellRange *ranges, Mesh *mesh);
