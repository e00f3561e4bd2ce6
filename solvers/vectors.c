#include "solvers/vectors.h"

PetscErrorCode vectors_create_like(Vec model, Vec *const *list) {
  for (; *list; list++) PetscCall(VecDuplicate(model, *list));
  return 0;
}

PetscErrorCode vectors_destroy(Vec *const *list) {
  for (; *list; list++) PetscCall(VecDestroy(*list));
  return 0;
}

PetscErrorCode vector_weighted_norm(Vec v, Vec weights, Vec work, double *norm) {
  PetscCall(VecPointwiseMult(work, v, weights));
  return VecNorm(work, NORM_2, norm);
}
