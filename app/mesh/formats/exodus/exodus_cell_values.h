// One value for each cell, from an Exodus II file on the same mesh.
#pragma once

#include "app/mesh/mesh.h"
#include "app/support/diagnostics.h"

// Reads an element variable, or else the cells' means of a nodal one. Elements are paired with cells by their nodes. A
// negative step counts back from the end. Cells have NaN where the file has no value. The caller frees the values.
double *exodus_cell_values(const char *path, const char *variable, int step, const Mesh *mesh, Location where,
                           Diagnostics *diagnostics);
