// The dense factorisation of the last level, all of whose nodes are on one rank.
#pragma once

#include "solvers/linear/dense_front.h"
#include "solvers/linear/multigrid/block_matrix.h"

typedef struct {
  int size, count;
  DenseFront front;
  double *vector;
} Coarsest;

// Factors the matrix, times `scale`. Clears `definite` if it is not.
PetscErrorCode coarsest_create(const BlockMatrix *matrix, double scale, Coarsest *coarsest, bool *definite);
PetscErrorCode coarsest_destroy(Coarsest *coarsest);
// The vectors are padded.
void coarsest_solve(const Coarsest *coarsest, const float *rhs, float *solution);
