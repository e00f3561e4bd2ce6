#include "app/conditions/tool.h"

#include "app/domain/quadrature.h"
#include "app/support/memory.h"
#include "app/support/vector3.h"

// A contact is this much stiffer than the layer of cells under it. More would slow the solvers for no gain.
static const double STIFFNESS_RATIO = 100;
// Of a coordinate.
static const double ROUND_OFF = 1e-13;

static double depth_of_cell(const Subdomain *s, int cell, const ToolSide *side) {
  double depth = 0, offset[3];
  for (int a = 0; a < s->stride; a++) {
    vector3_subtract(side->centre, s->coordinates + 3 * subdomain_cell(s, cell)[a], offset);
    depth = fmax(depth, vector3_dot(offset, side->normal));
  }
  return depth;
}

static ToolSide describe_side(const Condition *c, int member) {
  const Subdomain *s = c->domain->subdomain;
  const int cell = c->region.cells[member];
  Quadrature q;
  quadrature_of_member(c->domain, &c->region, member, &q);
  ToolSide side = {.node_count = q.node_count, .owned = subdomain_owns_cell(s, cell)};
  memcpy(side.nodes, q.nodes, (size_t)q.node_count * sizeof(int));
  double area = 0;
  for (int p = 0; p < q.point_count; p++) {
    vector3_add_scaled(side.centre, 1.0 / q.point_count, q.position[p]);
    vector3_add_scaled(side.normal, 1, q.normal[p]);
    area += q.weight[p];
  }
  vector3_normalise(side.normal);
  side.stiffness = STIFFNESS_RATIO * c->materials->youngs_modulus[cell] * area / depth_of_cell(s, cell, &side);
  return side;
}

Tool *tool_create(Condition *c) {
  condition_check_uniform(c, "a rigid tool moves as a whole");
  Tool *tool = c->data = memory_zeroed(1, sizeof(Tool) + (size_t)c->region.count * sizeof(ToolSide));
  tool->axis[2] = c->domain->subdomain->dimension == 2;
  for (int k = 0; k < c->region.count; k++) tool->sides[k] = describe_side(c, k);
  for (int i = 0; i < 3 * c->nodes.count; i++)
    tool->round_off = fmax(tool->round_off, ROUND_OFF * fabs(c->nodes.points[i]));
  MPI_Allreduce(MPI_IN_PLACE, &tool->round_off, 1, MPI_DOUBLE, MPI_MAX, c->domain->subdomain->comm);
  return tool;
}

void tool_offset(const Tool *tool, const double centre[3], const double point[3], double offset[3]) {
  vector3_subtract(point, centre, offset);
  vector3_reject(offset, tool->axis);
}

double tool_tidy_gap(const Tool *tool, double gap) {
  return fabs(gap) > tool->round_off + ROUND_OFF * tool->radius ? gap : 0;
}

void tool_add_nodes(const Condition *c, bool (*faces)(const Condition *, const ToolSide *), ToolShape *shape,
                    const double motion[3], ContactPoints *points) {
  const Subdomain *s = c->domain->subdomain;
  const Tool *tool = c->data;
  double *stiffness = NEW(double, c->nodes.count);
  EACH_TOOL_SIDE (side, c, tool) {
    if (faces && !faces(c, side)) continue;
    for (int a = 0; a < side->node_count; a++)
      stiffness[node_list_find(&c->nodes, side->nodes[a])] += side->stiffness / side->node_count;
  }
  for (int k = 0; k < c->nodes.count && c->nodes.nodes[k] < s->owned_count; k++) {
    ContactPoint point = {
        .node_count = 1, .nodes = {c->nodes.nodes[k]}, .shares = {1}, .stiffness = stiffness[k], .owned = true};
    if (stiffness[k] > 0 && shape(c, motion, c->nodes.points + 3 * k, &point)) contact_points_add(points, &point);
  }
  free(stiffness);
}
