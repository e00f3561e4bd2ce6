#include "app/postprocessors/registry.h"

static PetscErrorCode set_up(const Assembly *a, Postprocessor *p) {
  const bool has_start = postprocessor_weigh_point(a, p, "from", -1);
  vector3_add_scaled(p->direction, -1, p->point);
  if (!postprocessor_weigh_point(a, p, "to", 1) || !has_start) return 0;
  vector3_add_scaled(p->direction, 1, p->point);
  if (vector3_normalise(p->direction) == 0)
    diagnostics_error(a->domain.diagnostics, input_location(p->item, "to"),
                      "the two points are the same; put one on each side of the crack, a little way into the body");
  return 0;
}

static double measure(const Assembly *a, const Postprocessor *p) {
  const Fields *fields = &a->fields;
  double sum = 0;
  for (int k = 0; k < p->list.count; k++)
    for (int d = 0; d < fields->dimension; d++)
      sum += p->weights[k] * p->direction[d] * fields->displacement[fields->dimension * p->list.nodes[k] + d];
  return sum;
}

const PostprocessorType opening_type = {
    .input = {.name = "Opening",
              .help = "The growth of the distance between two points, as a clip gauge reads it.",
              .repeats = true,
              .parameters =
                  (const Parameter[]){
                      COLUMN_PARAMETER,
                      {"from", PARAMETER_REALS, .required = true, .min_count = 2, .max_count = 3, .dimension = "length",
                       .help = "One point."},
                      {"to", PARAMETER_REALS, .required = true, .min_count = 2, .max_count = 3, .dimension = "length",
                       .help = "The other."},
                      {0},
                  }},
    .set_up = set_up,
    .measure = measure,
};
