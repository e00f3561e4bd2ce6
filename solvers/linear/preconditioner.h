// The default preconditioner of conjugate gradients: a multigrid cycle M, and where a split makes cracks soft in one
// direction and stiff in the others, exact solves P on their band. The whole is P + (I - P A) M (I - A P).
// Every function is collective.
#pragma once

#include <petscksp.h>

#include "solvers/linear/linear_solver.h"

typedef struct Preconditioner Preconditioner;

// Both are borrowed. The matrix's values may change but its pattern may not.
PetscErrorCode preconditioner_create(Mat matrix, const LinearSolid *solid, Preconditioner **preconditioner);
PetscErrorCode preconditioner_destroy(Preconditioner **preconditioner);

// Takes up the matrix's values. The coarse levels are kept, if there are any, unless `renew` is set.
PetscErrorCode preconditioner_prepare(Preconditioner *preconditioner, bool renew, bool *ready);

// Whether the matrix has changed beyond recognition, since the coarse levels were made, on as many nodes as a crack
// has.
PetscErrorCode preconditioner_has_drifted(Preconditioner *preconditioner, bool *drifted);

// Gives a KSP this preconditioner, and faster products with the matrix.
PetscErrorCode preconditioner_attach(Preconditioner *preconditioner, KSP ksp);
// Solves with that KSP, from zero.
PetscErrorCode preconditioner_solve(Preconditioner *preconditioner, KSP ksp, Vec rhs, Vec solution);
