#include "app/postprocessors/registry.h"
#include "app/postprocessors/support_forces.h"

static PetscErrorCode set_up(const Assembly *a, Postprocessor *p) {
  const int axis = input_choice(p->item, "component");
  domain_has_axis(&a->domain, p->item, "component", axis);
  return support_forces_set_up(a, p, (bool[3]){axis == 0, axis == 1, axis == 2});
}

static double measure(const Assembly *a, const Postprocessor *p) {
  double force[3], moment[3];
  support_forces_sum(a, p, force, moment);
  return force[input_choice(p->item, "component")];
}

const PostprocessorType reaction_type = {
    .input = {.name = "Reaction",
              .help =
                  "The force that the supports, pins and contacts on a boundary exert on the body, or a Force there.",
              .repeats = true,
              .parameters =
                  (const Parameter[]){
                      COLUMN_PARAMETER,
                      SUPPORT_PARAMETERS,
                      {"component", PARAMETER_CHOICE, .required = true, .choices = axis_names,
                       .help = "The force's direction."},
                      {0},
                  }},
    .set_up = set_up,
    .measure = measure,
};
