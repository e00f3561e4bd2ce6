#include "app/stepping/overload.h"

#include "app/review/collapse.h"
#include "app/stepping/crack_seed.h"
#include "app/stepping/running_crack.h"

// The growth of compliance at which the part is giving way, and that at which it has collapsed.
static const double GIVING_WAY = 1.3, COLLAPSED = 100;
// How the motion rises while the part holds, and falls while its crack runs: energy to spare would widen the crack.
static const double RISE = 1.1, EASE = 0.8, LEAST_FIRST_SHARE = 0.02;

// Its cracks must not heal as the forces ease.
static PetscErrorCode keep_damage(const StepSolver *s) {
  const Problem *problem = &s->model->assembly.problem;
  return VecCopy(problem->damage, problem->lower_bound);
}

static PetscErrorCode begin_again(StepSolver *s, double time, bool *valid) {
  PetscCall(problem_roll_back(&s->model->assembly.problem));
  return load_step_begin(s, time, valid);
}

// Sets the share that gives that motion in the present state.
static PetscErrorCode move_to(StepSolver *s, double motion) {
  Problem *problem = &s->model->assembly.problem;
  const double factor = fmin(motion / load_step_motion(s), 1 / model_force_share(s->model));
  Vec change;
  PetscCall(VecDuplicate(problem->displacement, &change));
  PetscCall(VecCopy(problem->displacement, change));
  PetscCall(problem_move_displacement(problem, factor - 1, change));
  model_share_forces(s->model, fmin(1, factor * model_force_share(s->model)));
  s->motion_limit = GIVING_WAY * motion;
  PetscCall(keep_damage(s));
  return VecDestroy(&change);
}

// `sound_motion` is that of the accepted damage under the whole forces.
static PetscErrorCode follow_crack(StepSolver *s, double sound_motion, SolveReport *report, bool *collapsed) {
  double motion = model_force_share(s->model) * sound_motion;
  s->motion_limit = GIVING_WAY * motion;
  for (bool seeded = false;;) {
    PetscCall(load_step_solve(s, report));
    const bool holds = report->reason == SOLVE_CONVERGED && !s->moved_too_far;
    if ((!holds && !s->moved_too_far) || load_step_motion(s) == 0) return 0;
    *collapsed = load_step_motion(s) > COLLAPSED * model_force_share(s->model) * sound_motion;
    if (holds && model_force_share(s->model) == 1 && !*collapsed) return 0;
    motion = holds ? RISE * load_step_motion(s) : EASE * motion;
    if (!holds && !seeded && !*collapsed) PetscCall(crack_seed_plant(&s->model->assembly));
    seeded |= !holds;
    PetscCall(move_to(s, motion));
    if (*collapsed) break;
  }
  bool solved;
  PetscCall(solver_equilibrate(s->model->solver, 1e-6, &solved));
  report->reason = solved ? SOLVE_CONVERGED : SOLVE_LINEAR_FAILURE;
  return 0;
}

static PetscErrorCode try_with_eased_forces(StepSolver *s, double time, SolveReport *report, bool *collapsed) {
  const double sound_motion = s->motion_limit / GIVING_WAY;
  bool valid;
  PetscCall(begin_again(s, time, &valid));
  PetscCall(problem_evaluate(&s->model->assembly.problem, WANT_ENERGY));
  const double carried = -s->model->assembly.problem.energy.loads / sound_motion;
  model_share_forces(s->model, fmin(1, fmax(carried, LEAST_FIRST_SHARE)));
  return follow_crack(s, sound_motion, report, collapsed);
}

PetscErrorCode overload_solve_step(StepSolver *s, double start, double time, SolveReport *report, bool *collapsed) {
  bool valid;
  *report = (SolveReport){0};
  *collapsed = false;
  PetscCall(load_step_begin(s, time, &valid));
  if (!valid) return 0;
  s->motion_limit = 0;
  s->motion_allowance = GIVING_WAY;
  PetscCall(running_crack_is_a_danger(s) ? running_crack_solve(s, start, report, collapsed)
                                         : load_step_solve(s, report));
  if (*collapsed) return 0;
  if (s->moved_too_far) {
    PetscCall(try_with_eased_forces(s, time, report, collapsed));
    if (*collapsed || (report->reason != SOLVE_CONVERGED && !s->moved_too_far)) return 0;
    // The part holds after all, so the step is the ordinary one.
    PetscCall(begin_again(s, time, &valid));
    PetscCall(load_step_solve(s, report));
  }
  *collapsed = report->reason == SOLVE_CONVERGED && collapse_has_happened(&s->model->assembly);
  return 0;
}
