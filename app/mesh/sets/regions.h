// <Boundary> and <Block>: sets that the input file defines by where they are.
#pragma once

#include "app/input/input.h"
#include "app/mesh/mesh.h"

extern const InputType boundary_region_type, block_region_type;

// Adds the item's set to the mesh, or adds an error.
void mesh_add_region(Mesh *mesh, const InputItem *item, Diagnostics *diagnostics);
