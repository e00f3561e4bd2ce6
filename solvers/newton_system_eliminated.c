// With exact inner solves the field split is the identity on the displacement, and C^-1 S on the damage. MINRES then
// runs on the damage alone: the same spectrum for one partial substitution an iteration, in place of two whole ones.
#include "solvers/newton_system.h"
#include "solvers/reduced_hessian.h"
#include "solvers/vectors.h"

static PetscErrorCode create_vector(const Problem *problem, Vec *vector) {
  return VecDuplicate(problem->damage, vector);
}

static PetscErrorCode set_rhs(const NewtonSystem *s, Vec rhs, double *size) {
  const Problem *problem = s->solver->problem;
  PetscCall(VecZeroEntries(s->a[0]));
  PetscCall(reduced_hessian_softening(s->solver, s->a[0], problem->force_residual, 0, rhs));
  PetscCall(VecAYPX(rhs, -1, problem->damage_residual));
  PetscCall(bounds_restrict(rhs, s->solver->inactive));
  return vector_weighted_norm(rhs, problem->damage_weights, s->a[0], size);
}

static PetscErrorCode multiply(const NewtonSystem *s, Vec x, Vec y) {
  PetscCall(reduced_hessian_multiply(s->solver, x, 0, y));
  return bounds_restrict(y, s->solver->inactive);
}

static PetscErrorCode precondition(const NewtonSystem *s, Vec x, Vec y) {
  return linear_solver_approximate(s->solver->damage_solver, x, y);
}

static PetscErrorCode expand(const NewtonSystem *s, Vec solution) {
  const Solver *solver = s->solver;
  PetscCall(VecCopy(solution, s->a[1]));
  PetscCall(row_product_multiply(solver->coupling_product, solution, s->u[0]));
  PetscCall(VecAYPX(s->u[0], -1, solver->problem->force_residual));
  return linear_solver_approximate(solver->elastic_solver, s->u[0], s->u[1]);
}

const NewtonSystemForm newton_system_eliminated = {create_vector, set_rhs, multiply, precondition, expand};
