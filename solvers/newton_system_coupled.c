// The paper's form: both fields, preconditioned by the symmetric multiplicative field split.
#include "solvers/coupled_vectors.h"
#include "solvers/newton_system.h"
#include "solvers/vectors.h"

static PetscErrorCode set_rhs(const NewtonSystem *s, Vec rhs, double *size) {
  const Problem *problem = s->solver->problem;
  double force_size, damage_size;
  PetscCall(VecCopy(problem->damage_residual, s->a[1]));
  PetscCall(bounds_restrict(s->a[1], s->solver->inactive));
  PetscCall(vector_weighted_norm(problem->force_residual, problem->force_weights, s->u[0], &force_size));
  PetscCall(vector_weighted_norm(s->a[1], problem->damage_weights, s->a[0], &damage_size));
  *size = hypot(force_size, damage_size);
  return coupled_vector_join(problem->force_residual, s->a[1], rhs);
}

static PetscErrorCode multiply(const NewtonSystem *s, Vec x, Vec y) {
  const Solver *solver = s->solver;
  PetscCall(coupled_vector_split(x, s->u[0], s->a[0]));
  PetscCall(row_product_multiply(solver->coupling_product, s->a[0], s->u[1]));
  PetscCall(MatMultAdd(solver->problem->stiffness, s->u[0], s->u[1], s->u[1]));
  PetscCall(row_product_multiply_transposed(solver->coupling_product, s->u[0], s->a[1]));
  PetscCall(MatMultAdd(solver->problem->damage_hessian, s->a[0], s->a[1], s->a[1]));
  PetscCall(bounds_restrict(s->a[1], solver->inactive));
  return coupled_vector_join(s->u[1], s->a[1], y);
}

// Block Gauss-Seidel there and back: displacement, damage, displacement.
static PetscErrorCode precondition(const NewtonSystem *s, Vec x, Vec y) {
  const Solver *solver = s->solver;
  PetscCall(coupled_vector_split(x, s->u[0], s->a[0]));
  PetscCall(linear_solver_approximate(solver->elastic_solver, s->u[0], s->u[1]));
  PetscCall(row_product_multiply_transposed(solver->coupling_product, s->u[1], s->a[1]));
  PetscCall(VecAXPY(s->a[0], -1, s->a[1]));
  PetscCall(linear_solver_approximate(solver->damage_solver, s->a[0], s->a[1]));
  PetscCall(row_product_multiply(solver->coupling_product, s->a[1], s->u[1]));
  PetscCall(VecAXPY(s->u[0], -1, s->u[1]));
  PetscCall(linear_solver_approximate(solver->elastic_solver, s->u[0], s->u[1]));
  return coupled_vector_join(s->u[1], s->a[1], y);
}

static PetscErrorCode expand(const NewtonSystem *s, Vec solution) {
  return coupled_vector_split(solution, s->u[1], s->a[1]);
}

const NewtonSystemForm newton_system_coupled = {coupled_vector_create, set_rhs, multiply, precondition, expand};
