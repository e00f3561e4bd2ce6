// What each element is in the mesh, and the merging of nodes that closes seams and joints.
#pragma once

#include "app/mesh/formats/abaqus/deck.h"

// Gives the elements their kinds and the deck its dimension. Cohesive and user elements of no thickness become seams:
// their opposite nodes are merged.
void abaqus_find_shapes(Deck *deck);

void deck_merge(Deck *deck, int first, int second);
// The node that stands for all that are merged with this one.
int deck_node(Deck *deck, int node);
double deck_distance(const Deck *deck, int first, int second);

// An element after the merging. A collapsed one has become what it looks like, and a seam the side that is left of it.
typedef struct {
  int kind; // or ELEMENT_NONE
  int nodes[MAX_CELL_NODES];
} Shape;

Shape deck_shape(Deck *deck, int index);
bool deck_is_cell(const Deck *deck, const Shape *shape);
// One flag per node, set at the corners of cells and seams. The caller frees it.
unsigned char *deck_corner_flags(Deck *deck);
