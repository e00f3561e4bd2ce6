#pragma once

#include "app/mesh/mesh.h"

// Gives each node that a split added the mean of its parents, in `width` values a node.
void mesh_fill_centres(const Mesh *mesh, int width, double *values);
// The same for those from node `first` on only.
void mesh_fill_centres_from(const Mesh *mesh, int first, int width, double *values);
