#include "app/conditions/registry.h"
#include "app/domain/quadrature.h"

static void add_heat(const Condition *c, double time, HeatLoads loads) {
  quadrature_add_load(c->domain, &c->region, input_expression(c->item, "value"), time, -1, 1, loads.supply);
}

const ConditionType heat_flux_type = {
    .input = {.name = "HeatFlux",
              .help = "Heat that flows through a boundary. One with no thermal condition is insulated.",
              .repeats = true,
              .parameters =
                  (const Parameter[]){
                      {"value", PARAMETER_LOAD, .required = true, .dimension = "power / area",
                       .help = "Positive heats the body."},
                      BOUNDARY_PARAMETER,
                      {0},
                  }},
    .place = ON_SIDES,
    .add_heat = add_heat,
};
