// The mesh of the first step: the user's, refined until it has what the input describes by its geometry.
#pragma once

#include "app/stepping/adaptivity/adaptivity.h"

// Collective. Gives the source its mesh, or leaves it without one after adding errors.
PetscErrorCode first_mesh_refine(Adaptivity *adaptivity);
