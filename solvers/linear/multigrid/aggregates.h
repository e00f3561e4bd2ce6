// Groups each rank's nodes into the nodes of the next level. No group spans a crack, so every piece that cracks have
// cut loose has its own rigid motions there.
#pragma once

#include "solvers/linear/multigrid/block_matrix.h"

typedef struct {
  PetscInt number;            // global; -1 for a node that is joined to no other
  double centre[3], point[3]; // of the aggregate, and of the node
} Membership;

typedef struct {
  int count; // on this rank
  PetscInt first, total;
  Membership *of_node; // ghosts included
  double *centres;     // [aggregate][3]
  float *links[PARTS]; // the size of each block
} Aggregates;

// Collective. The first `translations` unknowns of a node are compared. `points` is [node][3], or NULL for a scalar.
PetscErrorCode aggregates_create(const BlockMatrix *matrix, int translations, double scale, const double *points,
                                 Aggregates *aggregates);
PetscErrorCode aggregates_destroy(Aggregates *aggregates);
