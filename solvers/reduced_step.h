// ReducedNewton's step: Steihaug's truncated conjugate gradients on the reduced Hessian, started from AM's step and
// preconditioned by the factor of C that AM's step has left.
#pragma once

#include "solvers/workspace.h"

PetscErrorCode reduced_step_create(const Problem *problem, ReducedStep **method);
PetscErrorCode reduced_step_destroy(ReducedStep **method);

// Extends `step`, which leads to the minimiser that damage_minimize has just found, until the reduced gradient has
// fallen by `reduction`, or until some damage changes by `radius`.
PetscErrorCode reduced_step_extend(Solver *solver, double radius, double reduction, Vec step, bool *at_radius);

// Two parts of that. The first readies the products on the minimiser's free set. The second moves the step to the
// minimum along a direction whose slope is -descent, or to the radius if that is nearer or the curvature is negative.
PetscErrorCode reduced_step_prepare(Solver *solver, Vec step, bool *ready);
PetscErrorCode reduced_step_advance(Solver *solver, Vec direction, double descent, double curvature, double radius,
                                    Vec step, double *length, bool *at_radius);
