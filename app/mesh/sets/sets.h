// Building the sets of a mesh.
#pragma once

#include <stdbool.h>

#include "app/mesh/mesh.h"

// Adds an empty set. The pointer holds until the next set is added. `sets` must have been filled by this function only.
MeshSet *mesh_sets_add(MeshSets *sets, int64_t id, const char *name);
// Adds the set of the indices whose flag is not zero.
void mesh_sets_add_flagged(MeshSets *sets, int64_t id, const char *name, const unsigned char *flags, int count);
// Adds the side set that one mask per cell describes, unless it would be empty.
void mesh_sets_add_sides(MeshSets *sets, int64_t id, const char *name, const unsigned char *masks, int cell_count);

// For a set that mesh_sets_add() made.
void mesh_set_append(MeshSet *set, int member);
void mesh_set_append_side(MeshSet *set, int cell, int side);

bool mesh_sets_have_id(const MeshSets *sets, int64_t id);
// The largest id of any block or set, or 0. Ids above it are free.
int64_t mesh_largest_id(const Mesh *mesh);
