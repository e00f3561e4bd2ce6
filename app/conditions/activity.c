#include "app/conditions/activity.h"

#include "app/support/memory.h"

// Each of these makes loads[node][axis] other than zero where the condition acts.
static void add_displacements(const Condition *c, double time, double *loads) {
  const int dimension = c->domain->subdomain->dimension;
  double *values = NEW(double, c->nodes.count);
  for (int axis = 0; axis < dimension; axis++) {
    if (!c->prescribed[axis] || !c->type->prescribe(c, (Variable)axis, time, values)) continue;
    for (int k = 0; k < c->nodes.count; k++) loads[dimension * c->nodes.nodes[k] + axis] = values[k];
  }
  free(values);
}

static void add_crack_pressures(const Condition *c, double time, double *loads) {
  const Subdomain *s = c->domain->subdomain;
  double *pressures = NEW(double, s->cell_count);
  c->type->add_crack_pressure(c, time, pressures);
  for (int cell = 0; cell < s->cell_count; cell++)
    for (int a = 0; a < s->stride; a++) loads[s->dimension * subdomain_cell(s, cell)[a]] += fabs(pressures[cell]);
  free(pressures);
}

bool condition_mark_loaded(const Condition *c, const Fields *fields, double time, unsigned char *flags) {
  const Subdomain *s = c->domain->subdomain;
  double *loads = NEW(double, s->dimension * s->node_count), count = 0;
  add_displacements(c, time, loads);
  if (c->type->add_forces) c->type->add_forces(c, time, loads);
  if (c->type->add_crack_pressure) add_crack_pressures(c, time, loads);
  EACH_CONTACT_POINT (point, &c->contacts) {
    contact_point_add_force(point, fields, s->owned_count, 1, loads);
  }
  for (int i = 0; i < s->dimension * s->owned_count; i++) {
    count += loads[i] != 0;
    if (flags && loads[i] != 0) flags[i / s->dimension] = 1;
  }
  free(loads);
  domain_sum(c->domain, &count, sizeof count);
  return count > 0;
}
