// The default PETSc solvers, which options with the KSP's prefix then adjust.
#pragma once

#include <petscksp.h>

#include "solvers/linear/linear_solver.h"

#define HAS_PARALLEL_FACTORISATION (PetscDefined(HAVE_MUMPS) || PetscDefined(HAVE_SUPERLU_DIST))

// Collective. `system` is the matrix that the KSP will solve with.
PetscErrorCode ksp_method_create(Mat system, const char *prefix, LinearMethod method, KSP *ksp);

// Collective, on a KSP that is set up and will keep its preconditioner. If that is GAMG on a vector field, its cycles
// then run on compact matrices. `finest` is the system's, to refresh when the system changes, or NULL; the KSP owns it.
PetscErrorCode ksp_method_compact(KSP ksp, Mat *finest);
