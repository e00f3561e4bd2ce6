// A crack that runs in a part of very many lengths, on a mesh that adapts.
//
// Under the load that started it, such a crack is soon driven far too hard: it branches, and the mesh grows without
// end. Nor is there time to see it through the part. So it is held to a gentle pace by raising the toughness, and
// followed until it slows down or has gone so far that the part counts as collapsed. Every function is collective.
#pragma once

#include "app/stepping/load_step.h"

bool running_crack_is_a_danger(const StepSolver *solver);
// As load_step_solve. Times count from `start` if t is a load factor; if it is NaN, only forces can make a part
// collapse. One that has is left in equilibrium under the loads that would just keep its crack growing.
PetscErrorCode running_crack_solve(StepSolver *solver, double start, SolveReport *report, bool *collapsed);
