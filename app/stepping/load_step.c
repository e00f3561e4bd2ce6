#include "app/stepping/load_step.h"

#include "app/process/runtime.h"

static PetscErrorCode inspect_mesh(StepSolver *s, const SolveReport *report) {
  const MeshControl *control = s->mesh_control;
  return control ? control->inspect(control->context, s->model, report, &s->wants_new_mesh) : 0;
}

double load_step_motion(const StepSolver *s) {
  const Energy energy = s->model->assembly.problem.energy;
  return -energy.loads > energy.elastic ? -energy.loads / model_force_share(s->model) : 0;
}

static bool watch_iteration(void *context, const SolveReport *report) {
  StepSolver *s = context;
  console_iteration(s->console, report->iterations, report->residual, energy_total(s->model->assembly.problem.energy));
  if (runtime_stop_signal(s->source->comm) != 0) return false;
  if (s->motion_limit == 0) s->motion_limit = s->motion_allowance * load_step_motion(s);
  s->moved_too_far = s->motion_limit > 0 && load_step_motion(s) > s->motion_limit;
  s->given_up = s->gives_up && s->gives_up(s->context, report);
  return !s->given_up && !s->moved_too_far && !s->wants_new_mesh && inspect_mesh(s, report) == 0 && !s->wants_new_mesh;
}

PetscErrorCode load_step_prepare(StepSolver *s) {
  s->model->settings.monitor = watch_iteration;
  s->model->settings.monitor_context = s;
  s->model->settings.goal = &s->goal;
  return model_create_solver(s->model);
}

// Whatever the input deserved a warning for has had it on the first mesh.
static PetscErrorCode rebuild(StepSolver *s, Snapshot *snapshot, bool *valid) {
  const double share = model_force_share(s->model);
  model_add_costs(s->model, &s->costs);
  PetscCall(model_destroy(s->model));
  s->source->diagnostics->muted = true;
  PetscCall(s->mesh_control->change(s->mesh_control->context, snapshot));
  PetscCall(model_create(s->source, s->model));
  s->source->diagnostics->muted = false;
  s->mesh_changes++;
  if (!(*valid = domain_is_valid(&s->model->assembly.domain))) return 0;
  PetscCall(load_step_prepare(s));
  PetscCall(snapshot_restore(snapshot, s->model, valid));
  model_share_forces(s->model, share);
  model_forget_costs(s->model);
  return 0;
}

static PetscErrorCode change_mesh(StepSolver *s, bool *changed, bool *valid) {
  const double start = MPI_Wtime();
  Snapshot snapshot;
  PetscCall(snapshot_take(s->model, &snapshot));
  PetscCall(s->mesh_control->plan(s->mesh_control->context, s->model, &snapshot, changed));
  *valid = domain_is_valid(&s->model->assembly.domain);
  if (*changed) PetscCall(rebuild(s, &snapshot, valid));
  snapshot_destroy(&snapshot);
  s->wants_new_mesh = false;
  s->change_seconds += MPI_Wtime() - start;
  return 0;
}

PetscErrorCode load_step_begin(StepSolver *s, double time, bool *valid) {
  s->motion_limit = INFINITY;
  return problem_set_load(&s->model->assembly.problem, time, valid);
}

PetscErrorCode load_step_refine(StepSolver *s, bool *changed) {
  bool valid = true;
  *changed = false;
  PetscCall(inspect_mesh(s, &(SolveReport){.reason = SOLVE_CONVERGED}));
  if (s->wants_new_mesh && runtime_stop_signal(s->source->comm) == 0) PetscCall(change_mesh(s, changed, &valid));
  *changed &= valid;
  return 0;
}

PetscErrorCode load_step_solve(StepSolver *s, SolveReport *report) {
  bool valid, changed;
  s->wants_new_mesh = s->moved_too_far = s->given_up = false;
  PetscCall((report->iterations == 0 ? solver_solve : solver_resume)(s->model->solver, report));
  while (report->reason == SOLVE_CONVERGED || report->reason == SOLVE_INTERRUPTED) {
    if (s->given_up) report->reason = SOLVE_INTERRUPTED;
    if (s->moved_too_far || s->given_up) break;
    if (report->reason == SOLVE_CONVERGED && !s->wants_new_mesh) PetscCall(inspect_mesh(s, report));
    if (!s->wants_new_mesh) break;
    const bool converged = report->reason == SOLVE_CONVERGED;
    report->reason = SOLVE_INTERRUPTED;
    s->given_up = s->node_limit > 0 && s->model->node_count > s->node_limit;
    if (s->given_up || runtime_stop_signal(s->source->comm) != 0) break;
    PetscCall(change_mesh(s, &changed, &valid));
    report->reason = valid && converged && !changed ? SOLVE_CONVERGED : SOLVE_RUNNING;
    if (!valid || report->reason == SOLVE_CONVERGED) break;
    PetscCall(solver_resume(s->model->solver, report));
  }
  return 0;
}
