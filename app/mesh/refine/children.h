// The blocks and the sets of cells and sides of a mesh whose cells have each been replaced by children.
#pragma once

#include "app/mesh/mesh.h"

typedef struct {
  const int *first; // [base cells + 1]: the children of each are numbered together
  // The sides of a child that lie on one side of its base cell, as bits.
  unsigned (*sides_on)(const void *context, int base_cell, int child, int base_side);
  const void *context;
} Children;

// Leaves the blocks' nodes and the cells' ids for the caller to fill.
void children_export(const Mesh *base, const Children *children, Mesh *mesh);
