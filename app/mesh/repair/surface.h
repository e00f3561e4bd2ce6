// The sides that belong to one cell only: the outside of the body, the lips of slits, and both sides of an interface
// where nodes hang.
#pragma once

#include <stdbool.h>

#include "app/mesh/mesh.h"

typedef struct {
  int cell, side;
  int count, nodes[MAX_SIDE_NODES]; // without the repeats of a collapsed cell
  double normal[3];                 // outward, of length 1
  double width;                     // its least
} OuterSide;

typedef struct {
  const Mesh *mesh;
  int count;
  OuterSide *sides; // in the order of their cells
  int *starts;      // [node_count + 1], into `at_nodes`
  int *at_nodes;    // the sides that have each node
} Surface;

// NOLINTBEGIN(bugprone-macro-parentheses): the first argument is a name being declared
#define EACH_SIDE_AT(entry, surface, node)                               \
  for (const int *entry = (surface)->at_nodes + (surface)->starts[node]; \
       entry < (surface)->at_nodes + (surface)->starts[(node) + 1]; entry++)
// NOLINTEND(bugprone-macro-parentheses)

Surface surface_create(const Mesh *mesh);
void surface_destroy(Surface *surface);
// The number of a cell's side, or -1 if it is not in the surface.
int surface_find(const Surface *surface, int cell, int side);

bool side_has_node(const OuterSide *side, int node);
// Whether they are of two cells, and look roughly at each other.
bool sides_face_each_other(const OuterSide *first, const OuterSide *second);
