// Alternate minimisation, plain and over-relaxed: the paper's Algorithms 1 and 2.
#include "solvers/workspace.h"

// Halving can go on for ever when a node returns to its bound.
enum { MAX_HALVINGS = 5 };
// For subproblems that are solved iteratively. The first, which takes up the new load, is solved to the tolerance.
static const double INNER_REDUCTION = 1e-3;

static PetscErrorCode relax_displacement(Solver *solver, double omega) {
  Problem *problem = solver->problem;
  if (omega != 1) PetscCall(VecCopy(problem->displacement, solver->displacement_start));
  PetscCall(
      displacement_minimize(solver, solver->report.iterations == solver->first_iteration ? 0 : INNER_REDUCTION, false));
  if (omega == 1) return 0;
  PetscCall(VecAYPX(solver->displacement_start, -1, problem->displacement));
  return problem_move_displacement(problem, omega - 1, solver->displacement_start);
}

// The longest multiple of `step` that keeps the damage within its bounds, to round-off.
static PetscErrorCode find_longest_step(const Solver *solver, Vec step, double *longest) {
  const Vec vectors[] = {solver->problem->damage, step, solver->bounds.lower, solver->bounds.upper};
  const PetscScalar *arrays[4];
  PetscInt size;
  PetscCall(VecGetLocalSize(step, &size));
  for (int v = 0; v < 4; v++) PetscCall(VecGetArrayRead(vectors[v], &arrays[v]));
  const PetscScalar *damage = arrays[0], *change = arrays[1], *lower = arrays[2], *upper = arrays[3];
  *longest = 2;
  for (PetscInt i = 0; i < size; i++) {
    const double room = 1e-12 + (change[i] > 0 ? upper[i] - damage[i] : damage[i] - lower[i]);
    if (room < *longest * fabs(change[i])) *longest = room / fabs(change[i]);
  }
  for (int v = 0; v < 4; v++) PetscCall(VecRestoreArrayRead(vectors[v], &arrays[v]));
  PetscCallMPI(MPI_Allreduce(MPI_IN_PLACE, longest, 1, MPI_DOUBLE, MPI_MIN, solver->problem->comm));
  return 0;
}

// Only on a quadratic energy is a relaxed step sure to lead down.
static PetscErrorCode keep_if_lower(Solver *solver, Energy start) {
  Problem *problem = solver->problem;
  PetscCall(problem_evaluate(problem, WANT_RESIDUALS));
  if (energy_total(problem->energy) <= energy_total(start) + energy_noise(start)) return 0;
  problem_damage_moved(problem);
  return VecCopy(solver->damage_minimizer, problem->damage);
}

static PetscErrorCode relax_damage(Solver *solver, double omega) {
  Problem *problem = solver->problem;
  Vec step = solver->damage_work;
  if (!problem->quadratic_damage)
    PetscCall(problem_evaluate(problem, WANT_ENERGY | WANT_DAMAGE_RESIDUAL | WANT_DAMAGE_HESSIAN));
  const Energy start = problem->energy;
  PetscCall(damage_minimize(solver, linear_solver_is_exact(solver->damage_solver) ? 0 : INNER_REDUCTION));
  PetscCall(VecWAXPY(step, -1, problem->damage, solver->damage_minimizer));
  if (omega > 1 && solver->settings.feasibility == FEASIBILITY_HALVE) {
    double longest;
    PetscCall(find_longest_step(solver, step, &longest));
    for (int halving = 0; omega > 1 && omega > longest; halving++) omega = halving < MAX_HALVINGS ? (1 + omega) / 2 : 1;
  }
  problem_damage_moved(problem);
  PetscCall(bounds_project_step(&solver->bounds, solver->damage_minimizer, omega - 1, step, problem->damage));
  return omega == 1 || problem->quadratic_damage ? 0 : keep_if_lower(solver, start);
}

PetscErrorCode alternate_iterate(Solver *solver, double omega) {
  // The first iteration takes up the new load, which over-relaxation would only overshoot.
  if (solver->report.iterations == solver->first_iteration) omega = 1;
  PetscCall(relax_displacement(solver, omega));
  if (solver->report.reason == SOLVE_RUNNING) PetscCall(relax_damage(solver, omega));
  return convergence_end_iteration(solver);
}

PetscErrorCode alternate_solve(Solver *solver) {
  const double omega = solver->settings.type == SOLVER_AM ? 1 : solver->settings.omega;
  while (solver->report.reason == SOLVE_RUNNING) PetscCall(alternate_iterate(solver, omega));
  return 0;
}
