// The --recover option.
#pragma once

#include "app/stepping/adaptivity/adaptivity.h"
#include "app/stepping/stepping.h"

// Collective. Makes the last finished step of an earlier run the accepted state, if there is one, and looks at what the
// input now says otherwise of the stored steps. Failures are in the recorder's status and the diagnostics.
PetscErrorCode recovery_resume(const Stepping *stepping);

// Collective, before the model is built. If there is an earlier run, gives the source its last mesh, or adds an error.
PetscErrorCode recovery_restore_mesh(const Adaptivity *adaptivity, const char *input_path, bool *stored);
