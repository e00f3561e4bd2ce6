// ORAM-N, the paper's Algorithm 3: ORAM brings the state near a solution, and Newton's method finishes.
#include "solvers/workspace.h"

static PetscErrorCode try_newton(Solver *solver) {
  Problem *problem = solver->problem;
  SolveReport *report = &solver->report;
  const Energy handed_over = problem->energy;
  PetscCall(problem_copy_state(problem, solver->saved_displacement, solver->saved_damage));
  PetscCall(coupled_newton_solve(solver));
  PetscCall(convergence_measure(solver));
  // Its line search only estimates the energy. And where it stops short it may have crossed a ridge, towards another
  // crack than the one that the load is driving.
  report->newton_finished = report->residual <= solver->settings.tolerance &&
                            energy_total(problem->energy) <= energy_total(handed_over) + energy_noise(handed_over);
  if (report->newton_finished) {
    report->reason = SOLVE_CONVERGED;
    return 0;
  }
  report->newton_failures++;
  PetscCall(problem_set_state(problem, solver->saved_displacement, solver->saved_damage));
  return convergence_measure(solver);
}

PetscErrorCode oram_newton_solve(Solver *solver) {
  const SolveReport *report = &solver->report;
  PetscCall(convergence_measure(solver));
  while (report->reason == SOLVE_RUNNING) {
    const double switch_residual = solver->settings.switch_tolerance * report->residual;
    do PetscCall(alternate_iterate(solver, solver->settings.omega));
    while (report->reason == SOLVE_RUNNING && report->residual > switch_residual);
    if (report->reason == SOLVE_RUNNING) PetscCall(try_newton(solver));
  }
  return 0;
}
