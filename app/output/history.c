#include "app/output/history.h"

#include <strings.h>

#include "app/model/solver_input.h"
#include "app/review/collapse.h"
#include "app/review/crack_growth.h"
#include "app/support/memory.h"

const char *const history_state_names[] = {"step_halvings", "first_damage_time",  "first_crack_time",
                                           "collapse_time", "changed_input_time", "dissipation_step",
                                           "step_length",   "ceiling_time",       "forces_drive"};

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
  bool clashes = (h->options.with_nodes && strcasecmp(name, "nodes") == 0) ||
                 (h->options.follows_path && strcasecmp(name, "load_factor") == 0);
  for (const char *const *taken = reserved_names; *taken; taken++) clashes |= strcasecmp(name, *taken) == 0;
  for (int c = h->first_postprocessor; c < h->column_count; c++) clashes |= strcasecmp(name, h->names[c]) == 0;
  if (clashes)
    diagnostics_error(diagnostics, input_location(item, "name"),
                      "the output already has a column named \"%s\"; choose another name", name);
  h->names = RESIZE(const char *, h->names, h->column_count + 1);
  h->names[h->column_count++] = name;
}

const InputItem *history_load_gauge(const InputItem *root) {
  const InputItem *block = input_single(root, &postprocessors_input_type),
                  *reaction = input_first(block, &reaction_type.input);
  return reaction ? reaction : input_first(block, &moment_type.input);
}

History history_create(const InputItem *root, HistoryOptions options, Diagnostics *diagnostics) {
  const bool with_stability = input_choice(input_single(root, &solver_input_type), "stability") != STABILITY_OFF;
  History h = {.step = -1,
               .time = NAN,
               .force_column = -1,
               .node_column = -1,
               .factor_column = -1,
               .options = options,
               .curve = {.follows_path = options.follows_path},
               .names = NEW(const char *, FIXED_COLUMN_COUNT)};
  for (int s = STATE_FIRST_DAMAGE_TIME; s < STATE_COUNT; s++) h.state[s] = NAN;
  h.column_count = h.first_postprocessor = FIXED_COLUMN_COUNT - !with_stability;
  for (int c = 0; c < h.first_postprocessor; c++) h.names[c] = reserved_names[2 + c];
  const InputItem *block = input_single(root, &postprocessors_input_type);
  for (const InputItem *item = input_first(block, NULL); item; item = input_next(item, NULL)) {
    if (item == history_load_gauge(root)) h.force_column = h.column_count;
    add_postprocessor(&h, item, diagnostics);
  }
  h.names = RESIZE(const char *, h.names, h.column_count + 2);
  if (options.follows_path) h.names[h.factor_column = h.column_count++] = "load_factor";
  if (options.with_nodes) h.names[h.node_column = h.column_count++] = "nodes";
  h.columns = NEW(double, h.column_count);
  return h;
}

// Under proportional displacements or temperatures, the derivative of the energy by t.
static double load_of(const History *h, double time, const double *columns) {
  const double factor = time - h->options.start;
  if (h->force_column >= 0) return columns[h->force_column];
  if (!h->options.needs_load || factor <= 0) return 0;
  return h->state[STATE_FORCES_DRIVE] == 1 ? factor : 2 * columns[COLUMN_ELASTIC_ENERGY] / factor;
}

double history_measure_load(History *h, Model *model) {
  const Problem *problem = &model->assembly.problem;
  double *columns = NEW(double, h->column_count);
  if (h->step == 0) h->state[STATE_FORCES_DRIVE] = -problem->energy.loads > problem->energy.elastic;
  columns[COLUMN_ELASTIC_ENERGY] = problem->energy.elastic;
  if (h->force_column >= 0)
    postprocessors_measure(&model->assembly, &model->postprocessors, columns + h->first_postprocessor);
  const double load = load_of(h, problem->time, columns);
  free(columns);
  return load;
}

static CurvePoint point_of(const History *h, double time, const double *columns) {
  return (CurvePoint){.time = time,
                      .load = load_of(h, time, columns),
                      .elastic_energy = columns[COLUMN_ELASTIC_ENERGY],
                      .dissipated_energy = columns[COLUMN_DISSIPATED_ENERGY],
                      .cracked = isfinite(h->state[STATE_FIRST_CRACK_TIME]) &&
                                 time >= h->state[STATE_FIRST_CRACK_TIME] - 1e-11 * fabs(time)};
}

bool history_has_collapsed(const History *h) {
  return !isnan(h->state[STATE_COLLAPSE_TIME]);
}

PetscErrorCode history_add_step(History *h, Model *model, const SolveReport *report, bool collapsed) {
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
  if (h->factor_column >= 0) columns[h->factor_column] = h->time;
  if (h->node_column >= 0) columns[h->node_column] = (double)model->node_count;
  postprocessors_measure(assembly, &model->postprocessors, columns + h->first_postprocessor);

  if (columns[COLUMN_MAX_DAMAGE] > 0 && isnan(h->state[STATE_FIRST_DAMAGE_TIME]))
    h->state[STATE_FIRST_DAMAGE_TIME] = h->time;
  if (isnan(h->state[STATE_FIRST_CRACK_TIME]) && crack_has_grown(assembly)) h->state[STATE_FIRST_CRACK_TIME] = h->time;
  if (collapsed) h->state[STATE_COLLAPSE_TIME] = h->time;
  load_curve_add(&h->curve, point_of(h, h->time, columns), !collapsed);
  return 0;
}

// Release 0.1 went on past a collapse, and kept no note of it but the leap in the elastic energy.
static double find_collapse_time(const LoadCurve *curve) {
  int leap = curve->count - 1;
  double greatest = 0;
  for (int k = 1; k < curve->count; k++) {
    const double before = curve->points[k - 1].elastic_energy,
                 ratio = before > 0 ? curve->points[k].elastic_energy / before : 0;
    if (ratio > greatest) leap = k;
    greatest = fmax(greatest, ratio);
  }
  return curve->points[leap].time;
}

PetscErrorCode history_resume(History *h, const Model *model, const double *rows) {
  LoadCurve *curve = &h->curve;
  MPI_Comm comm = model->subdomain.comm;
  for (int k = 0; k <= h->step; k++) {
    const double *row = rows ? rows + (size_t)k * (1 + h->column_count) : NULL;
    load_curve_add(curve, row ? point_of(h, row[0], row + 1) : (CurvePoint){0}, true);
  }
  curve->points[h->step] = point_of(h, h->time, h->columns);
  PetscCallMPI(MPI_Bcast(curve->points, curve->count * (int)sizeof(CurvePoint), MPI_BYTE, 0, comm));
  if (isnan(curve->points[0].load)) { // the stored run has no such column
    h->force_column = -1;
    for (int k = 0; k < curve->count; k++) curve->points[k].load = 0;
  }
  if (isnan(h->state[STATE_FIRST_CRACK_TIME]) && crack_has_grown(&model->assembly))
    h->state[STATE_FIRST_CRACK_TIME] = -INFINITY;
  if (!history_has_collapsed(h) && collapse_has_happened(&model->assembly))
    h->state[STATE_COLLAPSE_TIME] = find_collapse_time(curve);
  while (curve->carried_count > 0 && curve->points[curve->carried_count - 1].time >= h->state[STATE_COLLAPSE_TIME])
    curve->carried_count--;
  return 0;
}

void history_destroy(History *h) {
  free((void *)h->names);
  free(h->columns);
  load_curve_destroy(&h->curve);
}
