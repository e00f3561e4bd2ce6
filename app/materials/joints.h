// The Interface kernels. A crack's band has a finite width, so giving a joint's constants to all the cells within half
// that width of it makes a crack along it exact.
#pragma once

#include "app/materials/calibration.h"

// Collective. Puts one Interface over what the cells have so far. Where two joints cross, the weaker has the cells.
PetscErrorCode joints_apply(const Domain *domain, const InputItem *item, const GivenStrengths *given,
                            Materials *materials);
