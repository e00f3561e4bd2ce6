// The types of element, which are known by how their names start and the count of nodes that follows.
#pragma once

#include "app/mesh/formats/abaqus/deck.h"
#include "app/mesh/formats/curved_edges.h"

extern const EdgeOrder abaqus_edge_orders[CELL_TYPE_COUNT];

// The type of an *Element card. After an error, an idle one.
ElementType abaqus_element_type(Deck *deck, const Card *card);
// The kind of element that has this many nodes, of the first or the second order; or ELEMENT_NONE.
int abaqus_kind(int dimension, int node_count);
// The side of a cell that Abaqus calls S1 for 0, and so on; -1 if it has none.
int abaqus_side(CellType type, int face);
