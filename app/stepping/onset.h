// Finds the scale of the load by elastic solves: the time at which damage is about to start.
#pragma once

#include "app/stepping/load_step.h"
#include "app/stepping/schedule.h"

// Collective. Sets the schedule's onset, and starts from any that it has. With `refine` the mesh follows the stress,
// since a coarse one hides where damage starts. Adds an error if no load can break the part.
PetscErrorCode onset_find(StepSolver *solver, Schedule *schedule, bool refine);
