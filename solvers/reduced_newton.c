// ReducedNewton: a trust-region Newton method on the damage, with the displacement minimised out.
// Alternate minimisation is steepest descent on that reduced energy. Each iteration starts from its step and extends
// it; the energy that it would have guaranteed is the standard for the extension, and its step is the fall-back.
#include "solvers/joint_step.h"
#include "solvers/reduced_step.h"

// The most that one iteration changes a damage, unless AM's step is longer. Longer steps leap to other minima.
static const double MAX_RADIUS = 0.25;
// The first radius of a load step, in lengths of AM's step.
static const double FIRST_RADIUS = 5;
// The extension corrects AM's step, which therefore need not be exact.
static const double DAMAGE_REDUCTION = 0.5;
// The state is extrapolated only where its evolution is smooth.
static const double MAX_PREDICTED_GROWTH = 0.12;

PetscErrorCode reduced_newton_predict(Solver *solver) {
  Problem *problem = solver->problem;
  const double elapsed = problem->time - problem->committed_time;
  double fastest;
  solver->predicted_growth = 0;
  if (!(elapsed > 0)) return 0;
  PetscCall(VecMax(problem->damage_rate, NULL, &fastest));
  if (fastest * elapsed > MAX_PREDICTED_GROWTH) return 0;
  solver->predicted_growth = fastest * elapsed;
  PetscCall(bounds_project_step(&solver->bounds, problem->damage, elapsed, problem->damage_rate, problem->damage));
  problem_damage_moved(problem);
  return problem_move_displacement(problem, elapsed, problem->displacement_rate);
}

static PetscErrorCode settle(Solver *solver, bool guessed) {
  problem_damage_moved(solver->problem);
  PetscCall(equilibrium_approach(solver, guessed));
  return problem_evaluate(solver->problem, WANT_RESIDUALS | WANT_DAMAGE_HESSIAN);
}

// From the saved damage. If `guessed`, the displacement takes its step too.
static PetscErrorCode take_step(Solver *solver, Vec step, bool guessed) {
  PetscCall(bounds_project_step(&solver->bounds, solver->saved_damage, 1, step, solver->problem->damage));
  if (guessed) PetscCall(problem_move_displacement(solver->problem, 1, solver->displacement_step));
  return settle(solver, guessed);
}

// Near a bifurcation a prediction may lie across the ridge from the last step's state, and lead to another crack.
static PetscErrorCode drop_prediction(Solver *solver, double *radius) {
  *radius = 0;
  PetscCall(VecCopy(solver->bounds.lower, solver->problem->damage));
  return settle(solver, false);
}

// Loose far from the solution, tight enough near it for fast convergence, and no tighter than the tolerance needs.
static double step_reduction(const Solver *solver, double size) {
  const double needed = 0.3 * solver->settings.tolerance / solver->report.residual;
  return fmin(fmax(2 * sqrt(size), needed), 0.3);
}

static PetscErrorCode iterate(Solver *solver, double *radius) {
  Problem *problem = solver->problem;
  Vec step = solver->damage_step;
  double size;
  bool at_radius = true;
  if (solver->report.iterations > solver->first_iteration + 1) PetscCall(wake_hold(solver));
  PetscCall(problem_copy_state(problem, solver->saved_displacement, solver->saved_damage));
  Energy start = problem->energy;
  PetscCall(dissipation_goal_is_set(solver) ? dissipation_goal_minimize(solver)
                                            : damage_minimize(solver, DAMAGE_REDUCTION));
  PetscCall(VecWAXPY(step, -1, problem->damage, solver->damage_minimizer));
  PetscCall(problem_evaluate(problem, WANT_RESIDUALS));
  if (dissipation_goal_is_set(solver)) start = problem->energy;
  PetscCall(VecNorm(step, NORM_INFINITY, &size));
  const double predicted = solver->predicted_growth;
  solver->predicted_growth = 0;
  if (*radius == 0) *radius = fmin(fmax(FIRST_RADIUS * size, predicted / 2), MAX_RADIUS);
  const bool extended = size < *radius, joint = linear_solver_has_cycle(solver->elastic_solver);
  if (extended)
    PetscCall((joint ? joint_step_extend : reduced_step_extend)(solver, *radius, step_reduction(solver, size), step,
                                                                &at_radius));
  wake_release(solver);
  if (predicted > 0 && at_radius) return drop_prediction(solver, radius);
  PetscCall(VecNorm(step, NORM_INFINITY, &size));
  // The joint step's displacement would carry broken cells across the kinks of a split, and a body into its contacts.
  // There it only starts the next linear solve.
  solver->has_guess = extended && joint && !problem_is_linear(problem);
  PetscCall(take_step(solver, step, extended && joint && problem_is_linear(problem)));

  const double change = energy_total(problem->energy) - energy_total(start) - energy_noise(start);
  if (extended && !(change <= solver->minimizer_change))
    *radius = size / 3;
  else if (at_radius)
    *radius = fmin(2 * *radius, MAX_RADIUS);
  if (!extended || change <= 0 || solver->report.reason != SOLVE_RUNNING) return 0;
  PetscCall(problem_set_state(problem, solver->saved_displacement, solver->saved_damage));
  PetscCall(VecWAXPY(step, -1, solver->saved_damage, solver->damage_minimizer));
  return take_step(solver, step, false);
}

PetscErrorCode reduced_newton_solve(Solver *solver) {
  double radius = 0; // set by the first iteration
  if (!solver->reduced_step) PetscCall(reduced_step_create(solver->problem, &solver->reduced_step));
  if (dissipation_goal_is_set(solver)) problem_scale_dissipation(solver->problem, solver->settings.goal->factor);
  PetscCall(equilibrium_approach(solver, false));
  PetscCall(convergence_end_iteration(solver));
  while (solver->report.reason == SOLVE_RUNNING) {
    PetscCall(iterate(solver, &radius));
    PetscCall(convergence_end_iteration(solver));
  }
  solver->predicted_growth = 0;
  return 0;
}
