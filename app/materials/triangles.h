// A surface as triangles, and which points are near it.
#pragma once

#include <stdbool.h>

#include "app/mesh/skin/box_tree.h"

// A segment repeats its second corner.
typedef struct {
  double corners[3][3];
} Triangle;

// Starts zeroed.
typedef struct {
  int count;
  Triangle *items;
  BoxTree *tree;
} Triangles;

// Call once all have been added.
void triangles_index(Triangles *triangles);
bool triangles_are_near(const Triangles *triangles, const double point[3], double distance);
void triangles_destroy(Triangles *triangles);
