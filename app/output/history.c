#include "app/output/history.h"

#include <strings.h>

#include "app/model/solver_input.h"
#include "app/support/memory.h"

const char *const history_state_names[] = {"step_halvings", "first_damage_time", "peak_force", "peak_force_time"};

// The first two are written for us.
static const char *const reserved_names[] = {"step",
                                             "time",
                                             "elastic_energy",
                                             "dissipated_energy",
                                             "max_damage",
                                             "iterations",
                                             "newton_iterations",
                                             "newton_failures",
                                             "krylov_iterations",
                                             "linear_iterations",
                                             "factorizations",
                                             "external_work",
                                             "stability",
                                             NULL};

static void add_postprocessor(History *h, const InputItem *item, Diagnostics *diagnostics) {
  const char *name = input_text(item, "name");
  bool clashes = false;
  for (const char *const *taken = reserved_names; *taken; taken++) clashes |= strcasecmp(name, *taken) == 0;
  for (int c = h->first_postprocessor; c < h->column_count; c++) clashes |= strcasecmp(name, h->names[c]) == 0;
  if (clashes)
    diagnostics_error(diagnostics, input_location(item, "name"),
                      "the output already has a column named \"%s\"; choose another name", name);
  if (input_type(item) == &reaction_type.input && h->force_column < 0) h->force_column = h->column_count;
  h->names = RESIZE(const char *, h->names, h->column_count + 1);
  h->names[h->column_count++] = name;
}

History history_create(const InputItem *root, Diagnostics *diagnostics) {
  const bool with_stability = input_choice(input_single(root, &solver_input_type), "stability") != STABILITY_OFF;
  History h = {.step = -1, .time = NAN, .force_column = -1, .names = NEW(const char *, FIXED_COLUMN_COUNT)};
  h.state[STATE_FIRST_DAMAGE_TIME] = h.state[STATE_PEAK_TIME] = NAN;
  h.column_count = h.first_postprocessor = FIXED_COLUMN_COUNT - !with_stability;
  for (int c = 0; c < h.first_postprocessor; c++) h.names[c] = reserved_names[2 + c];
  const InputItem *block = input_single(root, &postprocessors_input_type);
  for (const InputItem *item = input_first(block, NULL); item; item = input_next(item, NULL))
    add_postprocessor(&h, item, diagnostics);
  h.columns = NEW(double, h.column_count);
  return h;
}

PetscErrorCode history_add_step(History *h, Model *model, const SolveReport *report) {
  const Assembly *assembly = &model->assembly;
  double *columns = h->columns;
  h->step++;
  h->time = assembly->problem.time;
  columns[COLUMN_ELASTIC_ENERGY] = assembly->problem.energy.elastic;
  columns[COLUMN_DISSIPATED_ENERGY] = assembly->problem.energy.dissipated;
  PetscCall(VecMax(assembly->problem.damage, NULL, &columns[COLUMN_MAX_DAMAGE]));
  columns[COLUMN_ITERATIONS] = report->iterations;
  columns[COLUMN_NEWTON_ITERATIONS] = report->newton_iterations;
  columns[COLUMN_NEWTON_FAILURES] = report->newton_failures;
  columns[COLUMN_KRYLOV_ITERATIONS] = report->krylov_iterations;
  columns[COLUMN_LINEAR_ITERATIONS] = report->linear_iterations;
  columns[COLUMN_FACTORIZATIONS] = report->factorizations;
  columns[COLUMN_EXTERNAL_WORK] += external_work_advance(assembly, &model->work);
  if (h->first_postprocessor > COLUMN_STABILITY) columns[COLUMN_STABILITY] = report->stability;
  postprocessors_measure(assembly, &model->postprocessors, columns + h->first_postprocessor);

  if (columns[COLUMN_MAX_DAMAGE] > 0 && isnan(h->state[STATE_FIRST_DAMAGE_TIME]))
    h->state[STATE_FIRST_DAMAGE_TIME] = h->time;
  if (h->force_column >= 0 && fabs(columns[h->force_column]) > fabs(h->state[STATE_PEAK_FORCE])) {
    h->state[STATE_PEAK_FORCE] = columns[h->force_column];
    h->state[STATE_PEAK_TIME] = h->time;
  }
  return 0;
}

void history_destroy(History *h) {
  free((void *)h->names);
  free(h->columns);
}
