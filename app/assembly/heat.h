// Heat conduction, steady or by backward Euler. Capacity and convection are lumped, so that a quench cannot overshoot.
// Functions that return an error code are collective.
#pragma once

#include "app/assembly/pattern.h"
#include "app/conditions/conditions.h"
#include "solvers/linear/linear_solver.h"

typedef struct Heat Heat;

// Gives NULL if the input has no HeatConduction. Borrows the pattern and the conditions.
PetscErrorCode heat_create(const Pattern *pattern, const Conditions *conditions, const InputItem *kernels,
                           LinearMethod method, Heat **heat);
PetscErrorCode heat_destroy(Heat **heat);

bool heat_is_transient(const Heat *heat);

// Collective. Adds an error if a load is not valid at that time.
void heat_evaluate_loads(Heat *heat, double time);

// Takes the temperature, which covers the ghosts too, from one time to another. Adds an error if it cannot.
PetscErrorCode heat_advance(Heat *heat, double from, double to, double *temperature);
