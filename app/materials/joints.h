// The Interface kernels. A crack's band has a finite width, so giving a joint's constants to all the cells within half
// that width of it makes a crack along it exact.
#pragma once

#include "app/materials/calibration.h"

// Collective. Puts one Interface over what the cells have so far. Where two joints cross, the weaker has the cells.
PetscErrorCode joints_apply(const Domain *domain, const InputItem *item, const GivenStrengths *given,
                            Materials *materials);

// Zeroes the values at the nodes where a joint's cells meet unbreakable ones. Those must stay sound, or a crack there
// would need only half its profile.
void joints_hold_edges(const Materials *materials, double *nodal);
