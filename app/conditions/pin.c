#include "app/conditions/registry.h"
#include "app/conditions/round_hole.h"
#include "app/support/vector3.h"

// The sine of the angle under which two pins count as parallel.
static const double PARALLEL = 0.03;

// Frictionless pins that are not quite parallel would let the body slide along them until it carried nothing.
static void align_with_earlier_pins(const Condition *c, Tool *tool) {
  for (const Condition *other = c - c->index; other < c; other++) {
    if (other->type != c->type) continue;
    const Tool *earlier = other->data;
    double across[3];
    vector3_cross(tool->axis, earlier->axis, across);
    if (vector3_length(across) < PARALLEL) memcpy(tool->axis, earlier->axis, sizeof tool->axis);
  }
}

static PetscErrorCode set_up(Condition *c) {
  Tool *tool = tool_create(c);
  if (c->domain->formulation == AXISYMMETRIC)
    diagnostics_error(c->domain->diagnostics, input_location(c->item, NULL),
                      "an axisymmetric body has no hole for a pin to cross; use <Contact>, or a 3D mesh");
  if (!domain_is_valid(c->domain)) return 0;
  if (!round_hole_fit(c, tool))
    diagnostics_error(c->domain->diagnostics, input_location(c->item, "boundary"),
                      "'%s' is not the wall of one round hole; give each hole its own <Pin>, or use <Contact>",
                      input_text(c->item, "boundary"));
  align_with_earlier_pins(c, tool);
  return 0;
}

// Every node touches, wherever the mesh has put it, and is pushed straight away from the axis: the hole turns freely.
static bool neat_fit(const Condition *c, const double motion[3], const double position[3], ContactPoint *point) {
  const Tool *tool = c->data;
  tool_offset(tool, tool->centre, position, point->normal);
  vector3_normalise(point->normal);
  point->rest_gap = -vector3_dot(point->normal, motion);
  return true;
}

static void add_contacts(const Condition *c, double time, ContactPoints *points) {
  double motion[3];
  condition_uniform_components(c, time, motion);
  tool_add_nodes(c, NULL, neat_fit, motion, points);
}

const ConditionType pin_type = {
    .input = {.name = "Pin",
              .help = "A rigid, frictionless pin that fills a round hole. It pushes on the hole's wall, never pulls, "
                      "and lets the hole turn.",
              .repeats = true,
              .parameters = (const Parameter[]){MOTION_PARAMETERS, BOUNDARY_PARAMETER, {0}}},
    .place = ON_SIDES,
    .set_up = set_up,
    .add_contacts = add_contacts,
};
