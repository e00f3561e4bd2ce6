#pragma once

#include "app/assembly/assembly.h"

// Collective. An evenly stressed part damages evenly, where a real one cracks at a flaw. So unless some node has
// broken, this keeps the damage that has grown since the accepted state only round the place where it has grown most.
PetscErrorCode crack_seed_plant(Assembly *assembly);
