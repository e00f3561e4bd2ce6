// The displacement subproblem: linear without a split or contacts, and convex with them.
#include "solvers/workspace.h"

enum { MAX_NEWTON_ITERATIONS = 100, MAX_IDLE_STEPS = 5 };
static const double TOLERANCE_SHARE = 0.1, SUFFICIENT_FALL = 0.1;
// While the displacement follows the damage, it need only bring its part of the residual under the first share. Patches
// are cheap, so they go on to the second.
static const double FORCE_SHARE = 0.5, PATCH_SHARE = 0.03;

PetscErrorCode displacement_find_step(Solver *solver, double reduction) {
  Problem *problem = solver->problem;
  bool solved;
  PetscCall(problem_evaluate(problem, WANT_FORCE_RESIDUAL));
  const bool guessed = solver->has_guess;
  solver->has_guess = false;
  PetscCall((guessed ? linear_solver_improve : linear_solver_solve)(solver->elastic_solver, problem->force_residual,
                                                                    solver->displacement_step, reduction, &solved));
  if (!solved) solver->report.reason = SOLVE_LINEAR_FAILURE;
  return 0;
}

PetscErrorCode displacement_prepare(Solver *solver) {
  bool ready;
  PetscCall(linear_solver_prepare(solver->elastic_solver, NULL, &ready));
  if (!ready) solver->report.reason = SOLVE_LINEAR_FAILURE;
  return 0;
}

static PetscErrorCode find_newton_step(Solver *solver, double reduction) {
  if (solver->problem->has_contacts) PetscCall(problem_seat(solver->problem));
  PetscCall(problem_evaluate(solver->problem, WANT_STIFFNESS | WANT_FORCE_RESIDUAL));
  PetscCall(displacement_prepare(solver));
  return solver->report.reason == SOLVE_RUNNING ? displacement_find_step(solver, reduction) : 0;
}

static PetscErrorCode mend(Solver *solver, double goal, bool follows_damage) {
  const SolveReport *report = &solver->report;
  if (!follows_damage) return kinks_relax(solver, goal);
  PetscCall(convergence_measure(solver));
  const double of_damage = sqrt(fmax(0, pow(report->residual, 2) - pow(report->force_residual, 2)));
  return kinks_relax(solver, fmax(goal, PATCH_SHARE * of_damage));
}

// A whole step that raises the energy mostly does so in a few cells, and is kept if mending those is enough.
static PetscErrorCode step_and_mend(Solver *solver, double goal, bool follows_damage) {
  Problem *problem = solver->problem;
  const Energy start = problem->energy;
  double slope;
  PetscCall(displacement_find_slope(solver, &slope));
  PetscCall(VecCopy(problem->displacement, solver->displacement_start));
  PetscCall(VecCopy(solver->displacement_step, solver->whole_step));
  PetscCall(displacement_advance(solver, 1));
  // A patch would push a contact that has just closed open again, and the next step would close it, for ever.
  if (problem->has_contacts) PetscCall(problem_evaluate(problem, WANT_RESIDUALS));
  if (!problem->contacts_changed) PetscCall(mend(solver, goal, follows_damage));
  if (energy_total(problem->energy) <= energy_total(start) + SUFFICIENT_FALL * slope + energy_noise(start)) return 0;
  PetscCall(VecCopy(solver->displacement_start, problem->displacement));
  PetscCall(VecCopy(solver->whole_step, solver->displacement_step));
  problem_displacement_moved(problem);
  PetscCall(problem_evaluate(problem, WANT_ENERGY | WANT_FORCE_RESIDUAL));
  PetscCall(displacement_search_line(solver, WANT_RESIDUALS));
  return problem->contacts_changed ? 0 : mend(solver, goal, follows_damage);
}

static PetscErrorCode take_newton_step(Solver *solver, double goal, bool follows_damage) {
  const Problem *problem = solver->problem;
  if (problem_is_linear(problem)) return displacement_advance(solver, 1);
  if (!problem->linear_elasticity && problem->operations->confine) return step_and_mend(solver, goal, follows_damage);
  return displacement_search_line(solver, follows_damage ? WANT_RESIDUALS : 0);
}

static PetscErrorCode has_caught_up(Solver *solver, bool *caught_up) {
  const SolveReport *report = &solver->report;
  PetscCall(convergence_measure(solver));
  *caught_up = report->residual <= solver->settings.tolerance ||
               (report->force_residual <= FORCE_SHARE * report->residual && !solver->problem->contacts_changed);
  return 0;
}

PetscErrorCode displacement_minimize(Solver *solver, double reduction, bool follows_damage) {
  Problem *problem = solver->problem;
  const bool linear = problem_is_linear(problem);
  double norm;
  if (linear && linear_solver_is_exact(solver->elastic_solver)) {
    PetscCall(find_newton_step(solver, 0));
    return solver->report.reason == SOLVE_RUNNING ? displacement_advance(solver, 1) : 0;
  }
  // The stiffness is then sure to be needed, and the same pass can find it.
  if (follows_damage && !problem->has_contacts)
    PetscCall(problem_evaluate(problem, WANT_ENERGY | WANT_FORCE_RESIDUAL | WANT_STIFFNESS));
  PetscCall(convergence_force_norm(solver, &norm));
  const double goal = PetscMax(reduction * norm, TOLERANCE_SHARE * solver->settings.tolerance);
  bool caught_up = false;
  int idle_steps = 0;
  // The first step is due even with no force at all, since the damage's step needs the stiffness prepared.
  for (int i = 0; i < MAX_NEWTON_ITERATIONS && !caught_up && norm > (i == 0 && follows_damage ? -1 : goal); i++) {
    const double needed = 0.5 * PetscMin(goal / norm, 1);
    PetscCall(find_newton_step(solver, linear ? needed : PetscMax(needed, 1e-2)));
    if (solver->report.reason != SOLVE_RUNNING) break;
    const Energy start = problem->energy;
    PetscCall(take_newton_step(solver, goal, follows_damage));
    if (follows_damage) PetscCall(has_caught_up(solver, &caught_up));
    const double before = norm;
    PetscCall(convergence_force_norm(solver, &norm));
    const bool gains = energy_total(problem->energy) < energy_total(start) - energy_noise(start);
    const bool may_go_on = problem->has_contacts && (gains || problem->contacts_changed);
    idle_steps = gains || norm < 0.9 * before ? 0 : idle_steps + 1;
    if (idle_steps == MAX_IDLE_STEPS || (problem->linear_elasticity && !may_go_on && norm > 0.5 * before))
      break; // round-off
  }
  return 0;
}
