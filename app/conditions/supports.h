#pragma once

#include "app/conditions/conditions.h"

// Collective. Adds an error that names the motion if the conditions leave a piece of the mesh free to move rigidly.
PetscErrorCode supports_check(const Conditions *conditions, Location where);

// The same for a steady temperature, which needs one of the flagged nodes on every piece.
PetscErrorCode supports_check_temperature(const Domain *domain, const unsigned char *anchored, Location where);
