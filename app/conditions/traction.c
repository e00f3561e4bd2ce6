#include "app/conditions/registry.h"

const ConditionType traction_type = {
    .input = {.name = "Traction",
              .help = "A force on every unit of a boundary's area. Several add up.",
              .repeats = true,
              .parameters =
                  (const Parameter[]){
                      COMPONENT_PARAMETERS("stress"),
                      BOUNDARY_PARAMETER,
                      {0},
                  }},
    .place = ON_SIDES,
    .set_up = condition_check_components,
    .add_forces = condition_add_components,
};
