#include "app/conditions/registry.h"

static PetscErrorCode set_up(Condition *c) {
  const Variable variable = (Variable)input_choice(c->item, "variable");
  c->prescribed[variable] = variable != DISP_Z || domain_has_axis(c->domain, c->item, "variable", 2);
  if (variable == DAMAGE && !c->materials->breakable)
    diagnostics_error(c->domain->diagnostics, input_location(c->item, "variable"),
                      "the solid is unbreakable, so it has no damage to prescribe; add a <Damage> kernel");
  return 0;
}

static bool prescribe(const Condition *c, Variable variable, double time, double *values) {
  const NodeList *list = &c->nodes;
  if (!expression_evaluate(input_expression(c->item, "value"), list->count, list->points, time, values,
                           c->domain->diagnostics))
    return false;
  for (int k = 0; variable == DAMAGE && k < list->count; k++) {
    if (values[k] >= 0 && values[k] <= 1) continue;
    diagnostics_error(c->domain->diagnostics, input_location(c->item, "value"),
                      "damage is set to %g at %s and t = %g; keep it between 0 and 1", values[k],
                      domain_point_text(c->domain, list->points + 3 * k).text, time);
    return false;
  }
  return true;
}

const ConditionType dirichlet_type = {
    .input = {.name = "Dirichlet",
              .help = "Prescribes a variable on a set of nodes. Prescribed damage never heals what is already broken.",
              .repeats = true,
              .parameters =
                  (const Parameter[]){
                      {"variable", PARAMETER_CHOICE, .required = true, .choices = variable_names,
                       .help = "What is prescribed."},
                      {"value", PARAMETER_LOAD, .required = true, .dimension = "that of the variable",
                       .help = "Its value."},
                      BOUNDARY_PARAMETER,
                      {0},
                  }},
    .place = ON_NODES,
    .set_up = set_up,
    .prescribe = prescribe,
};
