#pragma once

#include "app/mesh/mesh.h"

// Gives each node that a split added at a cell's centre the mean of that cell's corners, in `width` values a node.
void mesh_fill_centres(const Mesh *mesh, int width, double *values);
