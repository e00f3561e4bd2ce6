#include "app/conditions/registry.h"
#include "app/domain/quadrature.h"

static void add_forces(const Condition *c, double time, double *forces) {
  const int dimension = c->domain->subdomain->dimension;
  for (int axis = 0; axis < dimension; axis++)
    quadrature_add_load(c->domain, &c->region, input_expression(c->item, "value"), time, axis, dimension,
                        forces + axis);
}

const ConditionType pressure_type = {
    .input = {.name = "Pressure",
              .help = "A force normal to a boundary. Several add up.",
              .repeats = true,
              .parameters =
                  (const Parameter[]){
                      {"value", PARAMETER_LOAD, .required = true, .dimension = "stress",
                       .help = "Positive pushes on the body."},
                      BOUNDARY_PARAMETER,
                      {0},
                  }},
    .place = ON_SIDES,
    .add_forces = add_forces,
};
