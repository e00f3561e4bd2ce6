// A distributed symmetric matrix seen node by node, as small dense blocks: one level of multigrid.
#pragma once

#include <petscmat.h>
#include <petscsf.h>
#include <stdbool.h>

// The most unknowns that a node has: the rigid motions of a solid.
enum { MAX_BLOCK = 6 };
// As in PETSc, the columns of this rank's nodes lie apart from those of its ghosts.
enum { OWN, GHOST, PARTS };

typedef struct {
  MPI_Comm comm;
  int size;                           // of a block
  int count, ghost_count;             // of nodes
  PetscInt first;                     // the global number of node 0
  PetscSF halo;                       // from the nodes to the ghosts; NULL on one rank
  int *start[PARTS], *columns[PARTS]; // ghosts are numbered from `count`
  // A node's rows follow one another, as in an AIJ matrix. They are borrowed if `source` is not NULL.
  const double *values[PARTS];
  Mat source;
} BlockMatrix;

typedef struct {
  const double *values;
  int stride; // from row to row
} Block;

// The kth block of a part, which lies in the row of `node`.
static inline Block block_matrix_block(const BlockMatrix *m, int part, int node, int k) {
  const int *start = m->start[part] + node;
  return (Block){.values = m->values[part] + (size_t)m->size * ((size_t)m->size * start[0] + (size_t)(k - start[0])),
                 .stride = m->size * (start[1] - start[0])};
}

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are declared names
#define EACH_BLOCK(part, k, matrix, node)    \
  for (int part = OWN; part < PARTS; part++) \
    for (int k = (matrix)->start[part][node]; k < (matrix)->start[part][(node) + 1]; k++)
// NOLINTEND(bugprone-macro-parentheses)

Block block_matrix_diagonal(const BlockMatrix *matrix, int node);

// The rest are collective.
// Views an AIJ matrix that stores whole blocks. Its values may change, but its pattern may not.
PetscErrorCode block_matrix_view(Mat source, BlockMatrix *matrix);
// Call when the source's values have changed.
PetscErrorCode block_matrix_follow(BlockMatrix *matrix);
PetscErrorCode block_matrix_destroy(BlockMatrix *matrix);

// A map from the nodes of all ranks, of which this one has `count`, to those with the given global numbers.
PetscErrorCode block_matrix_link(MPI_Comm comm, int count, int wanted_count, const PetscInt *wanted, PetscSF *link);
// Copies an item of `bytes` bytes, a multiple of four, along a map.
PetscErrorCode block_matrix_send(PetscSF link, size_t bytes, const void *from, void *to);
// Fills in the ghosts' items, which follow the nodes' in the array.
PetscErrorCode block_matrix_update_ghosts(const BlockMatrix *matrix, size_t bytes, void *items);
