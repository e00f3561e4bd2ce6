// Which node sets take a new node. It is not enough that its parents are members: an edge that cuts a corner has both
// ends on the boundary.
#pragma once

#include <stdbool.h>

#include "app/mesh/mesh.h"

typedef struct SetRules SetRules;

SetRules *set_rules_create(const Mesh *mesh);
void set_rules_destroy(SetRules *rules);

// Adds the node to those of the sets, which stand for the mesh's node sets, that take it. `carrier` is the edge, the
// side or the cell of that mesh that the node lies inside.
void set_rules_apply(const SetRules *rules, const MeshCorners *carrier, int node, MeshSets *sets);
