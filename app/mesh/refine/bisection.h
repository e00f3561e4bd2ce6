// A mesh of triangles or tetrahedra that is refined by bisecting longest edges (Rivara, 1984), and never coarsened.
// Each bisection halves all the cells round one edge, so the mesh always conforms, and its list of edges is its
// history. In 2D no angle falls below half the least of the base mesh.
#pragma once

#include <stddef.h>

#include "app/mesh/refine/new_nodes.h"

// Cells are numbered as they are made; of a cell's two halves, one keeps its number.
typedef struct {
  int nodes[4];
  int parent, base_cell;
  int exported;        // the cell of the mesh last exported that it is, or is a part of
  unsigned char outer; // bit k: its side opposite node k lies on that of its base cell
} BisectedCell;

typedef struct {
  int count, room, *cells;
} Star;

typedef struct {
  Mesh *base;
  NewNodes nodes;
  int cell_count, cell_room;
  BisectedCell *cells;
  int star_room;
  Star *stars;         // the cells round each node
  int *exported_cells; // the number here of each cell of the mesh last exported
} Bisection;

// Takes over the base mesh, which must be of simplices.
Bisection *bisection_create(Mesh *base, double feature_angle);
void bisection_destroy(Bisection *bisection);

// Halves cells for as long as they are too large. Returns false, part of the way, rather than pass `max_cells`.
bool bisection_refine(Bisection *bisection, bool (*too_large)(void *context, int cell), void *context, int max_cells);
// Repeats one bisection of a history. Returns false if there is no such edge.
bool bisection_repeat(Bisection *bisection, const int ends[2], const double point[3]);
bool bisection_edge_is_outer(const Bisection *bisection, int first, int second);
// A new mesh, whose nodes are numbered as here.
Mesh *bisection_export(Bisection *bisection);

static inline const double *bisection_point(const Bisection *bisection, int cell, int corner) {
  return bisection->nodes.points + 3 * (size_t)bisection->cells[cell].nodes[corner];
}

// The legs of a right-angled simplex of the same volume, but more for a sliver.
double simplex_size(int dimension, const double *const points[4]);
double bisection_size(const Bisection *bisection, int cell);
// Gives its centre, and returns the distance from there to its farthest node.
double bisection_reach(const Bisection *bisection, int cell, double centre[3]);
