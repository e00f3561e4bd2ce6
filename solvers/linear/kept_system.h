// The part of a solver's matrix that its kept unknowns have, with vectors to fit. Every function is collective.
#pragma once

#include "solvers/linear/backend.h"

// Starts zeroed.
typedef struct {
  IS rows;        // NULL while all are kept
  PetscInt count; // on all ranks
  Mat matrix;
  Vec rhs, solution;
} KeptSystem;

// Takes up the solver's values. `renewed` says that other unknowns are kept than before, so the matrix is a new one.
PetscErrorCode kept_system_update(KeptSystem *system, const LinearSolver *solver, bool *renewed);
PetscErrorCode kept_system_destroy(KeptSystem *system);

PetscErrorCode kept_system_set_rhs(const KeptSystem *system, Vec whole);
// The whole vector must be zero, unless all are kept.
PetscErrorCode kept_system_add_solution(const KeptSystem *system, Vec whole);
