#include "app/conditions/registry.h"

static PetscErrorCode set_up(Condition *c) {
  if (!c->materials->breakable)
    diagnostics_error(c->domain->diagnostics, input_location(c->item, NULL),
                      "there can be no crack for this pressure to act in; add a <Damage> kernel");
  return 0;
}

static void add_crack_pressure(const Condition *c, double time, double *pressures) {
  const Expression *value = input_expression(c->item, "value");
  for (int k = 0; k < c->region.count; k++) {
    double centre[3], pressure;
    subdomain_cell_centre(c->domain->subdomain, c->region.cells[k], centre);
    if (!expression_evaluate(value, 1, centre, time, &pressure, c->domain->diagnostics)) return;
    pressures[c->region.cells[k]] += pressure;
  }
}

const ConditionType crack_pressure_type = {
    .input = {.name = "CrackPressure",
              .help = "A fluid pressure inside every crack. It does work on the crack's volume. Several add up.",
              .repeats = true,
              .parameters =
                  (const Parameter[]){
                      {"value", PARAMETER_LOAD, .required = true, .dimension = "stress",
                       .help = "Positive opens the crack."},
                      BLOCK_PARAMETER,
                      {0},
                  }},
    .place = ON_CELLS,
    .set_up = set_up,
    .add_crack_pressure = add_crack_pressure,
};
