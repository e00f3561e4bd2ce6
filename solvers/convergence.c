#include "solvers/workspace.h"

// A rigid motion stores no energy, yet leaves round-off in the forces. This share of its size counts as energy.
static const double MOTION_SHARE = 1e-10;

enum { STALLED_ITERATIONS = 100 };

// Without units, a residual is measured by the energy that it could release, against the energy in the body.
PetscErrorCode convergence_force_norm(Solver *solver, double *norm) {
  Problem *problem = solver->problem;
  PetscCall(problem_evaluate(problem, WANT_ENERGY | WANT_FORCE_RESIDUAL));
  const PetscScalar *weights, *forces, *displacements;
  PetscInt size;
  PetscCall(VecGetLocalSize(problem->displacement, &size));
  PetscCall(VecGetArrayRead(solver->force_weights, &weights));
  PetscCall(VecGetArrayRead(problem->force_residual, &forces));
  PetscCall(VecGetArrayRead(problem->displacement, &displacements));
  double unbalanced = 0, motion = 0;
#pragma omp simd reduction(+ : unbalanced, motion)
  for (PetscInt i = 0; i < size; i++) {
    const double weight = weights[i] * weights[i];
    unbalanced += weight * forces[i] * forces[i];
    motion += displacements[i] * displacements[i] / weight;
  }
  PetscCall(VecRestoreArrayRead(solver->force_weights, &weights));
  PetscCall(VecRestoreArrayRead(problem->force_residual, &forces));
  PetscCall(VecRestoreArrayRead(problem->displacement, &displacements));
  double sums[2] = {unbalanced, motion};
  PetscCallMPI(MPI_Allreduce(MPI_IN_PLACE, sums, 2, MPI_DOUBLE, MPI_SUM, problem->comm));
  const double energy = problem->energy.elastic + problem->energy.dissipated + sums[0] + MOTION_SHARE * sums[1];
  solver->unit_factor = solver->settings.absolute || energy == 0 ? 1 : 1 / sqrt(energy);
  *norm = solver->unit_factor * sqrt(sums[0]);
  return 0;
}

PetscErrorCode convergence_measure(Solver *solver) {
  Problem *problem = solver->problem;
  double force_norm, damage_norm;
  PetscCall(problem_evaluate(problem, WANT_RESIDUALS));
  PetscCall(convergence_force_norm(solver, &force_norm));
  PetscCall(bounds_residual_norm(&solver->bounds, problem->damage, problem->damage_residual, &damage_norm));
  solver->report.force_residual = force_norm;
  solver->report.residual = hypot(force_norm, solver->unit_factor * damage_norm);
  return 0;
}

// Leaving a saddle point the residual grows for a long time, but the energy falls.
static bool has_stalled(Solver *solver) {
  const SolveReport *report = &solver->report;
  const double energy = energy_total(solver->problem->energy);
  const bool first = report->iterations == solver->first_iteration + 1,
             smaller = first || report->residual < 0.99 * solver->progress.residual;
  const bool lower = first || energy < solver->progress.energy - energy_noise(solver->problem->energy);
  if (smaller) solver->progress.residual = report->residual;
  if (lower) solver->progress.energy = energy;
  if (smaller || lower) solver->progress.iteration = report->iterations;
  return report->iterations - solver->progress.iteration >= STALLED_ITERATIONS;
}

PetscErrorCode convergence_end_iteration(Solver *solver) {
  const SolverSettings *settings = &solver->settings;
  SolveReport *report = &solver->report;
  report->iterations++;
  PetscCall(convergence_measure(solver));
  const bool go_on = !settings->monitor || settings->monitor(settings->monitor_context, report);
  if (report->reason != SOLVE_RUNNING) return 0;
  if (!isfinite(report->residual) || !isfinite(energy_total(solver->problem->energy)))
    report->reason = SOLVE_NOT_FINITE;
  else if (report->residual <= settings->tolerance && dissipation_goal_is_met(solver))
    report->reason = SOLVE_CONVERGED;
  else if (report->iterations >= settings->max_iterations)
    report->reason = SOLVE_OUT_OF_ITERATIONS;
  else if (!dissipation_goal_is_far(solver) && has_stalled(solver))
    report->reason = SOLVE_STALLED;
  else if (!go_on)
    report->reason = SOLVE_INTERRUPTED;
  return 0;
}
