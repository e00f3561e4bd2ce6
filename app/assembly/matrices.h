// Chooses and clears the rows of the wanted matrices before a pass over the batches, and finishes them after it.
// Both are collective.
#pragma once

#include "app/assembly/assembly.h"

PetscErrorCode matrices_open(Assembly *assembly, unsigned wanted, Integrals *integrals);
PetscErrorCode matrices_close(const Assembly *assembly, unsigned wanted, Integrals *integrals);
