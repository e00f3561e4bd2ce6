#include "app/conditions/round_tool.h"
#include "app/conditions/side_foot.h"
#include "app/support/vector3.h"

// A foot with more than this share in one node adds nothing to that node.
static const double AT_A_NODE = 0.999;

// Where the centre is taken to be when points are chosen.
static void place_centre(const Condition *c, const double motion[3], double centre[3]) {
  const Tool *tool = c->data;
  memcpy(centre, tool->on_flat ? motion : tool->approach, 3 * sizeof(double));
  if (tool->on_flat) vector3_reject(centre, c->push);
  vector3_add_scaled(centre, 1, tool->centre);
}

// The point has its normal.
static void set_gap(const Tool *tool, const double motion[3], double gap, ContactPoint *point) {
  double further[3];
  vector3_subtract(motion, tool->approach, further);
  point->rest_gap = tool_tidy_gap(tool, gap) - vector3_dot(point->normal, further);
}

static bool along_normal(const Condition *c, const double motion[3], const double position[3], ContactPoint *point) {
  const Tool *tool = c->data;
  double centre[3], offset[3];
  place_centre(c, motion, centre);
  tool_offset(tool, centre, position, offset);
  const double height = vector3_dot(offset, point->normal);
  vector3_reject(offset, point->normal);
  const double depth_squared = tool->radius * tool->radius - vector3_dot(offset, offset);
  if (!(depth_squared > 0 && height > 0)) return false;
  set_gap(tool, motion, height - sqrt(depth_squared), point);
  return true;
}

static bool at_node(const Condition *c, const double motion[3], const double position[3], ContactPoint *point) {
  const Tool *tool = c->data;
  double centre[3];
  memcpy(point->normal, c->push, sizeof c->push);
  if (tool->on_flat) return along_normal(c, motion, position, point);
  place_centre(c, motion, centre);
  tool_offset(tool, centre, position, point->normal);
  set_gap(tool, motion, vector3_normalise(point->normal) - tool->radius, point);
  return true;
}

static bool can_touch(const Condition *c, const ToolSide *side) {
  const Tool *tool = c->data;
  return side_faces_centre(tool, side) || (!tool->on_flat && vector3_dot(side->normal, c->push) < -0.5);
}

// On a coarse mesh the tool touches between nodes.
static void add_feet(const Condition *c, const double motion[3], const ToolSide *side, ContactPoints *points) {
  const Tool *tool = c->data;
  ContactPoint feet[MAX_SIDE_NODES];
  double centre[3], position[3], normal[3];
  place_centre(c, motion, centre);
  side_normal_across(tool, side, normal);
  const int count = side_feet(c->domain->subdomain, tool, centre, side, feet);
  for (ContactPoint *foot = feet; foot < feet + count; foot++) {
    bool at_a_node = false;
    for (int a = 0; a < foot->node_count; a++) at_a_node |= foot->shares[a] > AT_A_NODE;
    for (int d = 0; d < 3; d++) foot->normal[d] = tool->on_flat ? c->push[d] : -normal[d];
    contact_point_position(foot, c->domain->subdomain, position);
    if (!at_a_node && along_normal(c, motion, position, foot)) contact_points_add(points, foot);
  }
}

void round_tool_add_contacts(const Condition *c, const double motion[3], ContactPoints *points) {
  const Tool *tool = c->data;
  tool_add_nodes(c, can_touch, at_node, motion, points);
  EACH_TOOL_SIDE (side, c, tool) {
    if (side_faces_centre(tool, side)) add_feet(c, motion, side, points);
  }
}
