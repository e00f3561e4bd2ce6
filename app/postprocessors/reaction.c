#include "app/postprocessors/registry.h"

static PetscErrorCode set_up(const Assembly *a, Postprocessor *p) {
  const int axis = input_choice(p->item, "component");
  PetscCall(domain_select_nodes(&a->domain, p->item, &p->list));
  if (!domain_has_axis(&a->domain, p->item, "component", axis)) return 0;
  int counts[2] = {p->list.count, 0};
  for (int k = 0; k < p->list.count; k++) counts[1] += a->conditions.fixed[axis][p->list.nodes[k]];
  PetscCallMPI(MPI_Allreduce(MPI_IN_PLACE, counts, 2, MPI_INT, MPI_MAX, a->domain.subdomain->comm));
  if (counts[0] > 0 && counts[1] == 0 && a->domain.diagnostics->error_count == 0)
    diagnostics_warning(a->domain.diagnostics, WARNING_IDLE_REACTION, input_location(p->item, "boundary"),
                        "no condition holds %s on this boundary, so its reaction is zero", variable_names[axis]);
  return 0;
}

static double measure(const Assembly *a, const Postprocessor *p) {
  const Subdomain *s = a->domain.subdomain;
  const int axis = input_choice(p->item, "component");
  double sum = 0;
  for (int k = 0; k < p->list.count && p->list.nodes[k] < s->owned_count; k++) {
    const int i = s->dimension * p->list.nodes[k] + axis;
    if (a->conditions.fixed[axis][p->list.nodes[k]])
      sum += a->force[i] - (a->conditions.forces ? a->conditions.forces[i] : 0);
  }
  return sum;
}

const PostprocessorType reaction_type = {
    .input = {.name = "Reaction",
              .help = "The force that the supports on a boundary exert on the body.",
              .repeats = true,
              .parameters =
                  (const Parameter[]){
                      COLUMN_PARAMETER,
                      {"boundary", PARAMETER_NAMES, .required = true, .help = "The sets to sum over."},
                      {"component", PARAMETER_CHOICE, .required = true, .choices = axis_names,
                       .help = "The force's direction."},
                      {0},
                  }},
    .set_up = set_up,
    .measure = measure,
};
