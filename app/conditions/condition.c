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

void condition_check_uniform(const Condition *c, const char *reason) {
  if (input_given(c->item, "z")) domain_has_axis(c->domain, c->item, "z", 2);
  for (int axis = 0; axis < 3; axis++) {
    const Expression *value = input_expression(c->item, axis_names[axis]);
    if (value && expression_uses_position(value))
      diagnostics_error(c->domain->diagnostics, input_location(c->item, axis_names[axis]),
                        "%s, so its value cannot depend on x, y or z; use t and parameters only", reason);
  }
}

void condition_uniform_components(const Condition *c, double time, double values[3]) {
  for (int axis = 0; axis < 3; axis++) {
    const Expression *value = input_expression(c->item, axis_names[axis]);
    const bool given = value && !expression_uses_position(value);
    if (!given || !expression_evaluate(value, 1, (double[3]){0}, time, &values[axis], c->domain->diagnostics))
      values[axis] = 0;
  }
}
