#include "app/postprocessors/point_stress.h"
#include "app/postprocessors/registry.h"
#include "app/postprocessors/stress.h"

static const char *const choices[] = {VARIABLE_NAMES, STRESS_MEASURE_NAMES, NULL};

static bool exists(const Assembly *a, int choice) {
  int stride;
  if (choice < VARIABLE_COUNT) return fields_variable(&a->fields, (Variable)choice, &stride) != NULL;
  return stress_has_measure(a->fields.dimension, choice - VARIABLE_COUNT);
}

static PetscErrorCode set_up(const Assembly *a, Postprocessor *p) {
  const int choice = input_choice(p->item, "variable");
  if (!exists(a, choice))
    diagnostics_error(a->domain.diagnostics, input_location(p->item, "variable"),
                      "this simulation has no %s; choose another variable", input_text(p->item, "variable"));
  if (!postprocessor_weigh_point(a, p, "point", 1) || choice < VARIABLE_COUNT) return 0;
  free(p->weights);
  p->weights = NULL;
  return point_stress_set_up(a, p);
}

static double measure_stress(const Assembly *a, const Postprocessor *p, int measure) {
  double stress[COMPONENTS_3D];
  point_stress_measure(a, p, stress);
  return a->domain.subdomain->rank == 0 ? stress_measure(stress, measure) : 0;
}

static double measure(const Assembly *a, const Postprocessor *p) {
  const int choice = input_choice(p->item, "variable");
  if (choice >= VARIABLE_COUNT) return measure_stress(a, p, choice - VARIABLE_COUNT);
  int stride;
  const double *field = fields_variable(&a->fields, (Variable)choice, &stride);
  double sum = 0;
  for (int k = 0; k < p->list.count; k++) sum += p->weights[k] * field[stride * p->list.nodes[k]];
  return sum;
}

const PostprocessorType point_value_type = {
    .input = {.name = "PointValue",
              .help = "A nodal variable, interpolated at a point, or a stress, fitted to the cells round it.",
              .repeats = true,
              .parameters =
                  (const Parameter[]){
                      COLUMN_PARAMETER,
                      {"variable", PARAMETER_CHOICE, .required = true, .choices = choices, .help = "What is read."},
                      {"point", PARAMETER_REALS, .required = true, .min_count = 2, .max_count = 3,
                       .dimension = "length", .help = "Where."},
                      {0},
                  }},
    .set_up = set_up,
    .measure = measure,
};
