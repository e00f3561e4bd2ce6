#include "app/output/recorder.h"

#include "app/support/memory.h"

static ResultsLayout layout_of(const Recorder *r, const Model *model) {
  return (ResultsLayout){.base = r->base,
                         .mesh = model->assembly.domain.whole,
                         .bisection = r->bisection,
                         .columns = {r->history->column_count, r->history->names},
                         .nodal = {r->field_count, r->field_names},
                         .unplotted_count = r->unplotted_count,
                         .unknown_count = r->field_count - r->unplotted_count - r->with_stability_mode,
                         .element = {r->cell_fields.count, r->cell_fields.names},
                         .state = {STATE_COUNT, history_state_names},
                         .timed_by_step = r->history->options.follows_path,
                         .resolved_input = input_resolved_text(r->input),
                         .protected_files = input_files(r->input)};
}

static ResultsStep step_of(const Recorder *r) {
  History *h = r->history;
  return (ResultsStep){.step = h->step, .time = h->time, .columns = h->columns, .state = h->state, .nodal = r->nodal};
}

static void share_status(Recorder *r) {
  int status = (int)r->status;
  MPI_Bcast(&status, 1, MPI_INT, 0, r->comm);
  r->status = (ResultsStatus)status;
}

// Returns how many of them are plotted.
static int list_fields(const Recorder *r, const Model *model, NodalFields *fields) {
  nodal_fields_add_variables(fields, model);
  Vec mode = model->solver ? solver_stability_mode(model->solver) : NULL;
  if (r->with_stability_mode)
    nodal_fields_add(fields, (NodalField){.name = "stability_mode", .vector = mode, .stride = 1});
  const int plotted = fields->count;
  nodal_fields_add_memory(fields, model);
  return plotted;
}

static void name_fields(Recorder *r, const Model *model) {
  NodalFields fields = {0};
  const int plotted = list_fields(r, model, &fields);
  r->field_count = fields.count;
  r->unplotted_count = fields.count - plotted;
  for (int f = 0; f < fields.count; f++) r->field_names[f] = fields.items[f].name;
}

void recorder_create(Recorder *r, const char *input_path, const Input *input, const Model *model, History *history,
                     const Bisection *bisection) {
  const InputItem *item = input_single(input_root(input), &outputs_input_type);
  *r = (Recorder){.input = input,
                  .history = history,
                  .bisection = bisection,
                  .diagnostics = model->assembly.domain.diagnostics,
                  .comm = model->subdomain.comm,
                  .rank = model->subdomain.rank,
                  .interval = input_integer(item, "interval"),
                  .with_stability_mode = input_choice(item, "stability_mode"),
                  .cell_fields =
                      cell_fields_choose(model->subdomain.dimension, input_choice(item, "max_principal_stress"))};
  r->base = outputs_input_base(item, input_path);
  if (r->with_stability_mode && model->settings.stability == STABILITY_OFF)
    diagnostics_error(r->diagnostics, input_location(item, "stability_mode"),
                      "no stability mode is computed; add stability=\"report\" to <Solver>");
  name_fields(r, model);
  if (r->rank == 0) {
    const ResultsLayout layout = layout_of(r, model);
    r->node_count = layout.mesh->node_count;
    r->cell_count = layout.mesh->cell_count;
    if (r->diagnostics->error_count == 0) r->status = results_check(&layout, r->diagnostics);
  }
  r->nodal = NEW(double, (size_t)r->field_count * r->node_count);
  share_status(r);
}

void recorder_start(Recorder *r, const Model *model) {
  const double start = MPI_Wtime();
  const ResultsLayout layout = layout_of(r, model);
  if (r->rank == 0) r->status = results_create(&layout, &r->results, r->diagnostics);
  share_status(r);
  r->seconds += MPI_Wtime() - start;
}

static PetscErrorCode gather_fields(Recorder *r, const Model *model) {
  const Mesh *mesh = model->assembly.domain.whole;
  if (r->bisection && mesh->node_count != r->node_count) {
    r->node_count = mesh->node_count;
    r->cell_count = mesh->cell_count;
    free(r->nodal);
    r->nodal = NEW(double, (size_t)r->field_count * r->node_count);
  }
  NodalFields fields = {0};
  list_fields(r, model, &fields);
  return nodal_fields_gather(&fields, &model->subdomain, r->node_count, r->nodal);
}

PetscErrorCode recorder_recover(Recorder *r, Model *model) {
  History *h = r->history;
  const ResultsLayout layout = layout_of(r, model);
  ResultsStep last = step_of(r);
  if (r->rank == 0) r->status = results_recover(&layout, &last, &r->results, r->diagnostics);
  share_status(r);
  if (r->status != RESULTS_OK) return 0;
  h->step = last.step;
  h->time = last.time;
  PetscCallMPI(MPI_Bcast(&h->step, 1, MPI_INT, 0, r->comm));
  PetscCallMPI(MPI_Bcast(&h->time, 1, MPI_DOUBLE, 0, r->comm));
  PetscCallMPI(MPI_Bcast(h->columns, h->column_count, MPI_DOUBLE, 0, r->comm));
  PetscCallMPI(MPI_Bcast(h->state, STATE_COUNT, MPI_DOUBLE, 0, r->comm));
  const size_t plotted = (size_t)(r->field_count - r->unplotted_count);
  PetscCall(nodal_fields_adopt(model, h->time, r->node_count, r->nodal, r->nodal + plotted * r->node_count));
  double *rows = r->rank == 0 ? results_earlier_rows(r->results, h->column_count) : NULL;
  const PetscErrorCode error = history_resume(h, model, rows);
  free(rows);
  return error;
}

typedef ResultsStatus StepWriter(Results *results, const ResultsStep *step, Diagnostics *diagnostics);

static PetscErrorCode write_step(Recorder *r, const Model *model, StepWriter *writer, bool with_stresses) {
  ResultsStep step = step_of(r);
  if (with_stresses) {
    const size_t count = (size_t)r->cell_fields.count;
    PetscCall(PetscMalloc1(count * r->cell_count + 1, &step.element));
    PetscCall(cell_fields_gather(&r->cell_fields, &model->assembly, r->cell_count, step.element));
  }
  if (r->rank == 0) r->status = writer(r->results, &step, r->diagnostics);
  share_status(r);
  return PetscFree(step.element);
}

PetscErrorCode recorder_write(Recorder *r, const Model *model, bool final) {
  const double start = MPI_Wtime();
  PetscCall(gather_fields(r, model));
  PetscCall(write_step(r, model, results_write, final || r->history->step % r->interval == 0));
  r->seconds += MPI_Wtime() - start;
  return 0;
}

PetscErrorCode recorder_complete(Recorder *r, const Model *model) {
  PetscCall(gather_fields(r, model));
  return write_step(r, model, results_complete, true);
}

void recorder_publish(Recorder *r) {
  const double start = MPI_Wtime();
  if (r->rank == 0) r->status = results_publish(r->results, r->diagnostics);
  share_status(r);
  r->seconds += MPI_Wtime() - start;
}

void recorder_close(Recorder *r) {
  if (!r->base) return;
  if (r->results && results_close(r->results, r->diagnostics) != RESULTS_OK) r->status = RESULTS_WRITE_FAILED;
  share_status(r);
  free(r->base);
  free(r->nodal);
  r->base = NULL;
}
