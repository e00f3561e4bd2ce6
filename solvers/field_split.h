// The Newton step of section 3.3 of the paper: MINRES on the inactive part of the coupled Jacobian, preconditioned by
// the symmetric multiplicative field split. Its inner solvers are those of alternate minimisation.
#pragma once

#include "solvers/workspace.h"

typedef struct FieldSplit FieldSplit;

PetscErrorCode field_split_create(Solver *solver, FieldSplit **split);
PetscErrorCode field_split_destroy(FieldSplit **split);

// Solves J step = residual at the present state, for the damages that solver->inactive flags. `step` is a coupled
// vector. `solved` is false if J proves not to be positive definite.
PetscErrorCode field_split_solve(FieldSplit *split, double reduction, Vec step, bool *solved);
