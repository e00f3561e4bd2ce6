// One elastic solve under the run's loads, which shows where the part is stressed. Every function is collective.
#pragma once

#include "app/model/model.h"

// Sets the loads of the last time at which there are any, and says whether there was one.
PetscErrorCode trial_load(Model *model, const double *times, int time_count, bool *loaded);
// Returns to the initial state.
PetscErrorCode trial_end(Model *model);
