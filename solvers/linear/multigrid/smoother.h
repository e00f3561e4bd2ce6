// Block Gauss-Seidel sweeps in single precision. They are limited by memory traffic, so only the lower triangle is
// stored, and each sweep reads it once. Between ranks they are Jacobi steps. Every function is collective.
#pragma once

#include "solvers/linear/multigrid/block_matrix.h"

typedef struct {
  const BlockMatrix *matrix;        // of which only the pattern is used after a refresh
  int *start, *columns;             // of the triangle
  float *values[PARTS];             // the triangle's, and the ghosts'
  float *inverses;                  // of the diagonal blocks, with padded rows
  float *weights;                   // of relaxation
  float *rhs, *solution, *residual; // padded
} Smoother;

PetscErrorCode smoother_create(const BlockMatrix *matrix, Smoother *smoother);
PetscErrorCode smoother_destroy(Smoother *smoother);

// Copies the matrix, times `scale`. Clears `definite`, on this rank alone, if a diagonal block is indefinite.
PetscErrorCode smoother_refresh(Smoother *smoother, double scale, bool *definite);

// Sweeps forward from zero, and finds the residual.
PetscErrorCode smoother_descend(const Smoother *smoother);
// Sweeps backward from the solution as it stands. Uses up the residual.
PetscErrorCode smoother_ascend(const Smoother *smoother);
