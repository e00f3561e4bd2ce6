// Solves with one symmetric positive definite matrix whose values change but whose pattern does not. Every function is
// collective.
#pragma once

#include <petscmat.h>
#include <stdbool.h>

typedef struct LinearSolver LinearSolver;

typedef enum { LINEAR_DIRECT, LINEAR_MULTIGRID } LinearMethod;

typedef struct {
  long setups, solves, iterations; // set-ups are factorisations or new multigrid hierarchies
  double setup_seconds, solve_seconds;
} LinearStatistics;

// Whether LINEAR_DIRECT would leave every rank to factor the whole matrix, for want of a parallel solver in PETSc.
// `interface_size` counts the rows of all ranks that are coupled to a lower rank.
PetscErrorCode linear_solver_is_redundant(const char *prefix, long interface_size, bool *redundant);

// A matrix may carry under this name an IS of its local blocks, in a good order for eliminating them.
#define LINEAR_SOLVER_ORDER "elimination_order"

// What multigrid needs to know of a solid besides its stiffness. All of it is borrowed.
typedef struct {
  const double *points; // [node][3]
  // The least share of its stiffness that is left at each node, wherever what is left depends on the direction. It is
  // read at each preparation. NULL if there is no such node.
  const double *integrity;
} LinearSolid;

// The matrix is borrowed. Any PETSc option that starts with `prefix` hands the solves to a KSP that reads it.
PetscErrorCode linear_solver_create(Mat matrix, const char *prefix, LinearMethod method, LinearSolver **solver);
PetscErrorCode linear_solver_destroy(LinearSolver **solver);
// Call before the first preparation, if the unknowns are displacements.
void linear_solver_set_solid(LinearSolver *solver, LinearSolid solid);

// Call when the values have changed. `kept` has a flag for each local unknown, or is NULL to keep them all: the others
// are left out of the system, and are zero in every solution. `ready` is false if the matrix proves singular or
// indefinite.
PetscErrorCode linear_solver_prepare(LinearSolver *solver, const unsigned char *kept, bool *ready);

// An iterative method stops once it has cut the residual by the factor `reduction`.
PetscErrorCode linear_solver_solve(LinearSolver *solver, Vec rhs, Vec solution, double reduction, bool *solved);

// The same, from the best multiple of the guess that `solution` holds. The reduction is still that from zero.
PetscErrorCode linear_solver_improve(LinearSolver *solver, Vec rhs, Vec solution, double reduction, bool *solved);

// The same, but the solution need only be right at the unknowns last flagged by linear_solver_focus.
void linear_solver_focus(LinearSolver *solver, const unsigned char *wanted);
PetscErrorCode linear_solver_solve_focused(LinearSolver *solver, Vec rhs, Vec solution, double reduction, bool *solved);

// A fixed, symmetric approximation of the inverse, fit for a preconditioner: the factors, or two V-cycles.
PetscErrorCode linear_solver_approximate(LinearSolver *solver, Vec rhs, Vec solution);

// One cycle, on the same terms, and the fastest product with the matrix as it was last prepared, if all is kept. They
// are for a caller with its own Krylov method, where the solver has Fissura's multigrid.
bool linear_solver_has_cycle(const LinearSolver *solver);
PetscErrorCode linear_solver_cycle(LinearSolver *solver, Vec rhs, Vec solution);
PetscErrorCode linear_solver_multiply(LinearSolver *solver, Vec x, Vec result);

// Whether solves are accurate to round-off whatever reduction is asked for.
bool linear_solver_is_exact(const LinearSolver *solver);
const LinearStatistics *linear_solver_statistics(const LinearSolver *solver);
