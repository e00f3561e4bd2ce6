// Shape functions and integration rules on the reference cells.
#pragma once

#include "app/mesh/mesh.h"

enum { MAX_POINTS = 8 };

// The cell types, and the line that is a side in 2D.
enum { REFERENCE_LINE = CELL_TYPE_COUNT, REFERENCE_COUNT };

typedef struct {
  double value[MAX_CELL_NODES];
  double derivative[MAX_CELL_NODES][3];
} ShapeFunctions;

// Exact for polynomials of degree 2. All its points have the same weight.
typedef struct {
  int dimension, node_count, point_count;
  double weight, centre[3];
  ShapeFunctions shapes[MAX_POINTS];
} ReferenceCell;

const ReferenceCell *reference_cell(int type);
void reference_shape_functions(int type, const double point[3], ShapeFunctions *shapes);
