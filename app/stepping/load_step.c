#include "app/stepping/load_step.h"

#include "app/process/runtime.h"

static PetscErrorCode inspect_mesh(StepSolver *s, bool converged) {
  const MeshControl *control = s->mesh_control;
  return control ? control->inspect(control->context, s->model, converged, &s->wants_new_mesh) : 0;
}

static bool watch_iteration(void *context, int iteration, double residual) {
  StepSolver *s = context;
  console_iteration(s->console, iteration, residual, energy_total(s->model->assembly.problem.energy));
  if (runtime_stop_signal(s->source->comm) != 0) return false;
  return s->wants_new_mesh ? false : inspect_mesh(s, false) == 0 && !s->wants_new_mesh;
}

PetscErrorCode load_step_prepare(StepSolver *s) {
  s->model->settings.monitor = watch_iteration;
  s->model->settings.monitor_context = s;
  return model_create_solver(s->model);
}

// Whatever the input deserved a warning for has had it on the first mesh.
static PetscErrorCode change_mesh(StepSolver *s, bool *valid) {
  Snapshot snapshot;
  PetscCall(snapshot_take(s->model, &snapshot));
  model_add_costs(s->model, &s->costs);
  PetscCall(model_destroy(s->model));
  PetscCall(s->mesh_control->change(s->mesh_control->context, s->source, &snapshot));
  s->source->diagnostics->muted = true;
  PetscCall(model_create(s->source, s->model));
  s->source->diagnostics->muted = false;
  *valid = domain_is_valid(&s->model->assembly.domain);
  if (*valid) PetscCall(load_step_prepare(s));
  if (*valid) PetscCall(snapshot_restore(&snapshot, s->model, valid));
  snapshot_destroy(&snapshot);
  s->wants_new_mesh = false;
  return 0;
}

PetscErrorCode load_step_solve(StepSolver *s, double time, SolveReport *report) {
  bool valid;
  *report = (SolveReport){0};
  s->wants_new_mesh = false;
  PetscCall(problem_set_load(&s->model->assembly.problem, time, &valid));
  if (valid) PetscCall(solver_solve(s->model->solver, report));
  while (report->reason == SOLVE_CONVERGED || report->reason == SOLVE_INTERRUPTED) {
    if (report->reason == SOLVE_CONVERGED && !s->wants_new_mesh) PetscCall(inspect_mesh(s, true));
    if (!s->wants_new_mesh) break;
    report->reason = SOLVE_INTERRUPTED;
    if (runtime_stop_signal(s->source->comm) != 0) break;
    report->reason = SOLVE_RUNNING;
    PetscCall(change_mesh(s, &valid));
    if (valid) PetscCall(solver_resume(s->model->solver, report));
  }
  return 0;
}
