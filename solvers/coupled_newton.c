// The active-set method on displacement and damage at once.
#include "solvers/coupled_vectors.h"
#include "solvers/field_split.h"
#include "solvers/vectors.h"
#include "solvers/workspace.h"

struct CoupledNewton {
  Solver *solver;
  ActiveSet *active_set;
  Vec state, residual;
  Bounds bounds;
  double tolerance, last_norm; // of the weighted residual
  FieldSplit *field_split;
  // For the direct solve of the whole Jacobian.
  Mat coupling_transposed, blocks, jacobian;
  LinearSolver *direct;
};

static PetscErrorCode residual(void *context, Vec state, Vec f) {
  Problem *problem = ((CoupledNewton *)context)->solver->problem;
  PetscCall(coupled_vector_split(state, problem->displacement, problem->damage));
  problem_displacement_moved(problem);
  problem_damage_moved(problem);
  PetscCall(problem_evaluate(problem, WANT_RESIDUALS));
  return coupled_vector_join(problem->force_residual, problem->damage_residual, f);
}

// Converting into the old matrix would move its arrays, which the factorisation holds.
static PetscErrorCode assemble_jacobian(CoupledNewton *n) {
  Problem *problem = n->solver->problem;
  Mat converted;
  PetscCall(problem_evaluate(problem, WANT_JACOBIAN));
  PetscCall(
      MatTranspose(problem->coupling, n->blocks ? MAT_REUSE_MATRIX : MAT_INITIAL_MATRIX, &n->coupling_transposed));
  const Mat blocks[] = {problem->stiffness, problem->coupling, n->coupling_transposed, problem->damage_hessian};
  if (!n->blocks) PetscCall(MatCreateNest(problem->comm, 2, NULL, 2, NULL, blocks, &n->blocks));
  if (!n->jacobian) return MatConvert(n->blocks, MATAIJ, MAT_INITIAL_MATRIX, &n->jacobian);
  PetscCall(MatConvert(n->blocks, MATAIJ, MAT_INITIAL_MATRIX, &converted));
  PetscCall(MatCopy(converted, n->jacobian, SAME_NONZERO_PATTERN));
  return MatDestroy(&converted);
}

static PetscErrorCode solve_directly(CoupledNewton *n, const unsigned char *inactive, Vec f, Vec step, bool *solved) {
  PetscCall(assemble_jacobian(n));
  if (!n->direct) PetscCall(linear_solver_create(n->jacobian, "newton_", LINEAR_DIRECT, &n->direct));
  PetscCall(linear_solver_prepare(n->direct, inactive, solved));
  return *solved ? linear_solver_solve(n->direct, f, step, 1e-10, solved) : 0;
}

// Eisenstat and Walker's second choice: as accurate as the last step's progress suggests is useful.
static double krylov_reduction(const CoupledNewton *n, double norm) {
  const SolverSettings *settings = &n->solver->settings;
  if (settings->krylov_tolerance > 0) return settings->krylov_tolerance;
  const double progress = n->last_norm > 0 ? norm / n->last_norm : 1;
  return PetscMin(1e-2, PetscMax(0.9 * progress * progress, 0.01 * n->tolerance / norm));
}

static PetscErrorCode newton_step(void *context, const unsigned char *inactive, Vec f, double norm, Vec step,
                                  bool *solved) {
  CoupledNewton *n = context;
  Solver *solver = n->solver;
  if (!n->field_split) return solve_directly(n, inactive, f, step, solved);
  PetscInt displacements, damages;
  PetscCall(MatGetLocalSize(solver->problem->coupling, &displacements, &damages));
  memcpy(solver->inactive, inactive + displacements, (size_t)damages);
  PetscCall(field_split_solve(n->field_split, krylov_reduction(n, norm), step, solved));
  n->last_norm = norm;
  return 0;
}

static PetscErrorCode create(Solver *solver) {
  PetscCall(PetscNew(&solver->coupled_newton));
  CoupledNewton *n = solver->coupled_newton;
  n->solver = solver;
  Vec *const vectors[] = {&n->state, &n->residual, &n->bounds.lower, &n->bounds.upper, &n->bounds.weights, NULL};
  for (int i = 0; vectors[i]; i++) PetscCall(coupled_vector_create(solver->problem, vectors[i]));
  if (solver->settings.newton_solve == NEWTON_FIELD_SPLIT) PetscCall(field_split_create(solver, &n->field_split));
  return active_set_create(n->state, &n->active_set);
}

static PetscErrorCode set_bounds(const CoupledNewton *n) {
  const Solver *solver = n->solver;
  Vec work = solver->displacement_step;
  PetscCall(VecSet(work, -2 * BOUNDS_NONE));
  PetscCall(coupled_vector_join(work, solver->bounds.lower, n->bounds.lower));
  PetscCall(VecSet(work, 2 * BOUNDS_NONE));
  PetscCall(coupled_vector_join(work, solver->bounds.upper, n->bounds.upper));
  return coupled_vector_join(solver->force_weights, solver->bounds.weights, n->bounds.weights);
}

PetscErrorCode coupled_newton_solve(Solver *solver) {
  const Problem *problem = solver->problem;
  if (!solver->coupled_newton) PetscCall(create(solver));
  CoupledNewton *n = solver->coupled_newton;
  n->last_norm = 0;
  PetscCall(convergence_measure(solver));
  // The unit factor moves a little with the energy, hence the margin.
  n->tolerance = (solver->settings.absolute ? 1 : 0.9) * solver->settings.tolerance / solver->unit_factor;
  PetscCall(set_bounds(n));
  PetscCall(coupled_vector_join(problem->displacement, problem->damage, n->state));
  PetscCall(coupled_vector_join(problem->force_residual, problem->damage_residual, n->residual));
  // No steepest descent: ORAM, which takes over, descends far faster.
  const Complementarity complementarity = {.context = n,
                                           .bounds = n->bounds,
                                           .residual = residual,
                                           .newton_step = newton_step,
                                           .energy = problem->quadratic_damage ? NULL : &problem->energy};
  ActiveSetResult result;
  PetscCall(active_set_solve(n->active_set, &complementarity, n->state, n->residual, n->tolerance,
                             solver->settings.max_newton_iterations, &result));
  solver->report.newton_iterations += result.iterations;
  return 0;
}

PetscErrorCode coupled_newton_destroy(CoupledNewton **newton) {
  CoupledNewton *n = *newton;
  if (!n) return 0;
  Vec *const vectors[] = {&n->state, &n->residual, &n->bounds.lower, &n->bounds.upper, &n->bounds.weights, NULL};
  PetscCall(vectors_destroy(vectors));
  PetscCall(active_set_destroy(&n->active_set));
  PetscCall(field_split_destroy(&n->field_split));
  PetscCall(linear_solver_destroy(&n->direct));
  PetscCall(MatDestroy(&n->coupling_transposed));
  PetscCall(MatDestroy(&n->blocks));
  PetscCall(MatDestroy(&n->jacobian));
  return PetscFree(*newton);
}
