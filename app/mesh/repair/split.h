// The simplices that fill a cell and have the nodes that hang on it among their corners.
#pragma once

#include "app/mesh/repair/lines.h"
#include "app/mesh/repair/polygon.h"

typedef struct {
  int nodes[4]; // three in 2D
} Simplex;

// What was found, and the split so far. The rest starts zeroed.
typedef struct {
  const Mesh *mesh;
  const Surface *surface;
  const Covers *covers;
  const Lines *lines;
  bool everywhere; // quadrilaterals are split even where no node hangs
  int simplex_count, centre_count;
  Simplex *simplices;
  MeshCorners *centres; // their nodes follow the mesh's
  Triangles skin;       // scratch
} Split;

// Adds the simplices of a cell and returns their count: 0 if the cell can stay, and -1 if it cannot be split.
int split_cell(Split *split, const MeshBlock *block, int cell);
// The same for every cell. Returns what went wrong, which the caller frees, or NULL.
char *split_cells(Split *split, int *counts);
// Leaves the pieces of a cell's side in `skin`, facing outwards. In 2D each has only two nodes.
void split_side(Split *split, int cell, int side);
void split_destroy(Split *split);
