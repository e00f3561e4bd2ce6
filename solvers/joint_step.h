// ReducedNewton's step with multigrid. A product with the reduced Hessian would cost a whole solve, so Steihaug's
// conjugate gradients run on both fields at once, with one cycle an iteration. They have the same minimum.
#pragma once

#include "solvers/workspace.h"

PetscErrorCode joint_step_destroy(JointStep **method);

// As reduced_step_extend. Leaves the displacement's part of the step in solver->displacement_step.
PetscErrorCode joint_step_extend(Solver *solver, double radius, double reduction, Vec step, bool *at_radius);
