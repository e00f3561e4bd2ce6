// What a run has found: the summary on the console and in BASE.json. Both functions are collective.
#pragma once

#include "app/run.h"

// The context is the Run.
void conclusion_keep_current(void *context);
PetscErrorCode conclusion_report(Run *run);
