// The damage subproblem: bounded, and for the usual models quadratic and convex.
#include "solvers/workspace.h"

enum { MAX_ITERATIONS = 500 };
static const double TOLERANCE_SHARE = 0.01;

typedef struct {
  Solver *solver;
  double goal;
  bool convexified; // in the next step
} Subproblem;

// The state stays where it is, and the residual follows from the Hessian.
static PetscErrorCode quadratic_residual(void *context, Vec damage, Vec residual) {
  const Solver *solver = ((Subproblem *)context)->solver;
  const Problem *problem = solver->problem;
  PetscCall(VecWAXPY(solver->damage_work, -1, problem->damage, damage));
  return MatMultAdd(problem->damage_hessian, solver->damage_work, problem->damage_residual, residual);
}

static PetscErrorCode general_residual(void *context, Vec damage, Vec residual) {
  Problem *problem = ((Subproblem *)context)->solver->problem;
  PetscCall(VecCopy(damage, problem->damage));
  problem_damage_moved(problem);
  PetscCall(problem_evaluate(problem, WANT_ENERGY | WANT_DAMAGE_RESIDUAL));
  return VecCopy(problem->damage_residual, residual);
}

static void convexify(void *context) {
  ((Subproblem *)context)->convexified = true;
}

static PetscErrorCode prepare(Solver *solver, bool convexified, const unsigned char *inactive, bool *ready) {
  Problem *problem = solver->problem;
  PetscCall(convexified ? problem_evaluate_convex_hessian(problem) : problem_evaluate(problem, WANT_DAMAGE_HESSIAN));
  return linear_solver_prepare(solver->damage_solver, inactive, ready);
}

PetscErrorCode damage_prepare(Solver *solver, const unsigned char *inactive, bool *ready) {
  PetscCall(prepare(solver, false, inactive, ready));
  return *ready || solver->problem->quadratic_damage ? 0 : prepare(solver, true, inactive, ready);
}

static PetscErrorCode newton_step(void *context, const unsigned char *inactive, Vec residual, double norm, Vec step,
                                  bool *solved) {
  Subproblem *subproblem = context;
  Solver *solver = subproblem->solver;
  PetscCall(prepare(solver, subproblem->convexified, inactive, solved));
  subproblem->convexified = false;
  const double reduction = PetscMax(0.1 * subproblem->goal / norm, 1e-3);
  return *solved ? linear_solver_solve(solver->damage_solver, residual, step, reduction, solved) : 0;
}

static PetscErrorCode diagonal(void *context, Vec values) {
  Problem *problem = ((Subproblem *)context)->solver->problem;
  PetscCall(problem_evaluate_convex_hessian(problem));
  return MatGetDiagonal(problem->damage_hessian, values);
}

// An inexact minimiser costs iterations at worst, since convergence is judged on the whole residual.
PetscErrorCode damage_minimize(Solver *solver, double reduction) {
  Problem *problem = solver->problem;
  const bool quadratic = problem->quadratic_damage;
  double norm;
  PetscCall(problem_evaluate(problem, WANT_DAMAGE_RESIDUAL | WANT_DAMAGE_HESSIAN | (quadratic ? 0 : WANT_ENERGY)));
  PetscCall(bounds_residual_norm(&solver->bounds, problem->damage, problem->damage_residual, &norm));
  PetscCall(VecCopy(problem->damage, solver->damage_minimizer));
  PetscCall(VecCopy(problem->damage_residual, solver->minimizer_residual));
  if (!quadratic) PetscCall(VecCopy(problem->damage, solver->damage_work));

  Subproblem subproblem = {
      solver, PetscMax(reduction * norm, TOLERANCE_SHARE * solver->settings.tolerance / solver->unit_factor)};
  const Complementarity complementarity = {.context = &subproblem,
                                           .bounds = solver->bounds,
                                           .residual = quadratic ? quadratic_residual : general_residual,
                                           .newton_step = newton_step,
                                           .diagonal = diagonal,
                                           .energy = quadratic ? NULL : &problem->energy,
                                           .convexify = quadratic ? NULL : convexify};
  ActiveSetResult result;
  PetscCall(active_set_solve(solver->active_set, &complementarity, solver->damage_minimizer, solver->minimizer_residual,
                             subproblem.goal, MAX_ITERATIONS, &result));
  solver->minimizer_change = result.change;
  if (quadratic) return 0;
  problem_damage_moved(problem);
  return VecCopy(solver->damage_work, problem->damage);
}
