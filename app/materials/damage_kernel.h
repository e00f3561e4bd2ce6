// The attributes of one Damage or Interface kernel, in the cells that it has.
#pragma once

#include "app/materials/calibration.h"

// Collective. Reads its values, and if they are valid sets all that follows from them but the mesh correction.
// `default_length` is for a model that has one; if it is 0, it is found from those cells.
PetscErrorCode damage_kernel_apply(const Domain *domain, const InputItem *item, double default_length,
                                   const GivenStrengths *given, Materials *materials);
