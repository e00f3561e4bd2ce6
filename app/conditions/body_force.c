#include "app/conditions/registry.h"

const ConditionType body_force_type = {
    .input = {.name = "BodyForce",
              .help = "A force on every unit of volume, such as weight. Several add up.",
              .repeats = true,
              .parameters =
                  (const Parameter[]){
                      COMPONENT_PARAMETERS("force / volume"),
                      BLOCK_PARAMETER,
                      {0},
                  }},
    .place = ON_CELLS,
    .set_up = condition_check_components,
    .add_forces = condition_add_components,
};
