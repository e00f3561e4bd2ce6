#include "app/conditions/registry.h"
#include "app/conditions/round_tool.h"
#include "app/support/vector3.h"

typedef enum { PLANE, CYLINDER, SPHERE } Shape;
static const char *const shape_names[] = {"plane", "cylinder", "sphere", NULL};

// A deeper overlap at the start, as a share of the radius or of the body's depth, is taken for a slip of the pen.
static const double DEEPEST_OVERLAP = 0.2;

static Shape shape_of(const Condition *c) {
  return (Shape)input_choice(c->item, "shape");
}

static bool expect(const Condition *c, const char *attribute, bool wanted) {
  if (input_given(c->item, attribute) == wanted) return wanted;
  diagnostics_error(c->domain->diagnostics, input_location(c->item, attribute),
                    wanted ? "a %s in %dD needs its %s; add that attribute" : "a %s in %dD takes no %s; remove it",
                    shape_names[shape_of(c)], c->domain->subdomain->dimension, attribute);
  return false;
}

static void check_sphere(const Condition *c, const Tool *tool) {
  const Formulation formulation = c->domain->formulation;
  if (formulation == PLANE_STRESS || formulation == PLANE_STRAIN)
    diagnostics_error(c->domain->diagnostics, input_location(c->item, "shape"),
                      "a plane problem cannot hold a sphere; use a cylinder, or the axisymmetric formulation");
  else if (formulation == AXISYMMETRIC && (tool->centre[0] != 0 || input_given(c->item, "x")))
    diagnostics_error(c->domain->diagnostics, input_location(c->item, "point"),
                      "in axisymmetry a sphere stays on the axis; keep its x at 0, or use a cylinder for a ring");
}

static void read_shape(Condition *c, Tool *tool) {
  const Shape shape = shape_of(c);
  const bool placed = domain_read_vector(c->domain, c->item, "point", tool->centre);
  if (expect(c, "normal", shape == PLANE)) domain_read_direction(c->domain, c->item, "normal", c->push);
  if (expect(c, "radius", shape != PLANE)) tool->radius = input_real(c->item, "radius");
  if (expect(c, "axis", shape == CYLINDER && c->domain->subdomain->dimension == 3))
    domain_read_direction(c->domain, c->item, "axis", tool->axis);
  if (placed && shape == SPHERE) check_sphere(c, tool);
}

static bool faces_plane(const Condition *c, const ToolSide *side) {
  return vector3_dot(side->normal, c->push) < -1e-6;
}

static double height_above_plane(const Condition *c, const double position[3]) {
  const Tool *tool = c->data;
  double offset[3];
  vector3_subtract(position, tool->centre, offset);
  return vector3_dot(offset, c->push);
}

static void check_plane(const Condition *c, const Tool *tool) {
  const Subdomain *s = c->domain->subdomain;
  enum { OVERLAP, HIGHEST, DEEPEST, COUNT };
  double most[COUNT] = {-INFINITY, -INFINITY, -INFINITY};
  EACH_TOOL_SIDE (side, c, tool) {
    if (faces_plane(c, side)) most[OVERLAP] = fmax(most[OVERLAP], -height_above_plane(c, side->centre));
  }
  for (int i = 0; i < s->node_count; i++) {
    most[HIGHEST] = fmax(most[HIGHEST], height_above_plane(c, s->coordinates + 3 * i));
    most[DEEPEST] = fmax(most[DEEPEST], -height_above_plane(c, s->coordinates + 3 * i));
  }
  MPI_Allreduce(MPI_IN_PLACE, most, COUNT, MPI_DOUBLE, MPI_MAX, s->comm);
  if (isinf(most[OVERLAP]) || most[OVERLAP] > DEEPEST_OVERLAP * (most[HIGHEST] + most[DEEPEST]))
    diagnostics_error(c->domain->diagnostics, input_location(c->item, "normal"),
                      "'%s' does not lie in front of this plane and face it; put the point on or outside the body, and "
                      "let the normal run from the plane towards the body",
                      input_text(c->item, "boundary"));
}

static PetscErrorCode set_up(Condition *c) {
  Tool *tool = tool_create(c);
  read_shape(c, tool);
  if (!domain_is_valid(c->domain)) return 0;
  if (shape_of(c) == PLANE)
    check_plane(c, tool);
  else if (!(round_tool_place(c, tool) > -DEEPEST_OVERLAP * tool->radius))
    diagnostics_error(c->domain->diagnostics, input_location(c->item, "point"),
                      "the %s starts inside the body or behind '%s'; the point is its centre, so put that one radius "
                      "in front of the boundary",
                      shape_names[shape_of(c)], input_text(c->item, "boundary"));
  return 0;
}

static bool on_plane(const Condition *c, const double motion[3], const double position[3], ContactPoint *point) {
  memcpy(point->normal, c->push, sizeof c->push);
  point->rest_gap = tool_tidy_gap(c->data, height_above_plane(c, position)) - vector3_dot(c->push, motion);
  return true;
}

static void add_contacts(const Condition *c, double time, ContactPoints *points) {
  double motion[3];
  condition_uniform_components(c, time, motion);
  if (shape_of(c) == PLANE)
    tool_add_nodes(c, faces_plane, on_plane, motion, points);
  else
    round_tool_add_contacts(c, motion, points);
}

const ConditionType contact_type = {
    .input = {.name = "Contact",
              .help = "A rigid, frictionless platen, roller or ball, which pushes on a boundary where they touch.",
              .repeats = true,
              .parameters =
                  (const Parameter[]){
                      {"shape", PARAMETER_CHOICE, .required = true, .choices = shape_names,
                       .help = "In axisymmetry a cylinder is a ring of round section."},
                      {"point", PARAMETER_REALS, .required = true, .min_count = 2, .max_count = 3,
                       .dimension = "length", .help = "A point of the plane, or the centre, before it moves."},
                      {"normal", PARAMETER_REALS, .min_count = 2, .max_count = 3,
                       .help = "Of a plane, towards the body."},
                      {"radius", PARAMETER_REAL, ABOVE(0), .dimension = "length", .help = "Of a cylinder or sphere."},
                      {"axis", PARAMETER_REALS, .min_count = 3, .max_count = 3, .help = "Of a cylinder in 3D."},
                      MOTION_PARAMETERS,
                      BOUNDARY_PARAMETER,
                      {0},
                  }},
    .place = ON_SIDES,
    .set_up = set_up,
    .add_contacts = add_contacts,
};
