#include "app/conditions/side_foot.h"

#include "app/support/vector3.h"

// A foot on an edge belongs to both sides, whatever the round-off.
static const double EDGE_WIDTH = 1e-9;

bool side_normal_across(const Tool *tool, const ToolSide *side, double normal[3]) {
  memcpy(normal, side->normal, sizeof side->normal);
  vector3_reject(normal, tool->axis);
  return vector3_normalise(normal) > 0.5;
}

bool side_faces_centre(const Tool *tool, const ToolSide *side) {
  double normal[3], offset[3];
  tool_offset(tool, tool->centre, side->centre, offset);
  return side_normal_across(tool, side, normal) && vector3_dot(normal, offset) < -1e-6 * tool->radius;
}

static ContactPoint blank_point(const ToolSide *side) {
  ContactPoint point = {
      .node_count = side->node_count, .stiffness = side->stiffness / side->node_count, .owned = side->owned};
  memcpy(point.nodes, side->nodes, sizeof point.nodes);
  return point;
}

// `corners` run from the centre to the side's nodes.
static int cross_edges(const ToolSide *side, double (*corners)[3], const double lateral[3], ContactPoint *feet) {
  int count = 0;
  for (int a = 0; a < (side->node_count == 2 ? 1 : side->node_count); a++) {
    const int b = (a + 1) % side->node_count;
    const double from = vector3_dot(corners[a], lateral), to = vector3_dot(corners[b], lateral);
    if ((from < 0) == (to < 0)) continue;
    feet[count] = blank_point(side);
    feet[count].shares[a] = to / (to - from);
    feet[count++].shares[b] = from / (from - to);
  }
  return count;
}

static double area_along(const double a[3], const double b[3], const double normal[3]) {
  double product[3];
  vector3_cross(a, b, product);
  return vector3_dot(product, normal);
}

// Looks in the triangles between each edge and the side's middle, which serves any polygon.
static int pierce_face(const ToolSide *side, double (*corners)[3], const double middle[3], ContactPoint *foot) {
  for (int a = 0; a < side->node_count; a++) {
    const int b = (a + 1) % side->node_count;
    const double of_middle = area_along(corners[a], corners[b], side->normal),
                 of_a = area_along(corners[b], middle, side->normal),
                 of_b = area_along(middle, corners[a], side->normal), area = of_middle + of_a + of_b;
    if (!(area > 0) || fmin(of_middle, fmin(of_a, of_b)) < -EDGE_WIDTH * area) continue;
    *foot = blank_point(side);
    for (int k = 0; k < side->node_count; k++)
      foot->shares[k] = (of_middle / side->node_count + (k == a) * of_a + (k == b) * of_b) / area;
    return 1;
  }
  return 0;
}

int side_feet(const Subdomain *s, const Tool *tool, const double centre[3], const ToolSide *side,
              ContactPoint feet[MAX_SIDE_NODES]) {
  double normal[3], lateral[3], middle[3], corners[MAX_SIDE_NODES][3] = {{0}};
  if (!side_normal_across(tool, side, normal)) return 0;
  for (int a = 0; a < side->node_count; a++) vector3_subtract(s->coordinates + 3 * side->nodes[a], centre, corners[a]);
  vector3_subtract(side->centre, centre, middle);
  vector3_cross(tool->axis, normal, lateral);
  return vector3_length(lateral) > 0 ? cross_edges(side, corners, lateral, feet)
                                     : pierce_face(side, corners, middle, feet);
}
