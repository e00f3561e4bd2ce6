// Finds whether points are near a surface, by a tree of boxes round its triangles.
#pragma once

#include <stdbool.h>

// A segment repeats its second corner.
typedef struct {
  double corners[3][3];
} Triangle;

typedef struct {
  double lower[3], upper[3];
} Box;

typedef struct {
  int count;
  Triangle *triangles;
  Box *boxes; // of each range that the tree splits, at the index of its middle triangle
} TriangleTree;

// Takes over the triangles.
TriangleTree triangle_tree_create(int count, Triangle *triangles);
void triangle_tree_destroy(TriangleTree *tree);
bool triangle_tree_is_near(const TriangleTree *tree, const double point[3], double distance);
