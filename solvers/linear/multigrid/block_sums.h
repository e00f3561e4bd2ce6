// Sums the lower triangle of a distributed symmetric matrix whose pattern is not known beforehand.
#pragma once

#include "solvers/linear/multigrid/block_matrix.h"

typedef struct {
  PetscInt row, column; // global nodes, with column <= row
} BlockPlace;

typedef struct {
  int size; // of a block
  size_t count, capacity;
  BlockPlace *places;
  double *values;
  int *table; // hashes the places; twice the capacity long, with -1 where it is empty
} BlockSums;

// The block at a place, row by row; zero if it is new. It may move at the next call.
PetscErrorCode block_sums_find(BlockSums *sums, BlockPlace place, double **block);

// Collective. Adds up the ranks' sums, and uses them up. Rank r is to own the nodes from starts[r] to starts[r + 1].
PetscErrorCode block_sums_finish(BlockSums *sums, MPI_Comm comm, const PetscInt *starts, BlockMatrix *matrix);
