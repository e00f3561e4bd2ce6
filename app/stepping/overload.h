// A load step under forces that the part may not be able to carry.
//
// Under its whole load such a part would hang on the residual stiffness, and break all over. So once it starts to give
// way, the step is taken again as a stiff testing machine would take it: the forces are eased whenever the crack runs.
// Either the part recovers its strength, or the crack runs through and it has collapsed.
#pragma once

#include "app/stepping/load_step.h"

// Collective. Solves the step at that time from the accepted state. A part that has collapsed is left with its crack,
// in equilibrium under the small share of the forces that it can still hold, and its report says converged.
// `start` is that of running_crack_solve.
PetscErrorCode overload_solve_step(StepSolver *solver, double start, double time, SolveReport *report, bool *collapsed);
