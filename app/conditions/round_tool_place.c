#include "app/conditions/round_tool.h"
#include "app/conditions/side_foot.h"
#include "app/support/vector3.h"

// The boundary must be flat for this share of the radius round the first touch, and to within this angle.
static const double FLAT_REACH = 0.2, FLAT_ANGLE = 1e-6;
// A tool is enclosed, as in a hole, if the boundary behind it is within this many times the nearest's distance.
static const double ENCLOSING_REACH = 1.5;

typedef struct {
  double distance, offset[3]; // from the centre
  double side_length;
} Touch;

static const double *corner(const Condition *c, const ToolSide *side, int a) {
  return c->domain->subdomain->coordinates + 3 * side->nodes[a % side->node_count];
}

static void consider(const Condition *c, const ToolSide *side, const double position[3], Touch *nearest) {
  const Tool *tool = c->data;
  double offset[3], edge[3];
  tool_offset(tool, tool->centre, position, offset);
  if (vector3_length(offset) >= nearest->distance) return;
  *nearest = (Touch){.distance = vector3_length(offset), .offset = {offset[0], offset[1], offset[2]}};
  for (int a = 0; a < side->node_count; a++) {
    tool_offset(tool, corner(c, side, a), corner(c, side, a + 1), edge);
    nearest->side_length = fmax(nearest->side_length, vector3_length(edge));
  }
}

static Touch find_nearest(const Condition *c, const Tool *tool) {
  const Subdomain *s = c->domain->subdomain;
  Touch nearest = {.distance = INFINITY};
  EACH_TOOL_SIDE (side, c, tool) {
    ContactPoint feet[MAX_SIDE_NODES];
    for (int a = 0; a < side->node_count; a++) consider(c, side, corner(c, side, a), &nearest);
    for (int k = side_feet(s, tool, tool->centre, side, feet) - 1; k >= 0; k--) {
      double position[3];
      contact_point_position(&feet[k], s, position);
      consider(c, side, position, &nearest);
    }
  }
  MPI_Bcast(&nearest, sizeof nearest, MPI_BYTE, domain_rank_with_least(c->domain, nearest.distance), s->comm);
  return nearest;
}

// What the sides round the first touch are like. Counts are doubles, to be summed along with the normals.
typedef struct {
  double facing, slanted, enclosing, normals[3];
} Survey;

static void survey_side(const Condition *c, const Touch *touch, const ToolSide *side, Survey *survey) {
  const Tool *tool = c->data;
  const bool facing = side_faces_centre(tool, side);
  double normal[3], offset[3], distance = INFINITY;
  if (!side_normal_across(tool, side, normal)) return;
  for (int a = 0; a < side->node_count; a++) {
    tool_offset(tool, tool->centre, corner(c, side, a), offset);
    survey->enclosing +=
        facing && vector3_dot(offset, c->push) < 0 && vector3_length(offset) < ENCLOSING_REACH * touch->distance;
    vector3_subtract(offset, touch->offset, offset);
    distance = fmin(distance, vector3_length(offset));
  }
  if (distance > fmax(FLAT_REACH * tool->radius, 1.001 * touch->side_length)) return;
  if (!facing && vector3_dot(normal, c->push) > -0.5) return;
  survey->facing += facing;
  vector3_add_scaled(survey->normals, -1, normal);
  vector3_add_scaled(normal, 1, c->push);
  survey->slanted += vector3_length(normal) > FLAT_ANGLE;
}

double round_tool_place(Condition *c, Tool *tool) {
  const Touch touch = find_nearest(c, tool);
  const double gap = touch.distance - tool->radius;
  memcpy(c->push, touch.offset, sizeof c->push);
  vector3_normalise(c->push);
  Survey survey = {0};
  EACH_TOOL_SIDE (side, c, tool) {
    survey_side(c, &touch, side, &survey);
  }
  domain_sum(c->domain, &survey, sizeof survey);
  tool->on_flat = survey.slanted == 0 && survey.enclosing == 0;
  vector3_normalise(survey.normals);
  if (tool->on_flat) memcpy(c->push, survey.normals, sizeof c->push);
  if (survey.enclosing > 0) memset(c->push, 0, sizeof c->push);
  if (!tool->on_flat) vector3_add_scaled(tool->approach, gap, c->push);
  return survey.facing > 0 ? gap : NAN;
}
