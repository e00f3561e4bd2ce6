// Unit squares and cubes whose cells are halved at random, as MOOSE refines them, saved as Gmsh files.
#pragma once

#include <stdbool.h>

#include "app/mesh/mesh.h"

// On the plane y = 0.5: from x = 0 to 0.5, or from 0.25 to 0.75.
typedef enum { NO_SLIT, EDGE_SLIT, INNER_SLIT } Slit;

typedef struct {
  CellType type;
  Slit slit;
  bool warped; // the middle node is moved, and the nodes of tensor-product cells with it
  int digits;  // of the coordinates
  unsigned seed;
} Refined;

// The cells are "left" and "right" of x = 0.5, and the sides at y = 1 are "top". Returns the file's name.
const char *write_refined(Refined refined);
