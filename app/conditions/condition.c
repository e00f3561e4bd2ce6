#include "app/conditions/condition.h"

#include "app/domain/quadrature.h"

PetscErrorCode condition_check_components(Condition *c) {
  if (input_given(c->item, "z")) domain_has_axis(c->domain, c->item, "z", 2);
  if (!input_given(c->item, "x") && !input_given(c->item, "y") && !input_given(c->item, "z"))
    diagnostics_error(c->domain->diagnostics, input_location(c->item, NULL), "<%s> has no component; give x, y or z",
                      c->type->input.name);
  return 0;
}

void condition_add_components(const Condition *c, double time, double *forces) {
  const int dimension = c->domain->subdomain->dimension;
  for (int axis = 0; axis < dimension; axis++) {
    const Expression *value = input_expression(c->item, axis_names[axis]);
    if (value) quadrature_add_load(c->domain, &c->region, value, time, -1, dimension, forces + axis);
  }
}
