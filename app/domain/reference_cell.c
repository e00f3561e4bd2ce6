#include "app/domain/reference_cell.h"

#include <math.h>

// Every reference cell is a unit simplex, of dimension 0 to 3, times unit intervals.
static const struct {
  unsigned char simplex, intervals;
} factors[REFERENCE_COUNT] = {[CELL_TRI3] = {2, 0}, [CELL_QUAD4] = {0, 2},  [CELL_TET4] = {3, 0},
                              [CELL_HEX8] = {0, 3}, [CELL_WEDGE6] = {2, 1}, [REFERENCE_LINE] = {0, 1}};

// Which end of an interval a node is at. Quadrilateral faces go round, hence the Gray code.
static int interval_end(int type, int node, int interval) {
  const int corner = node / (factors[type].simplex + 1);
  return (interval == 0 && factors[type].intervals > 1 ? corner ^ corner >> 1 : corner >> interval) & 1;
}

void reference_shape_functions(int type, const double point[3], ShapeFunctions *shapes) {
  const int simplex = factors[type].simplex, intervals = factors[type].intervals;
  *shapes = (ShapeFunctions){0};
  for (int node = 0; node < (simplex + 1) << intervals; node++) {
    const int vertex = node % (simplex + 1);
    double value = vertex == 0, *derivative = shapes->derivative[node];
    for (int d = 0; d < simplex; d++) {
      derivative[d] = vertex == 0 ? -1 : vertex == d + 1;
      value += derivative[d] * point[d];
    }
    for (int d = simplex; d < simplex + intervals; d++) {
      const int end = interval_end(type, node, d - simplex);
      const double factor = end ? point[d] : 1 - point[d];
      for (int earlier = 0; earlier < d; earlier++) derivative[earlier] *= factor;
      derivative[d] = end ? value : -value;
      value *= factor;
    }
    shapes->value[node] = value;
  }
}

// One point near each node.
static ReferenceCell build(int type) {
  const int simplex = factors[type].simplex, intervals = factors[type].intervals, count = (simplex + 1) << intervals;
  const double spread = 1 / sqrt(simplex + 2), simplex_volume = simplex == 3 ? 1.0 / 6 : simplex == 2 ? 0.5 : 1;
  ReferenceCell cell = {simplex + intervals, count, count, simplex_volume / count};
  for (int d = 0; d < cell.dimension; d++) cell.centre[d] = d < simplex ? 1.0 / (simplex + 1) : 0.5;
  for (int q = 0; q < count; q++) {
    double point[3] = {0};
    for (int d = 0; d < cell.dimension; d++)
      point[d] = cell.centre[d] + (d < simplex ? spread * ((q % (simplex + 1) == d + 1) - cell.centre[d])
                                               : (interval_end(type, q, d - simplex) - 0.5) / sqrt(3));
    reference_shape_functions(type, point, &cell.shapes[q]);
  }
  return cell;
}

const ReferenceCell *reference_cell(int type) {
  static ReferenceCell cells[REFERENCE_COUNT];
  if (cells[type].node_count == 0) cells[type] = build(type);
  return &cells[type];
}
