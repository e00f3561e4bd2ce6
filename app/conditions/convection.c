#include "app/conditions/registry.h"
#include "app/domain/quadrature.h"
#include "app/support/memory.h"

// Lumped on the nodes, so that a quench cannot overshoot.
static void add_heat(const Condition *c, double time, HeatLoads loads) {
  const Subdomain *s = c->domain->subdomain;
  const Expression *ambient = input_expression(c->item, "ambient_temperature");
  double *transfer = NEW(double, s->node_count);
  quadrature_add_load(c->domain, &c->region, input_expression(c->item, "coefficient"), time, -1, 1, transfer);
  for (int i = 0; i < s->owned_count; i++) {
    double temperature;
    if (transfer[i] == 0) continue;
    if (!expression_evaluate(ambient, 1, s->coordinates + 3 * i, time, &temperature, c->domain->diagnostics)) break;
    loads.transfer[i] += transfer[i];
    loads.supply[i] += transfer[i] * temperature;
  }
  free(transfer);
}

const ConditionType convection_type = {
    .input = {.name = "Convection",
              .help = "A boundary that loses coefficient * (temperature - ambient_temperature) to a fluid.",
              .repeats = true,
              .parameters =
                  (const Parameter[]){
                      {"coefficient", PARAMETER_LOAD, .required = true, AT_LEAST(0),
                       .dimension = "power / (area temperature)", .help = "The heat transfer coefficient."},
                      {"ambient_temperature", PARAMETER_LOAD, .required = true, .dimension = "temperature",
                       .help = "That of the fluid."},
                      BOUNDARY_PARAMETER,
                      {0},
                  }},
    .place = ON_SIDES,
    .add_heat = add_heat,
};
