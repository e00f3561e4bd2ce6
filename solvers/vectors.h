// Helpers for work vectors. Each list ends with NULL.
#pragma once

#include <petscvec.h>

PetscErrorCode vectors_create_like(Vec model, Vec *const *list);
PetscErrorCode vectors_destroy(Vec *const *list);

// The l2 norm of the product of v and the weights, which is left in `work`.
PetscErrorCode vector_weighted_norm(Vec v, Vec weights, Vec work, double *norm);
