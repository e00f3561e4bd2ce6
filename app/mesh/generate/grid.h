// Meshes of a rectangle or a box.
#pragma once

#include "app/mesh/generate/grid_axis.h"
#include "app/mesh/mesh.h"

// How the cells of the grid are cut. The last two are for triangles only.
typedef enum { PATTERN_UNIFORM, PATTERN_ALTERNATING, PATTERN_RANDOM, PATTERN_SHORTEST, PATTERN_CROSSED } GridPattern;

typedef struct {
  CellType type;
  AxisPlan axes[3];
  GridPattern pattern;
  double irregularity;
  int seed;
} GridPlan;

// As a real number, since it may be far over any limit.
double grid_cell_count(const GridPlan *plan);
Mesh *grid_generate(const GridPlan *plan);
