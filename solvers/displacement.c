// The displacement subproblem: linear without a split or contacts, and convex with them.
#include "solvers/workspace.h"

enum { MAX_NEWTON_ITERATIONS = 100, MAX_LINE_ITERATIONS = 30 };
static const double TOLERANCE_SHARE = 0.1, FLAT_ENOUGH = 0.3;

PetscErrorCode displacement_find_step(Solver *solver, double reduction) {
  Problem *problem = solver->problem;
  bool solved;
  PetscCall(problem_evaluate(problem, WANT_FORCE_RESIDUAL));
  PetscCall(linear_solver_solve(solver->elastic_solver, problem->force_residual, solver->displacement_step, reduction,
                                &solved));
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

static PetscErrorCode move(const Solver *solver, double length) {
  return problem_move_displacement(solver->problem, -length, solver->displacement_step);
}

static PetscErrorCode find_slope(const Solver *solver, double *slope) {
  PetscCall(problem_evaluate(solver->problem, WANT_ENERGY | WANT_FORCE_RESIDUAL));
  PetscCall(VecDot(solver->problem->force_residual, solver->displacement_step, slope));
  *slope = -*slope;
  return 0;
}

// Takes the whole step if that lowers the energy; otherwise finds the minimum on the line from its slope, which rises.
PetscErrorCode displacement_search_line(const Solver *solver, unsigned wanted) {
  const Energy start = solver->problem->energy;
  // A body between two contacts could otherwise be thrown from one into the other for ever.
  const double least_fall = solver->problem->has_contacts ? 1e-3 : 0;
  double start_slope, slope, low = 0, high = 1, length = 1;
  PetscCall(find_slope(solver, &start_slope));
  PetscCall(move(solver, 1));
  PetscCall(problem_evaluate(solver->problem, wanted | WANT_ENERGY | WANT_FORCE_RESIDUAL));
  PetscCall(find_slope(solver, &slope));
  for (int i = 0; i < MAX_LINE_ITERATIONS; i++) {
    const bool lower = energy_total(solver->problem->energy) <=
                       energy_total(start) + least_fall * length * start_slope + energy_noise(start);
    if (lower && (i == 0 || slope > FLAT_ENOUGH * start_slope)) break;
    *(slope > 0 ? &high : &low) = length;
    const double next = low > 0 ? sqrt(low * high) : high / 4;
    PetscCall(move(solver, next - length));
    length = next;
    PetscCall(find_slope(solver, &slope));
  }
  return 0;
}

PetscErrorCode displacement_minimize(Solver *solver, double reduction, int least_steps) {
  Problem *problem = solver->problem;
  const bool linear = problem_is_linear(problem);
  double norm;
  if (linear && linear_solver_is_exact(solver->elastic_solver)) {
    PetscCall(find_newton_step(solver, 0));
    return solver->report.reason == SOLVE_RUNNING ? move(solver, 1) : 0;
  }
  PetscCall(convergence_force_norm(solver, &norm));
  const double goal = PetscMax(reduction * norm, TOLERANCE_SHARE * solver->settings.tolerance);
  for (int i = 0; i < MAX_NEWTON_ITERATIONS && norm > (i < least_steps ? 0 : goal); i++) {
    const double needed = 0.5 * PetscMin(goal / norm, 1);
    PetscCall(find_newton_step(solver, linear ? needed : PetscMax(needed, 1e-2)));
    if (solver->report.reason != SOLVE_RUNNING) break;
    const Energy start = problem->energy;
    PetscCall(linear ? move(solver, 1) : displacement_search_line(solver, 0));
    const double before = norm;
    PetscCall(convergence_force_norm(solver, &norm));
    const bool gains = energy_total(problem->energy) < energy_total(start) - energy_noise(start);
    const bool may_go_on = problem->has_contacts && (gains || problem->contacts_changed);
    if (problem->linear_elasticity && !may_go_on && norm > 0.5 * before) break; // round-off
  }
  return 0;
}
