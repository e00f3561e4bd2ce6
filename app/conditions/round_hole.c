#include "app/conditions/round_hole.h"

#include "app/domain/small_matrix.h"
#include "app/support/vector3.h"

enum { FITS = 6 };
// Of the radius. Refinement may leave nodes on the chords, which for eight sides lie 8% inside.
static const double MOST_OUT_OF_ROUND = 0.08;
// The sine of the angle under which an axis is taken to be a coordinate axis.
static const double SNAP = 0.01;

static int owned_count(const Condition *c) {
  return node_list_find(&c->nodes, c->domain->subdomain->owned_count);
}

// The nodes' mean, and their typical distance from it.
static void guess_circle(const Condition *c, Tool *tool) {
  const int count = owned_count(c);
  double sums[4] = {[3] = count}, spread = 0, offset[3];
  for (int k = 0; k < count; k++) vector3_add_scaled(sums, 1, c->nodes.points + 3 * k);
  domain_sum(c->domain, sums, sizeof sums);
  vector3_add_scaled(tool->centre, 1 / sums[3], sums);
  for (int k = 0; k < count; k++) {
    vector3_subtract(c->nodes.points + 3 * k, tool->centre, offset);
    spread += vector3_dot(offset, offset);
  }
  domain_sum(c->domain, &spread, sizeof spread);
  tool->radius = sqrt(spread / sums[3]);
}

// The direction that the normals avoid.
static void guess_axis(const Condition *c, Tool *tool) {
  SmallMatrix normals = {0};
  EACH_TOOL_SIDE (side, c, tool) {
    small_matrix_add_square(&normals, side->owned, (double[SMALL]){side->normal[0], side->normal[1], side->normal[2]});
  }
  domain_sum(c->domain, &normals, sizeof normals);
  double values[SMALL];
  const SmallMatrix vectors = small_matrix_diagonalise(normals, values);
  const int least = values[0] < fmin(values[1], values[2]) ? 0 : values[1] < values[2] ? 1 : 2;
  memcpy(tool->axis, vectors.at[least], sizeof tool->axis);
}

// With a and b across the axis and z along it, a^2 + b^2 = 2a (a0 + a1 z) + 2b (b0 + b1 z) + r^2 - a0^2 - b0^2 is
// linear in its five unknowns, and exact once the slopes a1 and b1 vanish. Lengths are in units of the last radius.
static void solve_for_corrections(const Condition *c, const Tool *tool, const double first[3], const double second[3],
                                  double fit[SMALL]) {
  SmallMatrix matrix = {0};
  double rhs[SMALL] = {0}, offset[3];
  for (int k = owned_count(c) - 1; k >= 0; k--) {
    for (int d = 0; d < 3; d++) offset[d] = (c->nodes.points[3 * k + d] - tool->centre[d]) / tool->radius;
    const double a = vector3_dot(offset, first), b = vector3_dot(offset, second), z = vector3_dot(offset, tool->axis);
    const double row[SMALL] = {2 * a, 2 * b, 2 * a * z, 2 * b * z, 1};
    small_matrix_add_square(&matrix, 1, row);
    for (int i = 0; i < SMALL; i++) rhs[i] += row[i] * (a * a + b * b);
  }
  domain_sum(c->domain, &matrix, sizeof matrix);
  domain_sum(c->domain, rhs, sizeof rhs);
  matrix = small_matrix_invert(&matrix, NULL);
  small_matrix_apply(&matrix, rhs, fit);
}

static void improve(const Condition *c, Tool *tool) {
  double first[3] = {0}, second[3], fit[SMALL];
  first[fabs(tool->axis[0]) > 0.7] = 1;
  vector3_reject(first, tool->axis);
  vector3_normalise(first);
  vector3_cross(tool->axis, first, second);
  solve_for_corrections(c, tool, first, second, fit);
  for (int d = 0; d < 3; d++) {
    tool->centre[d] += tool->radius * (fit[0] * first[d] + fit[1] * second[d]);
    tool->axis[d] += fit[2] * first[d] + fit[3] * second[d];
  }
  vector3_normalise(tool->axis);
  tool->radius *= sqrt(fit[4] + fit[0] * fit[0] + fit[1] * fit[1]);
}

static void snap_axis(double axis[3]) {
  for (int d = 0; d < 3; d++)
    if (hypot(axis[(d + 1) % 3], axis[(d + 2) % 3]) < SNAP)
      for (int k = 0; k < 3; k++) axis[k] = k == d;
}

static bool is_hole(const Condition *c, const Tool *tool) {
  double faults = 0, offset[3];
  for (int k = 0; k < c->nodes.count; k++) {
    tool_offset(tool, tool->centre, c->nodes.points + 3 * k, offset);
    faults += !(fabs(vector3_length(offset) / tool->radius - 1) < MOST_OUT_OF_ROUND);
  }
  EACH_TOOL_SIDE (side, c, tool) {
    tool_offset(tool, tool->centre, side->centre, offset);
    faults += !(vector3_dot(offset, side->normal) < -0.5 * tool->radius);
  }
  domain_sum(c->domain, &faults, sizeof faults);
  return faults == 0;
}

bool round_hole_fit(const Condition *c, Tool *tool) {
  guess_circle(c, tool);
  if (c->domain->subdomain->dimension == 3) guess_axis(c, tool);
  for (int i = 0; i < FITS; i++) improve(c, tool);
  snap_axis(tool->axis);
  return is_hole(c, tool);
}
