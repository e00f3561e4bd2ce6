// Gmsh's types of element. Their corners come first, and in the order that Exodus has too.
#pragma once

#include <stdbool.h>

#include "app/mesh/formats/curved_edges.h"

enum { GMSH_MAX_ORDER = 10, GMSH_MAX_NODES = 1000 };

typedef struct {
  int kind, order, node_count;
} GmshType;

extern const EdgeOrder gmsh_edge_orders[CELL_TYPE_COUNT];

// Has no nodes if the number is not that of a supported type.
GmshType gmsh_type(int number);
bool gmsh_is_pyramid(int number);
