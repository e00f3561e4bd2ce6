// Integration points on one cell or side, for set-up, loads and postprocessors. The solve itself uses batches.
#pragma once

#include "app/domain/domain.h"
#include "app/domain/reference_cell.h"

typedef struct {
  int point_count, node_count;
  int nodes[MAX_CELL_NODES];
  const ShapeFunctions *shapes; // of each point
  double position[MAX_POINTS][3];
  double weight[MAX_POINTS];                      // with the thickness, or the circumference in axisymmetry
  double size;                                    // of a cell: the edge of the square or cube that it is a part of
  double gradient[MAX_POINTS][MAX_CELL_NODES][3]; // cells only
  double normal[MAX_POINTS][3];                   // sides only: outward, of unit length
} Quadrature;

void quadrature_of_cell(const Domain *domain, int cell, Quadrature *quadrature);
void quadrature_of_member(const Domain *domain, const Region *region, int member, Quadrature *quadrature);

// Adds the integral of the expression times each shape function to load[stride * node], or, if `normal_axis` is not
// negative, of its product with that component of the inward normal. False after an error.
bool quadrature_add_load(const Domain *domain, const Region *region, const Expression *expression, double time,
                         int normal_axis, int stride, double *load);

// If the point is in the cell, gives the cell's shape functions there.
bool quadrature_locate(const Domain *domain, int cell, const double point[3], ShapeFunctions *shapes);
