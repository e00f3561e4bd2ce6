// Smoothed-aggregation multigrid (Vanek, Mandel and Brezina, 1996) for a scalar, or for the displacement of a solid.
// It works on the nodes' blocks throughout, where PETSc's GAMG works entry by entry. Every function is collective.
#pragma once

#include "solvers/linear/multigrid/block_matrix.h"

typedef struct Multigrid Multigrid;

// The matrix is borrowed. `points` is [node][3], or NULL for a scalar. `definite` is false if the matrix proves not to
// be.
PetscErrorCode multigrid_create(const BlockMatrix *matrix, const double *points, Multigrid **multigrid, bool *definite);
PetscErrorCode multigrid_destroy(Multigrid **multigrid);

// Takes up new values of the matrix, and keeps the coarse levels.
PetscErrorCode multigrid_refresh(Multigrid *multigrid, bool *definite);

// One cycle from zero, which is symmetric and positive definite. The right-hand side must be within the range of a
// float.
PetscErrorCode multigrid_cycle(const Multigrid *multigrid, Vec rhs, Vec solution);
