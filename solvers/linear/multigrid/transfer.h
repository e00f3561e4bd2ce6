// The prolongation P from a coarse level, whose unknowns are the rigid motions of the aggregates, and its transpose.
// Every function is collective.
#pragma once

#include "solvers/linear/multigrid/aggregates.h"

typedef struct {
  int size, coarse_size; // of the blocks
  int count;             // of nodes; the rows of the ghosts follow theirs
  int reach;             // the most aggregates that a node follows
  PetscInt *columns;     // [node][reach]: indices into `numbers`, then -1
  float *values;         // [node][reach][size][coarse_size]
  int column_count;
  PetscInt *numbers; // of the aggregates that this rank's rows follow
  PetscSF link;      // to those from the coarse level's nodes; NULL on one rank
  float *coarse;     // their values, padded
  double *sums[2];   // on the two sides of the link, which cannot add floats
} Transfer;

// Smooths the aggregates' motions by one step of block Jacobi.
PetscErrorCode transfer_create(const BlockMatrix *matrix, const Aggregates *aggregates, int coarse_size,
                               Transfer *transfer);
// Call once it is known how many of the coarse nodes this rank owns.
PetscErrorCode transfer_connect(Transfer *transfer, MPI_Comm comm, int coarse_count);
PetscErrorCode transfer_destroy(Transfer *transfer);

// The vectors are padded. Prolongation adds to the fine one.
PetscErrorCode transfer_restrict(const Transfer *transfer, const float *fine, int coarse_count, float *coarse);
PetscErrorCode transfer_prolong(const Transfer *transfer, const float *coarse, float *fine);
