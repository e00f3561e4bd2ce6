// The nodes that hang on edges. Edges that overlap form a line, whose nodes are sorted along it, so that the cells
// round an edge agree on its nodes whatever their levels.
#pragma once

#include "app/mesh/repair/covers.h"

enum { MOST_NODES_ON_EDGE = 1024 };

typedef struct {
  int ends[2];   // ascending
  int line;      // the number of its line's longest edge
  int places[2]; // of the ends, in `stops`
} LineEdge;

typedef struct {
  int line, node;
  double position;
} Stop;

typedef struct {
  int edge_count, stop_count;
  LineEdge *edges; // sorted by their ends
  Stop *stops;
  unsigned char *on_line; // per node
} Lines;

// Sets the fault of `covers` if the nodes of a line cannot be told apart, or are too many.
Lines lines_create(const Surface *surface, Covers *covers);
void lines_destroy(Lines *lines);
// Gives the nodes that hang between two, in order, and returns their count. `nodes` may be NULL.
int lines_between(const Lines *lines, int from, int to, int *nodes);
