#include "app/conditions/registry.h"
#include "app/support/memory.h"

typedef struct {
  double lambda, mu;
} Lame;

// Keeps the elastic constants at each node: those of the stiffest, where materials meet.
static PetscErrorCode set_up(Condition *c) {
  const Subdomain *s = c->domain->subdomain;
  int *place = NEW(int, s->node_count);
  Lame *lame = c->data = NEW(Lame, c->nodes.count);
  c->prescribed[DISP_X] = c->prescribed[DISP_Y] = true;
  for (int k = 0; k < c->nodes.count; k++) place[c->nodes.nodes[k]] = k + 1;
  for (int cell = 0; cell < s->cell_count; cell++)
    for (int a = 0; a < s->stride; a++) {
      const int k = place[subdomain_cell(s, cell)[a]] - 1;
      if (k < 0) continue;
      Lame own;
      elastic_lame_constants(c->domain->formulation, c->materials->youngs_modulus[cell],
                             c->materials->poissons_ratio[cell], &own.lambda, &own.mu);
      if (own.mu >= lame[k].mu) lame[k] = own;
    }
  free(place);
  return 0;
}

// A node on the crack's line goes with the upper face.
static bool prescribe(const Condition *c, Variable variable, double time, double *values) {
  const NodeList *list = &c->nodes;
  const Lame *lame = c->data;
  if (!expression_evaluate(input_expression(c->item, "K"), list->count, list->points, time, values,
                           c->domain->diagnostics))
    return false;
  const double *tip = input_reals(c->item, "tip", NULL), tip_x = tip[0] + input_real(c->item, "velocity") * time;
  for (int k = 0; k < list->count; k++) {
    const double x = list->points[3 * k] - tip_x, y = list->points[3 * k + 1] - tip[1];
    const double angle = atan2(fabs(y) < 1e-10 * fabs(x) ? 0 : y, x), lambda = lame[k].lambda, mu = lame[k].mu;
    const double kolosov = (lambda + 3 * mu) / (lambda + mu);
    values[k] *= sqrt(hypot(x, y) / (2 * M_PI)) / (2 * mu) * (kolosov - cos(angle)) *
                 (variable == DISP_X ? cos(angle / 2) : sin(angle / 2));
  }
  return true;
}

const ConditionType surfing_type = {
    .input = {.name = "Surfing",
              .help = "Prescribes disp_x and disp_y of a mode-I crack whose tip moves along x.",
              .repeats = true,
              .parameters =
                  (const Parameter[]){
                      {"K", PARAMETER_LOAD, .required = true, .dimension = "stress sqrt(length)",
                       .help = "The stress intensity factor."},
                      {"velocity", PARAMETER_REAL, .fallback = "0", .dimension = "length / time",
                       .help = "Of the tip."},
                      {"tip", PARAMETER_REALS, .fallback = "0 0", .min_count = 2, .max_count = 2, .dimension = "length",
                       .help = "The x and y of the tip at time 0."},
                      BOUNDARY_PARAMETER,
                      {0},
                  }},
    .place = ON_NODES,
    .set_up = set_up,
    .prescribe = prescribe,
};
