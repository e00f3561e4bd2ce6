// Loops of nodes: a cell of 2D or a side of 3D, with the nodes that hang on its edges.
#pragma once

#include <stdbool.h>

#include "app/mesh/mesh.h"

typedef struct {
  int nodes[3];
} Triangle;

// Starts zeroed.
typedef struct {
  int count, room;
  Triangle *triangles;
} Triangles;

void triangles_add(Triangles *list, Triangle triangle);

// Removes each node that equals the one before it, and returns the new count.
int polygon_drop_repeats(int *nodes, int count);
// The normal times the area.
void polygon_area(const Mesh *mesh, const int *nodes, int count, double vector[3]);
// Adds triangles that run the way the loop does. Where the loop starts and which way it runs do not change them, so two
// cells agree on a side. Reorders `nodes`. Returns false if the loop is too far from convex.
bool polygon_triangulate(const Mesh *mesh, int *nodes, int count, Triangles *triangles);
