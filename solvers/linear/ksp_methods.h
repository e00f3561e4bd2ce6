// The default PETSc solvers, which options with the KSP's prefix then adjust.
#pragma once

#include <petscksp.h>

#include "solvers/linear/preconditioner.h"

#define HAS_PARALLEL_FACTORISATION (PetscDefined(HAVE_MUMPS) || PetscDefined(HAVE_SUPERLU_DIST))

// Whether any option starts with the prefix and then `start`. Marks none as used.
PetscErrorCode ksp_method_has_options(const char *prefix, const char *start, bool *found);

// Collective. `system` is the matrix that the KSP will solve with. If `own` is NULL, the preconditioner is PETSc's.
PetscErrorCode ksp_method_create(Mat system, const char *prefix, LinearMethod method, Preconditioner *own, KSP *ksp);
