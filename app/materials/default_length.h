// The length of a model whose strength does not depend on it, when the user gives none.
#pragma once

#include "app/materials/materials.h"

// Collective. Small against the part, unless a mesh that stays as it is would not resolve that in the cells that
// `items` gives to `item`.
double default_length_of_kernel(const Domain *domain, const InputItem *const *items, const InputItem *item);
