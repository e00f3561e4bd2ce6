#include "app/mesh/refine/region_borders.h"

#include <string.h>

#include "app/mesh/sets/regions.h"
#include "app/support/vector3.h"

// Of the part's size, by dimension: a block's border runs through the whole body, so it is not followed more closely.
static const double BLOCK_RESOLUTION[] = {[2] = 1.0 / 100, [3] = 1.0 / 20},
                    RIM_RESOLUTION[] = {[2] = 0, [3] = 1.0 / 100};
// Of an edge, within which a border counts as being at its end; and of the part's size, as for regions themselves.
static const double NEAR = 0.01, TOLERANCE = 1e-6;

RegionBorders region_borders_create(const InputItem *mesh_item, const Mesh *mesh) {
  double lower[3], upper[3];
  return (RegionBorders){.mesh_item = mesh_item, .part_size = mesh_extent(mesh, lower, upper)};
}

static bool is_region(const InputItem *item) {
  return input_type(item) == &boundary_region_type || input_type(item) == &block_region_type;
}

// Its two corners, the lower first. False if it has none, or a wrong count, which is reported elsewhere.
static bool read_box(const InputItem *item, double corners[2][3]) {
  int count = 0;
  const double *values = input_reals(item, "box", &count);
  memset(corners, 0, 6 * sizeof(double));
  for (int d = 0; count % 2 == 0 && d < count / 2; d++) {
    corners[0][d] = fmin(values[d], values[count / 2 + d]);
    corners[1][d] = fmax(values[d], values[count / 2 + d]);
  }
  return count > 0 && count % 2 == 0;
}

static bool holds(const RegionBorders *borders, const InputItem *item, const double point[3]) {
  double corners[2][3], value = 0;
  if (read_box(item, corners)) {
    bool inside = true;
    for (int d = 0; d < 3; d++)
      inside &= fmax(corners[0][d] - point[d], point[d] - corners[1][d]) <= TOLERANCE * borders->part_size;
    return inside;
  }
  Diagnostics ignored = {0};
  if (input_given(item, "where")) expression_evaluate(input_expression(item, "where"), 1, point, 0, &value, &ignored);
  diagnostics_clear(&ignored);
  return value != 0;
}

bool region_borders_hide_in(const RegionBorders *borders, const Bisection *b, int cell) {
  double centre[3], corners[2][3];
  const double reach = bisection_reach(b, cell, centre);
  for (const InputItem *item = input_first(borders->mesh_item, NULL); item; item = input_next(item, NULL)) {
    if (!is_region(item) || !read_box(item, corners)) continue;
    double outside[3];
    for (int d = 0; d < 3; d++) outside[d] = fmax(0, fmax(corners[0][d] - centre[d], centre[d] - corners[1][d]));
    const double diagonal = vector3_distance(corners[0], corners[1]);
    if (vector3_length(outside) < reach && diagonal > 1e3 * TOLERANCE * borders->part_size && diagonal < 2 * reach)
      return true;
  }
  return false;
}

static bool misses_point(const InputItem *item, const Bisection *b, int cell) {
  int count = 0;
  const double *values = input_reals(item, "point", &count),
               point[3] = {values[0], values[1], count > 2 ? values[2] : 0};
  double centre[3];
  const double reach = bisection_reach(b, cell, centre);
  if (vector3_distance(point, centre) > reach) return false;
  // A node of a neighbour will do as well.
  for (int k = 0; k <= b->base->dimension; k++) {
    const Star *star = &b->stars[b->cells[cell].nodes[k]];
    for (int i = 0; i < star->count; i++)
      for (int j = 0; j <= b->base->dimension; j++)
        if (vector3_distance(point, bisection_point(b, star->cells[i], j)) < NEAR * reach) return false;
  }
  return true;
}

// Looks just beside each node: towards the centre for a block, and along the outer edges for a boundary.
static bool is_crossed(const RegionBorders *borders, const InputItem *item, const Bisection *b, int cell) {
  const bool of_cells = input_type(item) == &block_region_type;
  double centre[3];
  bisection_reach(b, cell, centre);
  const bool centre_inside = of_cells && holds(borders, item, centre);
  for (int k = 0; k <= b->base->dimension; k++) {
    const double *node = bisection_point(b, cell, k);
    if (!of_cells && !holds(borders, item, node)) continue;
    for (int j = 0; j <= (of_cells ? 0 : b->base->dimension); j++) {
      const double *towards = of_cells ? centre : bisection_point(b, cell, j);
      double point[3];
      for (int d = 0; d < 3; d++) point[d] = node[d] + NEAR * (towards[d] - node[d]);
      if (of_cells ? holds(borders, item, point) != centre_inside
                   : holds(borders, item, point) && !holds(borders, item, towards) &&
                         bisection_edge_is_outer(b, b->cells[cell].nodes[k], b->cells[cell].nodes[j]) &&
                         vector3_distance(point, node) > 1e2 * TOLERANCE * borders->part_size)
        return true;
    }
  }
  return false;
}

bool region_borders_cross(const RegionBorders *borders, const Bisection *b, int cell) {
  const double size = bisection_size(b, cell) / borders->part_size;
  for (const InputItem *item = input_first(borders->mesh_item, NULL); item; item = input_next(item, NULL)) {
    if (!is_region(item)) continue;
    const bool of_cells = input_type(item) == &block_region_type;
    if (input_given(item, "point") ? !of_cells && misses_point(item, b, cell)
                                   : size > (of_cells ? BLOCK_RESOLUTION : RIM_RESOLUTION)[b->base->dimension] &&
                                         is_crossed(borders, item, b, cell))
      return true;
  }
  return false;
}
