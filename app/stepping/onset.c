#include "app/stepping/onset.h"

#include "app/assembly/cell_means.h"
#include "app/model/solver_input.h"
#include "app/output/history.h"
#include "app/support/memory.h"

enum { MOST_PROBES = 60 };
// Nothing is known of the units of t, so the search starts far below any load, where contacts still behave.
static const double FIRST_SPAN = 1e-9, LAST_SPAN = 1e18, STRIDE = 10;
// Of the way from the stress at the start to the strength.
static const double AIM = 0.9, LEEWAY = 0.05;
// A part that its first loads already damage is loaded on by this share. A smaller change of its stress is noise.
static const double BEYOND_PRELOAD = 0.25, NOISE = 0.02;
// Of the elastic energy: the least work that a load could do on the largest displacement.
static const double IDLE_SHARE = 0.01;
static const double REDUCTION = 1e-3, DAMAGED = 0.5;

typedef struct {
  double span;     // from the start
  double progress; // towards the strength; 0 if there is none to speak of
} Probe;

// The greatest stress over the strength, outside cracks.
static double find_stress_ratio(const Assembly *a) {
  double usage = 0;
  for (const Batch *batch = a->batches.batches; batch < a->batches.batches + a->batches.count; batch++) {
    CellMeans means;
    if (batch->model) cell_means_find(a, batch, &means);
    for (int l = 0; batch->model && l < batch->count; l++) {
      bool sound = true;
      for (int k = 0; k < cell_shapes[batch->type].node_count; k++)
        sound &= a->fields.damage[batch->nodes[k][l]] < DAMAGED;
      if (sound) usage = fmax(usage, means.driving_energy[l] / a->materials.onset_energy[batch->cells[l]]);
    }
  }
  MPI_Allreduce(MPI_IN_PLACE, &usage, 1, MPI_DOUBLE, MPI_MAX, a->problem.comm);
  return sqrt(usage);
}

// NaN if errors in the input forbid it, or if the solve fails.
static PetscErrorCode probe(StepSolver *s, double time, double *ratio) {
  bool valid, solved = false;
  PetscCall(problem_roll_back(&s->model->assembly.problem));
  PetscCall(load_step_begin(s, time, &valid));
  if (valid) PetscCall(solver_equilibrate(s->model->solver, REDUCTION, &solved));
  *ratio = solved ? find_stress_ratio(&s->model->assembly) : NAN;
  return 0;
}

// Exact for a stress that goes with any power of the span.
static double next_span(Probe below, Probe above) {
  if (above.span == 0) return below.span * (below.progress > 0 ? AIM / below.progress : STRIDE);
  if (below.span == 0) return above.span * AIM / above.progress;
  if (below.progress == 0) return sqrt(below.span * above.span);
  return below.span * pow(above.span / below.span, log(AIM / below.progress) / log(above.progress / below.progress));
}

// Leaves the model solved at that span, which is NaN if there is none.
static PetscErrorCode search(StepSolver *s, const Schedule *schedule, double first_ratio, double *span) {
  const double start = schedule->times[0], rise = fmax(1 - first_ratio, BEYOND_PRELOAD * first_ratio);
  Probe below = {0}, above = {0};
  for (int count = 1; *span < LAST_SPAN * LAST_SPAN; count++) {
    double ratio;
    *span = fmin(*span, schedule->cap - start);
    PetscCall(probe(s, start + *span, &ratio));
    if (isnan(ratio)) return 0;
    const Probe found = {.span = *span,
                         .progress = ratio > (1 + NOISE) * first_ratio ? (ratio - first_ratio) / rise : 0};
    const bool capped = found.progress < AIM && *span == schedule->cap - start;
    if (fabs(found.progress - AIM) < LEEWAY || capped || count == MOST_PROBES) return 0;
    if (found.progress == 0 && *span > LAST_SPAN) break;
    *(found.progress > AIM ? &above : &below) = found;
    *span = next_span(below, above);
  }
  *span = NAN;
  return 0;
}

static void refuse(const StepSolver *s, const char *cause) {
  const InputItem *item = input_single(s->source->root, &time_input_type);
  const char *attribute = input_given(item, "until") ? "until" : "control";
  diagnostics_error(s->source->diagnostics, input_location(item, attribute), "%s=\"%s\" %s", attribute,
                    input_text(item, attribute), cause);
}

static bool is_possible(const StepSolver *s, const Schedule *schedule) {
  const InputItem *solver = input_single(s->source->root, &solver_input_type);
  const Assembly *a = &s->model->assembly;
  if (!a->materials.breakable)
    refuse(s, "needs a part that can crack; add <Damage> to <Kernels>");
  else if (heat_is_transient(a->heat))
    refuse(
        s,
        "makes t a load factor, but with heat_capacity it is the time in which heat flows; give end and steps instead");
  else if (schedule->kind == STEPS_BY_CRACK && s->model->settings.type != SOLVER_REDUCED_NEWTON)
    diagnostics_error(
        s->source->diagnostics, input_location(solver, "type"),
        "only the default solver can hold a crack's growth, as control=\"crack\" needs; leave out the type");
  else if (schedule->kind == STEPS_BY_CRACK && s->model->settings.stability == STABILITY_ENFORCE)
    diagnostics_error(s->source->diagnostics, input_location(solver, "stability"),
                      "control=\"crack\" follows the unstable states that stability=\"enforce\" would leave; use "
                      "stability=\"report\"");
  return domain_is_valid(&a->domain);
}

// Its noise would pass for a peak.
static void refuse_idle_gauge(const StepSolver *s) {
  const InputItem *block = input_single(s->source->root, &postprocessors_input_type),
                  *gauge = history_load_gauge(s->source->root);
  Model *model = s->model;
  if (!gauge) return;
  int count = 0, place = 0;
  for (const InputItem *item = input_first(block, NULL); item; item = input_next(item, NULL), count++)
    if (item == gauge) place = count;
  double *values = NEW(double, count), motion;
  postprocessors_measure(&model->assembly, &model->postprocessors, values);
  VecNorm(model->assembly.problem.displacement, NORM_INFINITY, &motion);
  if (input_type(gauge) == &reaction_type.input &&
      fabs(values[place]) * motion < IDLE_SHARE * model->assembly.problem.energy.elastic)
    diagnostics_error(s->source->diagnostics, input_location(gauge, NULL),
                      "the first <Reaction> measures the load whose peak is sought, but this one carries next to none; "
                      "give it the boundary and the component of the load, or remove it");
  free(values);
}

PetscErrorCode onset_find(StepSolver *s, Schedule *schedule, bool refine) {
  const double start = schedule->times[0];
  // An earlier guess may be from another mesh than a recovered run has, which would then take other steps.
  const bool guessed = schedule->count > 1 && !s->mesh_control;
  double first_ratio, span = guessed ? schedule->times[1] - start : fmax(FIRST_SPAN, FIRST_SPAN * fabs(start));
  if (!is_possible(s, schedule)) return 0;
  for (bool changed = true; changed;) {
    PetscCall(probe(s, start, &first_ratio));
    if (!isnan(first_ratio)) PetscCall(search(s, schedule, first_ratio, &span));
    changed = false;
    if (refine && isfinite(span)) PetscCall(load_step_refine(s, &changed));
  }
  if (isnan(span))
    refuse(s, "needs a load that grows with t, and none stresses the part where it can crack; write t in a load, "
              "as in y=\"t\", with the sign that presses or pulls on the part");
  else
    schedule_set_onset(schedule, start + span);
  if (!refine && isfinite(span) && domain_is_valid(&s->model->assembly.domain)) refuse_idle_gauge(s);
  if (!s->model->solver) return 0;
  s->model->assembly.problem.time = s->model->assembly.problem.committed_time;
  return problem_roll_back(&s->model->assembly.problem);
}
