#pragma once

#include "app/mesh/mesh.h"

// A new mesh with every edge halved that often. Cells keep their types, and curved boundaries stay curved.
// Destroys the old one.
Mesh *mesh_refine_uniformly(Mesh *base, int times);
