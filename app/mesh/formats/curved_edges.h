// What is kept of higher-order cells besides their corners: the shapes of their edges.
#pragma once

#include "app/mesh/mesh.h"

enum { MAX_CELL_EDGES = 12 };

// A format's order of a cell's edges, whose inner nodes follow the corners, edge by edge.
typedef struct {
  int count;
  int ends[MAX_CELL_EDGES][2];
} EdgeOrder;

// Starts zeroed.
typedef struct {
  int count;
  MeshEdge *edges;
} CurvedEdges;

// Adds those edges of a cell that are not straight. Each has `order` - 1 inner nodes.
void curved_edges_add(CurvedEdges *curved, const double *coordinates, CellType type, const EdgeOrder *edges, int order,
                      const int *nodes);
// Hands the list over, sorted and without repeats.
void curved_edges_move(CurvedEdges *curved, Mesh *mesh);
