// Cells that have the same nodes, in whatever order.
#pragma once

#include "app/mesh/mesh.h"

// Gives each cell of consecutive blocks the number of the first cell with its nodes, which may be its own. Returns how
// many are not the first.
int blocks_find_repeats(const MeshBlock *blocks, int block_count, int *original);
