// ReducedNewton's displacement solve. A linear stiffness may lag behind the damage by a few per cent, so that most
// iterations factor little or nothing; the next iteration takes up the force that this leaves.
#include "solvers/workspace.h"

// Of the change in damage at a node, relative to what is left of the material there.
static const double LAG_LIMIT = 0.03, LAG_TOLERATED = 0.01, LEAST_LEFT = 1e-3;
// For multigrid, and for Newton's method with a split. The second follows a guess.
static const double REDUCTION = 1e-2, GUESSED_REDUCTION = 0.1;
// The displacement is solved for again while the forces make up more than this share of the residual.
static const double FORCE_SHARE = 0.9;
// And while contacts open or close, unless the forces are under this share: a wrong contact gives a wrong stress.
static const double CONTACT_SHARE = 1e-2;
enum { MAX_LAGGED_SOLVES = 3, MAX_CONTACT_SOLVES = 100 };
enum { NEEDED_NEXT = WANT_RESIDUALS | WANT_DAMAGE_HESSIAN };

// The change of damage over which the stiffness changes in proportion. A steep degradation loses most of it early.
static double damage_scale(const Problem *problem, double damage) {
  const double left = 1 + LEAST_LEFT - damage;
  return problem->steepness > 2 ? PetscMin(left, 2 * (damage + 1 / problem->steepness)) : left;
}

// When one node passes the limit, the others that are near it catch up too, as the factors above them are redone
// anyway.
static PetscErrorCode catch_up(const Problem *problem, double limit, double tolerated, bool *changed) {
  const PetscScalar *damage;
  PetscScalar *lagged;
  PetscInt size;
  int late = 0;
  PetscCall(VecGetLocalSize(problem->damage, &size));
  PetscCall(VecGetArrayRead(problem->damage, &damage));
  PetscCall(VecGetArray(problem->lagged_damage, &lagged));
  for (PetscInt i = 0; i < size; i++) late |= fabs(damage[i] - lagged[i]) > limit * damage_scale(problem, damage[i]);
  PetscCallMPI(MPI_Allreduce(MPI_IN_PLACE, &late, 1, MPI_INT, MPI_MAX, problem->comm));
  for (PetscInt i = 0; late && i < size; i++)
    if (fabs(damage[i] - lagged[i]) > tolerated * damage_scale(problem, damage[i])) lagged[i] = damage[i];
  *changed = late;
  PetscCall(VecRestoreArray(problem->lagged_damage, &lagged));
  return VecRestoreArrayRead(problem->damage, &damage);
}

static PetscErrorCode solve_lagged(Solver *solver, bool may_lag, double reduction) {
  Problem *problem = solver->problem;
  const SolveReport *report = &solver->report;
  bool changed;
  PetscCall(catch_up(problem, may_lag ? LAG_LIMIT : 0, may_lag ? LAG_TOLERATED : 0, &changed));
  if (problem->has_contacts) PetscCall(problem_seat(problem));
  if (changed || problem->contacts_changed || solver->lagged_version != problem->stiffness_version ||
      problem->stiffness_version == 0) {
    PetscCall(problem_evaluate_lagged_stiffness(problem));
    PetscCall(displacement_prepare(solver));
    solver->lagged_version = report->reason == SOLVE_RUNNING ? problem->stiffness_version : 0;
  }
  if (report->reason == SOLVE_RUNNING) PetscCall(displacement_find_step(solver, reduction));
  if (report->reason != SOLVE_RUNNING) return 0;
  return problem->has_contacts ? displacement_search_line(solver, NEEDED_NEXT)
                               : problem_move_displacement(problem, -1, solver->displacement_step);
}

PetscErrorCode equilibrium_approach(Solver *solver, bool guessed) {
  Problem *problem = solver->problem;
  // One step is always taken: the damage step counts on the force being taken up, however small, and would stall if it
  // were left.
  if (!problem->linear_elasticity) return displacement_minimize(solver, REDUCTION, true);
  for (int lagged = 0, of_contacts = 0; lagged <= MAX_LAGGED_SOLVES && solver->report.reason == SOLVE_RUNNING;) {
    double force_norm;
    PetscCall(solve_lagged(solver, lagged < MAX_LAGGED_SOLVES, guessed ? GUESSED_REDUCTION : REDUCTION));
    PetscCall(problem_evaluate(problem, NEEDED_NEXT));
    PetscCall(convergence_measure(solver));
    PetscCall(convergence_force_norm(solver, &force_norm));
    const double residual = solver->report.residual;
    const bool unsettled = problem->contacts_changed && of_contacts++ < MAX_CONTACT_SOLVES;
    if (residual <= solver->settings.tolerance || force_norm <= (unsettled ? CONTACT_SHARE : FORCE_SHARE) * residual)
      break;
    lagged += !unsettled;
  }
  return 0;
}
