#include "app/stepping/running_crack.h"

// All in lengths, by dimension: the least size of such a part, that of a crack that has begun to run, and that of one
// that has gone far enough. In 3D a crack's size is the root of its area.
static const double LARGE_PART[] = {[2] = 300, [3] = 60}, STARTED[] = {[2] = 2, [3] = 4}, FAR[] = {[2] = 150, [3] = 25};
// Factors on the toughness: under the first a crack that has gone far may yet stop; over the second none will.
static const double OVERDRIVEN = 2, HOPELESS = 100;
static const double BROKEN = 0.9, FURTHER = 1.3;

typedef struct {
  StepSolver *solver;
  double start, size, next_look;
} Watch;

bool running_crack_is_a_danger(const StepSolver *s) {
  const Model *m = s->model;
  const Materials *materials = &m->assembly.materials;
  if (!s->mesh_control || m->settings.type != SOLVER_REDUCED_NEWTON) return false;
  double sizes[2] = {0}, lower[3], upper[3];
  if (m->subdomain.rank == 0) sizes[0] = mesh_extent(s->source->mesh, lower, upper);
  for (int cell = 0; cell < m->subdomain.cell_count; cell++)
    if (materials->damage[cell]) sizes[1] = fmax(sizes[1], 1 / materials->length[cell]);
  MPI_Allreduce(MPI_IN_PLACE, sizes, 2, MPI_DOUBLE, MPI_MAX, s->source->comm);
  return sizes[0] * sizes[1] > LARGE_PART[m->subdomain.dimension];
}

// Of what has broken in this step. A crack has two layers of broken nodes.
static double crack_size(const Model *m) {
  const PetscScalar *accepted;
  double count = 0;
  VecGetArrayRead(m->assembly.problem.committed_damage, &accepted);
  for (int i = 0; i < m->subdomain.owned_count; i++)
    count += m->assembly.fields.damage[i] > BROKEN && accepted[i] <= BROKEN;
  VecRestoreArrayRead(m->assembly.problem.committed_damage, &accepted);
  MPI_Allreduce(MPI_IN_PLACE, &count, 1, MPI_DOUBLE, MPI_SUM, m->subdomain.comm);
  return (m->subdomain.dimension == 2 ? count / 2 : sqrt(count / 2)) / m->assembly.domain.cells_per_length;
}

static bool is_lost(const Watch *w) {
  const double factor = w->solver->goal.factor;
  return factor > HOPELESS || (factor > OVERDRIVEN && w->size > FAR[w->solver->model->subdomain.dimension]);
}

static bool is_time_to_change(void *context, const SolveReport *report) {
  Watch *w = context;
  (void)report;
  w->size = crack_size(w->solver->model);
  if (w->solver->goal.slack > 0) return w->solver->goal.factor < 1 || is_lost(w);
  return w->size > w->next_look && (!isnan(w->start) || load_step_motion(w->solver) > 0);
}

// The step keeps the time of the load that was not carried.
static PetscErrorCode ease_loads(const Watch *w, SolveReport *report) {
  StepSolver *s = w->solver;
  Problem *problem = &s->model->assembly.problem;
  const double share = 1 / sqrt(s->goal.factor), time = problem->time;
  bool valid = true, solved = false;
  PetscCall(VecScale(problem->displacement, share));
  PetscCall(load_step_begin(s, isnan(w->start) ? time : w->start + share * (time - w->start), &valid));
  if (isnan(w->start)) model_share_forces(s->model, share);
  if (valid) PetscCall(solver_equilibrate(s->model->solver, 1e-6, &solved));
  report->reason = solved ? SOLVE_CONVERGED : valid ? SOLVE_LINEAR_FAILURE : SOLVE_RUNNING;
  problem->time = time;
  return 0;
}

PetscErrorCode running_crack_solve(StepSolver *s, double start, SolveReport *report, bool *collapsed) {
  const double started = STARTED[s->model->subdomain.dimension];
  Watch watch = {.solver = s, .start = start, .next_look = started};
  s->gives_up = is_time_to_change;
  s->context = &watch;
  PetscCall(load_step_solve(s, report));
  while (s->given_up && !s->moved_too_far && !*collapsed) {
    s->motion_limit = INFINITY;
    s->goal = (DissipationGoal){.energy = INFINITY, .slack = 1, .factor = 1};
    PetscCall(load_step_solve(s, report));
    s->goal.slack = 0;
    if (s->model->solver) problem_scale_dissipation(&s->model->assembly.problem, 1);
    if (!s->given_up) break;
    *collapsed = is_lost(&watch);
    watch.next_look = FURTHER * watch.size + started;
    PetscCall(*collapsed ? ease_loads(&watch, report) : load_step_solve(s, report));
  }
  s->gives_up = NULL;
  s->given_up = false;
  return 0;
}
