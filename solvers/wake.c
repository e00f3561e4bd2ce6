// Behind a crack that runs within one load step the damage is still free, though it hardly moves. Holding it for an
// iteration keeps its rows out of every factorisation and product, so that an iteration costs little more on a long
// crack than on a short one. Convergence is judged with nothing held.
#include "solvers/workspace.h"

// A crack is running while an iteration changes some damage by this much.
static const double RUNNING = 0.02;
// A damage is held if its last change, and the next by its own row alone, are under these shares of the largest change.
static const double STILL = 1e-2, BALANCED = 2e-3;
// Broken cells must go on softening as the crack opens.
enum { ITERATIONS_BETWEEN_RELEASES = 8 };

static PetscErrorCode narrow_bounds(const Solver *solver, double largest, Vec changes, Vec next_changes) {
  const PetscScalar *damage, *change, *next;
  PetscScalar *lower, *upper;
  PetscInt size;
  PetscCall(VecGetLocalSize(changes, &size));
  PetscCall(VecGetArrayRead(solver->problem->damage, &damage));
  PetscCall(VecGetArrayRead(changes, &change));
  PetscCall(VecGetArrayRead(next_changes, &next));
  PetscCall(VecGetArray(solver->held_lower, &lower));
  PetscCall(VecGetArray(solver->held_upper, &upper));
  for (PetscInt i = 0; i < size; i++)
    if (damage[i] > lower[i] && fabs(change[i]) < STILL * largest && fabs(next[i]) < BALANCED * largest)
      lower[i] = upper[i] = damage[i];
  PetscCall(VecRestoreArray(solver->held_lower, &lower));
  PetscCall(VecRestoreArray(solver->held_upper, &upper));
  PetscCall(VecRestoreArrayRead(next_changes, &next));
  PetscCall(VecRestoreArrayRead(changes, &change));
  return VecRestoreArrayRead(solver->problem->damage, &damage);
}

PetscErrorCode wake_hold(Solver *solver) {
  Problem *problem = solver->problem;
  Vec changes = solver->damage_step, next_changes = solver->damage_work;
  double largest;
  if (!solver->settings.holds_wakes || solver->report.iterations % ITERATIONS_BETWEEN_RELEASES == 0) return 0;
  PetscCall(VecWAXPY(changes, -1, solver->saved_damage, problem->damage));
  PetscCall(VecNorm(changes, NORM_INFINITY, &largest));
  if (largest < RUNNING) return 0;
  if (!solver->held_lower) PetscCall(MatCreateVecs(problem->damage_hessian, &solver->held_lower, &solver->held_upper));
  PetscCall(VecCopy(problem->lower_bound, solver->bounds.lower = solver->held_lower));
  PetscCall(VecCopy(problem->upper_bound, solver->bounds.upper = solver->held_upper));
  PetscCall(problem_evaluate(problem, WANT_DAMAGE_RESIDUAL | WANT_DAMAGE_HESSIAN));
  PetscCall(MatGetDiagonal(problem->damage_hessian, next_changes));
  PetscCall(VecPointwiseDivide(next_changes, problem->damage_residual, next_changes));
  return narrow_bounds(solver, largest, changes, next_changes);
}

void wake_release(Solver *solver) {
  solver->bounds.lower = solver->problem->lower_bound;
  solver->bounds.upper = solver->problem->upper_bound;
}
