// The ways to choose and solve the step that follows the history's last. Each is collective.
// The report's reason stays SOLVE_RUNNING if errors in the input stop it.
#pragma once

#include "app/stepping/stepping.h"

// Goes to the schedule's next time, halving the step as often as is needed and allowed.
PetscErrorCode given_step_solve(const Stepping *stepping, SolveReport *report, bool *collapsed);
// Goes as far as it can without passing over a peak, a collapse or the crack that is looked for.
PetscErrorCode searched_step_solve(const Stepping *stepping, SolveReport *report, bool *collapsed);
// Lets the cracks grow a little, and finds the time at which they are in equilibrium.
PetscErrorCode crack_step_solve(const Stepping *stepping, SolveReport *report, bool *collapsed);
