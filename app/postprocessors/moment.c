#include "app/postprocessors/registry.h"
#include "app/postprocessors/support_forces.h"

static PetscErrorCode set_up(const Assembly *a, Postprocessor *p) {
  const int axis = input_choice(p->item, "component");
  domain_read_vector(&a->domain, p->item, "point", p->point);
  if (a->domain.formulation == AXISYMMETRIC)
    diagnostics_error(a->domain.diagnostics, input_location(p->item, NULL),
                      "axisymmetric forces have no moment over the full turn; use a <Reaction>");
  else if (a->domain.subdomain->dimension == 2 && axis != 2)
    diagnostics_error(a->domain.diagnostics, input_location(p->item, "component"),
                      "forces in a plane have a moment about z only; set component=\"z\"");
  return support_forces_set_up(a, p, (bool[3]){axis != 0, axis != 1, axis != 2});
}

static double measure(const Assembly *a, const Postprocessor *p) {
  double force[3], moment[3];
  support_forces_sum(a, p, force, moment);
  return moment[input_choice(p->item, "component")];
}

const PostprocessorType moment_type = {
    .input = {.name = "Moment",
              .help = "The moment about a point of the forces that a Reaction sums.",
              .repeats = true,
              .parameters =
                  (const Parameter[]){
                      COLUMN_PARAMETER,
                      SUPPORT_PARAMETERS,
                      {"point", PARAMETER_REALS, .required = true, .min_count = 2, .max_count = 3,
                       .dimension = "length", .help = "About which it is taken."},
                      {"component", PARAMETER_CHOICE, .fallback = "z", .choices = axis_names,
                       .help = "The axis, by the right-hand rule."},
                      {0},
                  }},
    .set_up = set_up,
    .measure = measure,
};
