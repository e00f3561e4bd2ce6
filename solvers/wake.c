// Behind a crack that runs within one load step the damage is still free, though it hardly moves. Holding it for an
// iteration keeps its rows out of every factorisation and product, so that an iteration costs little more on a long
// crack than on a short one. Convergence is judged with nothing held.
#include "solvers/workspace.h"

// A crack is running while an iteration changes some damage by this much.
static const double RUNNING = 0.02;
// A damage is held if its last change and its residual are under these shares of the largest.
static const double STILL = 1e-2, BALANCED = 3e-2;

// Zero where it presses against a bound.
static double free_residual(double damage, double residual, double lower, double upper) {
  return (damage <= lower && residual > 0) || (damage >= upper && residual < 0) ? 0 : fabs(residual);
}

PetscErrorCode wake_hold(Solver *solver) {
  const Problem *problem = solver->problem;
  const PetscScalar *damage, *before, *residual, *weights;
  PetscScalar *lower, *upper;
  PetscInt size;
  if (!solver->settings.holds_wakes) return 0;
  if (!solver->held_lower) PetscCall(MatCreateVecs(problem->damage_hessian, &solver->held_lower, &solver->held_upper));
  PetscCall(VecCopy(problem->lower_bound, solver->bounds.lower = solver->held_lower));
  PetscCall(VecCopy(problem->upper_bound, solver->bounds.upper = solver->held_upper));
  PetscCall(VecGetLocalSize(problem->damage, &size));
  PetscCall(VecGetArrayRead(problem->damage, &damage));
  PetscCall(VecGetArrayRead(solver->saved_damage, &before));
  PetscCall(VecGetArrayRead(problem->damage_residual, &residual));
  PetscCall(VecGetArrayRead(problem->damage_weights, &weights));
  PetscCall(VecGetArray(solver->held_lower, &lower));
  PetscCall(VecGetArray(solver->held_upper, &upper));
  double largest[2] = {0};
  for (PetscInt i = 0; i < size; i++) {
    largest[0] = PetscMax(largest[0], fabs(damage[i] - before[i]));
    largest[1] = PetscMax(largest[1], weights[i] * free_residual(damage[i], residual[i], lower[i], upper[i]));
  }
  PetscCallMPI(MPI_Allreduce(MPI_IN_PLACE, largest, 2, MPI_DOUBLE, MPI_MAX, problem->comm));
  for (PetscInt i = 0; largest[0] > RUNNING && i < size; i++)
    if (damage[i] > lower[i] && fabs(damage[i] - before[i]) < STILL * largest[0] &&
        weights[i] * free_residual(damage[i], residual[i], lower[i], upper[i]) < BALANCED * largest[1])
      lower[i] = upper[i] = damage[i];
  PetscCall(VecRestoreArray(solver->held_lower, &lower));
  PetscCall(VecRestoreArray(solver->held_upper, &upper));
  PetscCall(VecRestoreArrayRead(problem->damage_weights, &weights));
  PetscCall(VecRestoreArrayRead(problem->damage_residual, &residual));
  PetscCall(VecRestoreArrayRead(solver->saved_damage, &before));
  return VecRestoreArrayRead(problem->damage, &damage);
}

void wake_release(Solver *solver) {
  solver->bounds.lower = solver->problem->lower_bound;
  solver->bounds.upper = solver->problem->upper_bound;
}
