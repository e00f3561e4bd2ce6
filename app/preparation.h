// All that comes before any file is written. Bad input sets the exit status.
#pragma once

#include "app/run.h"

// Collective. Reads the input, builds the model and reviews it.
PetscErrorCode preparation_run(Run *run);
