// Where nodes hang: a large side is covered by the sides of smaller cells, its tiles, which have its corners among
// their nodes. The lips of a slit touch too, however they are meshed, but each has corners of its own.
#pragma once

#include "app/mesh/repair/surface.h"

typedef struct {
  int first, count; // of its tiles, in `tiles`; none unless it is covered
  bool inner;       // it is covered or is a tile, and so is not on the outside of the body
} Cover;

// A node on a side of a cell.
typedef struct {
  int node, cell;
} Hanging;

typedef struct {
  Cover *of_sides; // [surface.count]
  int tile_count;
  int *tiles;
  int hanging_count;
  Hanging example;
  const char *fault; // why the example cannot be tied, or NULL
} Covers;

Covers covers_find(const Surface *surface);
void covers_destroy(Covers *covers);
