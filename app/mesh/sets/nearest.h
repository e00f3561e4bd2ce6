// The node or the cell that a point stands for. Of several that are equally near, the first.
#pragma once

#include <stdbool.h>

#include "app/mesh/mesh.h"

typedef struct {
  int index;
  double point[3]; // the node, or the cell's centre
  bool close;      // within about half a cell, which every point inside the mesh is
} Nearest;

// Among the nodes of cells.
Nearest mesh_nearest_node(const Mesh *mesh, const double point[3]);
// The cell that holds the point, or else the one that it is least outside.
Nearest mesh_nearest_cell(const Mesh *mesh, const double point[3]);
